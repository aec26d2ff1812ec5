import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runCase } from "../../solver/case/run";
import { InputError } from "../../solver/errors";
import { quadraticMesh } from "../../solver/mesh/quadratic";
import { newProject } from "../project/project";
import { outlineDxf } from "./dxf";
import { exportProject, figuresOf, meshToVtu } from "./index";

const HOSTILE = `</text><script>alert("x")</script>&{a|b}`;
const CASE = {
  format: 1,
  study: "flow",
  name: HOSTILE,
  units: "si",
  geometry: { template: "channel", length: 0.004, height: 0.001 },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.01 } },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [4, 2] },
  measure: Object.fromEntries(
    ["=1+1", HOSTILE].map((name) => [name, { kind: "point", field: "vorticity", at: [0.002, 0.001] }]),
  ),
  sweep: { parameter: "fluid.viscosity", values: [1, 2] },
};

const folder = mkdtempSync(join(tmpdir(), "vena-export-"));
afterAll(() => rmSync(folder, { recursive: true }));
const has = (command, ...words) => spawnSync(command, words).status === 0;
function toolOutput(bytes, name, command, words = []) {
  writeFileSync(join(folder, name), bytes);
  return String(spawnSync(command, [...words, join(folder, name)]).stdout);
}

let project;
beforeAll(async () => {
  project = { ...newProject(CASE), run: { id: "run", case: CASE, result: await runCase(CASE) } };
});
const bytesOf = async (request, from = project) => Buffer.from(await exportProject(from, request));
const textOf = async (request, from) => String(await bytesOf(request, from));
const rowsOf = async (request) => Papa.parse((await textOf({ format: "csv", ...request })).trim()).data;
const titled = (title) => ({ kind: "field", id: "f", title, field: "shearRate", paper: { showTitle: true } });

describe("a picture", () => {
  it("as SVG has its size in millimetres, units on its axes, and only paths and text", async () => {
    const svg = await textOf({ format: "svg", field: "p", width: 120 });
    expect(svg).toContain('width="120mm"');
    expect(svg).toContain(">(mm)</text>");
    expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set(["svg", "title", "rect", "path", "text"]));
  });

  it("keeps a user's text as text", async () => {
    const figure = {
      kind: "plot",
      id: "p",
      title: HOSTILE,
      paper: { showTitle: true, width: 190 },
      curves: [{ table: "sweep", x: "value", y: HOSTILE }],
    };
    const svg = await textOf({ format: "svg", figure });
    expect(svg).not.toContain("<script");
    expect(svg).toContain("&lt;/text&gt;&lt;script&gt;");
  });

  it("as PNG has the pixels and the resolution asked for", async () => {
    const png = await bytesOf({ format: "png", width: 101.6, resolution: 100 });
    expect(png.readUInt32BE(16)).toBe(400);
    expect(png.readUInt32BE(png.indexOf("pHYs") + 4)).toBe(3937);
  });

  it.skipIf(!has("pdffonts", "-v"))("as PDF has embedded fonts and real text", async () => {
    const pdf = await bytesOf({ format: "pdf", figure: titled("\\tau_{xy}") });
    const fonts = toolOutput(pdf, "figure.pdf", "pdffonts").trim().split("\n").slice(2);
    expect(fonts).toHaveLength(2);
    for (const font of fonts) expect(font).toMatch(/DejaVuSans.* yes yes yes/);
    expect(String(spawnSync("pdftotext", [join(folder, "figure.pdf"), "-"]).stdout)).toContain("Shear rate");
  });

  it("of the geometry or the mesh needs no result", async () => {
    expect((await figuresOf(newProject(CASE))).map(({ id }) => id)).toEqual(["geometry", "mesh"]);
    expect(await textOf({ format: "svg" }, newProject(CASE))).toContain("= 4 mm");
    expect(await textOf({ format: "svg", figure: "mesh" }, newProject(CASE))).toContain("<title>Mesh");
  });

  it.each([
    [{ format: "svg", field: "pressure" }, 'no field "pressure"'],
    [{ format: "svg", figure: "sped" }, 'Did you mean "speed"?'],
    [{ format: "svg", width: 5 }, "paper.width: must be at least 40"],
    [{ format: "png", resolution: 1e5 }, "Lower the resolution"],
    [{ format: "pdf", figure: titled("流") }, 'lacks "流"'],
    [{ format: "csv", table: "constructor" }, 'no table "constructor"'],
  ])("refuses %j", async (request, message) => {
    const error = await exportProject(project, request).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });
});

describe("CSV", () => {
  it("has units in its headings, and no formula", async () => {
    const [heading, first] = await rowsOf({});
    expect(heading).toEqual(expect.arrayContaining(["value (Pa·s)", "pressureDrop (Pa)", "'=1+1 (1/s)"]));
    expect(Number(first[heading.indexOf("pressureDrop (Pa)")])).toBeCloseTo(120, 2);
  });

  it("holds a field at every node of the chosen frame", async () => {
    const [heading, ...rows] = await rowsOf({ field: "p", frame: 1 });
    expect(heading).toEqual(["x (m)", "y (m)", "p (Pa)"]);
    expect(rows).toHaveLength(45);
    for (const [x, , p] of rows) expect(Number(p)).toBeCloseTo(120 - 3e4 * x, 1);
  });

  it("leaves negative numbers as numbers", async () => {
    const figure = {
      kind: "plot",
      id: "p",
      title: "",
      curves: [],
      measured: [{ label: "-", points: [[-1, -2.5e-9]] }],
    };
    expect((await rowsOf({ figure }))[1]).toEqual(["-1", "-2.5e-9"]);
  });
});

describe("VTU", () => {
  const mixed = quadraticMesh({
    vertices: [0, 0, 1, 0, 1, 1, 0, 1, 2, 0],
    quads: [0, 1, 2, 3],
    triangles: [1, 4, 2],
    boundaryOf: () => "rim",
  });
  const fields = { 'a"<b': { title: "", values: Float64Array.from({ length: 12 }, (_, node) => node) } };

  it("has quadratic cells of both shapes", () => {
    const types = /Name="types"[^>]*>([^<]*)/.exec(String(meshToVtu(mixed)))[1];
    expect([...inflateSync(Buffer.from(types.slice(24), "base64"))]).toEqual([28, 22]);
  });

  it.skipIf(!has("/usr/bin/python3", "-c", "import meshio"))("is read by meshio", async () => {
    const script =
      "import json, meshio, sys; m = meshio.read(sys.argv[1]); print(json.dumps([[c.type for c in m.cells], {k: v.max() for k, v in m.point_data.items()}]))";
    const read = (bytes) => JSON.parse(toolOutput(bytes, "mesh.vtu", "/usr/bin/python3", ["-c", script]));
    expect(read(meshToVtu(mixed, fields))).toEqual([["quad9", "triangle6"], { 'a"<b': 11 }]);
    const [, maxima] = read(await bytesOf({ format: "vtu" }));
    expect(maxima.velocity).toBeCloseTo(0.015, 5);
    expect(maxima.p).toBeCloseTo(240, 1);
  });
});

describe("the frames of a sweep", () => {
  it("make a GIF that loops, and whose frames differ", async () => {
    const gif = await bytesOf({ format: "gif", field: "p", resolution: 40 });
    expect(gif.toString("latin1", 0, 6)).toBe("GIF89a");
    expect(gif.includes("NETSCAPE2.0")).toBe(true);
    if (!has("identify", "-version")) return;
    const frames = toolOutput(gif, "p.gif", "identify", ["-format", "%w %h %#\n"])
      .trim()
      .split("\n")
      .map((line) => line.split(" "));
    expect(frames).toHaveLength(2);
    expect(frames[0].slice(0, 2)).toEqual(frames[1].slice(0, 2));
    expect(frames[0][2]).not.toBe(frames[1][2]);
  });

  it("cannot make a film of the sweep's own plot", async () => {
    await expect(bytesOf({ format: "gif", figure: "sweep" })).rejects.toThrow("the same at every frame");
  });

  it("make a series that lists each frame's file at its value", async () => {
    const files = unzipSync(await bytesOf({ format: "zip" }));
    const listed = [...strFromU8(files["series.pvd"]).matchAll(/timestep="(.*?)".*file="(.*?)"/g)];
    expect(listed.map(([, value]) => Number(value))).toEqual([1, 2]);
    for (const [, value, path] of listed)
      expect(strFromU8(files[path])).toBe(await textOf({ format: "vtu", frame: Number(value) }));
  });
});

describe("an outline as DXF", () => {
  const verticesOf = async (from) =>
    [
      ...(await textOf({ format: "dxf" }, from)).matchAll(/VERTEX\s+8\s+(\w+)\s+10\s+(\S+)\s+20\s+(\S+)\s+42\s+(\S+)/g),
    ].map(([, layer, ...numbers]) => [layer, ...numbers.map(Number)].join(" "));

  it("is in millimetres, and keeps its arcs", async () => {
    const geometry = {
      template: "obstacle",
      radius: 0.001,
      height: 0.002,
      upstreamLength: 0.01,
      downstreamLength: 0.01,
    };
    const vertices = await verticesOf(newProject({ ...CASE, geometry, sweep: undefined }));
    expect(vertices).toContain("OUTLINE 10 2 0");
    expect(vertices.filter((vertex) => !vertex.endsWith(" 0")).length).toBeGreaterThan(0);
  });

  it("takes a free surface from the mesh of the result", () => {
    const { mesh } = project.run.result;
    const swollen = { ...mesh, points: mesh.points.map((value, k) => (k % 2 ? 1.25 * value : value)) };
    const input = { ...CASE, boundaries: { wall: { type: "free" } } };
    expect(String(outlineDxf(input, swollen, false))).toMatch(/VERTEX\s+8\s+EXTRUDATE\s+10\s+4\s+20\s+1.25\s/);
  });
});

describe("the report", () => {
  it("has every part, runs no script and fetches nothing", async () => {
    const html = await textOf({ format: "html" });
    const parts = [
      "Summary",
      "Geometry",
      "Fluid",
      "Boundaries",
      "Mesh",
      "Method",
      "Convergence",
      "Results",
      "Figures",
      "References",
    ];
    expect(html.match(/(?<=<h2>)\w+/g)).toEqual(parts);
    expect(html).toContain("240 Pa");
    expect(html).toContain("<math");
    expect([html.includes("Taylor and P. Hood"), html.includes("Fattal")]).toEqual([true, false]);
    expect(html).not.toMatch(/<script|<link|<img| src=| href=|url\(|@import/);
  });

  it("opens with the key numbers and the main figure, in the project's units", async () => {
    const html = await textOf({ format: "html" }, { ...project, case: { ...CASE, displayUnits: { stress: "kPa" } } });
    const [opening] = html.split("<h2>Geometry");
    expect(opening).toMatch(/<dt>Pressure drop.*<dd>0.24 <small>kPa/);
    expect(opening).toContain("Figure 1.");
  });

  it("sets kept runs side by side, with what differs", async () => {
    const { sweep: _sweep, ...single } = CASE;
    const solved = async (name, viscosity) => {
      const input = { ...single, name, fluid: { ...CASE.fluid, viscosity } };
      return { id: name, name, case: input, result: await runCase(input) };
    };
    const [kept, run] = [await solved(HOSTILE, 2), await solved("thicker", 3)];
    const html = await textOf({ format: "html" }, { ...newProject(run.case), run, namedRuns: [kept] });
    const rows = html.split("<h2>Kept runs")[1].split("</table>")[0].split("<tr>").slice(2);
    const texts = rows.map((row) =>
      row
        .replace(/<[^>]*>/g, " ")
        .replace(/\s+/g, " ")
        .trim(),
    );
    expect(texts.slice(0, 2)).toEqual(["Viscosity η 2 Pa·s 3 Pa·s", "Status converged converged"]);
    expect(texts).toContainEqual(expect.stringMatching(/^Pressure drop.* 240 Pa 360 Pa \+50 %$/));
    expect(html).not.toContain("<script");
  });

  it("says when the case has moved on, and leaves out a figure on request", async () => {
    const [, speed] = await figuresOf(project);
    const changed = { ...project, case: { ...CASE, axisymmetric: true }, figures: [{ ...speed, inReport: false }] };
    const html = await textOf({ format: "html" }, changed);
    expect(html).toContain("has been changed since this run");
    expect(html).toContain("The flow is planar");
    expect(html).not.toContain(speed.title);
  });

  it("serves any study", async () => {
    const input = { format: 1, study: "heat", timeStep: 0.01, endTime: 0.1 };
    const html = await textOf(
      { format: "html" },
      { ...newProject(input), run: { id: "heat", case: input, result: await runCase(input) } },
    );
    expect(html.match(/(?<=<h2>)\w+/g)).toEqual(expect.arrayContaining(["Problem", "Results", "Figures"]));
  });
});
