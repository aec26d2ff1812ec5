import { expect, test } from "@playwright/test";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../out/cli/index.js", import.meta.url));

const ROD = { format: 1, study: "heat", left: "1", theta: 1, cells: 20, timeStep: 0.02, endTime: 0.4 };
const CHANNEL = {
  format: 1,
  study: "flow",
  units: "si",
  geometry: { template: "channel", length: 0.01, height: 0.001 },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.1 } },
  fluid: { model: "newtonian", density: 0, viscosity: 2 },
  mesh: { cells: [8, 4] },
};
/** Plane Poiseuille flow: 3 μ U L / h². */
const CHANNEL_PRESSURE_DROP = 6000;

const inFolder = (name = "") => test.info().outputPath(name);
const write = (name: string, input: object) => writeFileSync(inFolder(name), JSON.stringify(input));
const read = (name: string) => readFileSync(inFolder(name), "latin1");
const start = (line: string) => spawn(process.execPath, [COMMAND, ...line.split(" ")], { cwd: inFolder() });
const vena = (line: string) =>
  spawnSync(process.execPath, [COMMAND, ...line.split(" ")], {
    cwd: inFolder(),
    encoding: "utf8",
    maxBuffer: Infinity,
  });

function json(line: string) {
  const { status, stdout, stderr } = vena(`${line} --json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("run solves a case, and show gives the stored result with units", () => {
  write("channel.json", CHANNEL);
  const result = json("run channel.json --out channel.vena");
  expect(result.quantities.pressureDrop).toBeCloseTo(CHANNEL_PRESSURE_DROP, 3);
  expect(json("show channel.vena")).toEqual(result);
  expect(vena("show channel.vena").stdout).toMatch(/pressureDrop +6 kPa/);
  expect(json("run channel.vena --threads 1").quantities.pressureDrop).toBeCloseTo(CHANNEL_PRESSURE_DROP, 3);
});

test("a Node that declines the build's bytecode gives the same result", () => {
  write("channel.json", CHANNEL);
  // Bytecode is tied to V8's version and flags.
  const words = ["--no-opt", COMMAND, "run", "channel.json", "--json"];
  const { stdout } = spawnSync(process.execPath, words, { cwd: inFolder(), encoding: "utf8" });
  expect(JSON.parse(stdout).quantities.pressureDrop).toBe(json("run channel.json").quantities.pressureDrop);
});

test("a mesh that is written, imported and run gives the same flow, and its project stands alone", () => {
  write("channel.json", CHANNEL);
  expect(json("mesh channel.json --out channel.msh").quantities).toMatchObject({ cells: 32, invalidCells: 0 });
  expect(vena("import channel.msh --out imported.json").status).toBe(0);
  const { geometry } = JSON.parse(read("imported.json"));
  const boundaries = { ...CHANNEL.boundaries, outlet: { type: "outflow" }, centre: { type: "symmetry" } };
  write("imported.json", { ...CHANNEL, geometry, boundaries, mesh: undefined });
  json("run imported.json --out imported.vena");
  write("channel.msh", {});
  expect(json("run imported.vena").quantities.pressureDrop).toBeCloseTo(CHANNEL_PRESSURE_DROP, 3);
});

test("export writes each format that its name asks for", () => {
  write("channel.json", CHANNEL);
  json("run channel.json --out channel.vena");
  const marks = { svg: "<svg", png: "\x89PNG", pdf: "%PDF", csv: ",", vtu: "<VTKFile", dxf: "POLYLINE", html: "<html" };
  for (const [format, mark] of Object.entries(marks)) {
    const { status, stderr } = vena(`export channel.vena --out figure.${format}`);
    expect(status, stderr).toBe(0);
    expect(read(`figure.${format}`)).toContain(mark);
  }
});

test("fit recovers a power law", () => {
  const rows = [1, 4, 16, 64, 256].map((rate) => `${rate};${String(8 / Math.sqrt(rate)).replace(".", ",")}`);
  writeFileSync(inFolder("data.csv"), ["Shear rate [1/s];Viscosity [Pa s]", ...rows].join("\r\n"));
  const { fluid } = json("fit data.csv --model power-law");
  expect(fluid).toMatchObject({ consistency: expect.closeTo(8, 4), index: expect.closeTo(0.5, 4) });
});

test("parts solved side by side merge into the whole sweep", async () => {
  write("sweep.json", { ...ROD, sweep: { parameter: "theta", values: [0.5, 0.75, 1] } });
  await Promise.all([1, 2].map((part) => once(start(`run sweep.json --part ${part}/2 --out ${part}.vena`), "exit")));
  expect(vena("merge 2.vena --out all.vena")).toMatchObject({ status: 2, stderr: "error: Part 1 of 2 is missing.\n" });
  const [merged, whole] = ["merge 2.vena 1.vena --out all.vena", "run sweep.json"].map((line) => {
    const { columns, rows } = json(line).tables.sweep;
    return rows.map((row: unknown[]) => row.toSpliced(columns.indexOf("seconds"), 1));
  });
  expect(merged).toEqual(whole);
});

test("a sweep on two threads gives the table of one", () => {
  const sweep = { parameter: "cells", values: [400, 500, 600, 700, 800, 900, 1000, 1100] };
  write("sweep.json", { ...ROD, timeStep: 1e-5, endTime: 0.1, sweep });
  const [alone, shared] = [1, 2].map((threads) => {
    const { stdout, stderr } = vena(`run sweep.json --json --threads ${threads}`);
    expect(stderr).not.toMatch(/thread stopped/);
    const { columns, rows } = JSON.parse(stdout).tables.sweep;
    return rows.map((row: unknown[]) => row.toSpliced(columns.indexOf("seconds"), 1));
  });
  expect(shared).toEqual(alone);
});

test("Ctrl-C during a sweep keeps the finished points", async () => {
  test.skip(process.platform === "win32", "A signal cannot be sent on Windows.");
  const sweep = { parameter: "cells", values: [10, ...Array(100).fill(2000)] };
  write("sweep.json", { ...ROD, timeStep: 1e-5, endTime: 2, sweep });
  const child = start("run sweep.json --out sweep.vena");
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  await expect.poll(() => log, { timeout: 60_000 }).toMatch(/\((?!1 )\d+ of 101\)/);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  const { tables, warnings } = json("show sweep.vena");
  expect(tables.sweep.rows[0][0]).toBe(10);
  expect(warnings).toContain(`The sweep was stopped after ${tables.sweep.rows.length} of its 101 values.`);
});

test("a large result reaches a slow reader whole", async () => {
  write("rod.json", { ...ROD, cells: 20_000 });
  const child = start("run rod.json --json");
  await once(child.stdout, "readable");
  await sleep(500);
  const text = Buffer.concat(await child.stdout.toArray()).toString();
  expect(text.length).toBeGreaterThan(500_000);
  expect(JSON.parse(text).status).toBe("converged");
});

test("a study without an answer ends with status 1, its cause and its JSON", () => {
  write("rod.json", { ...ROD, theta: 0, endTime: 100 });
  const { status, stdout, stderr } = vena("run rod.json --json");
  expect([status, JSON.parse(stdout).status]).toEqual([1, "diverged"]);
  expect(stderr).toContain(JSON.parse(stdout).diagnosis.advice);
});

test("bad input ends with status 2 and a message that names it, and nothing is written", () => {
  write("rod.json", ROD);
  write("misspelt.json", { ...ROD, cels: 5 });
  const refusals = {
    "run misspelt.json --out a.vena": /cels.*"cells"/,
    "run none.json": /none.json: cannot be read/,
    "run rod.json --out rod.json": /--out: .*\.vena/,
    "run rod.json --out none/a.vena": /cannot be written/,
    "run rod.json --threads 0": /--threads/,
    "run rod.json --part 0/4 --out a.vena": /count from 1/,
    "show rod.json": /holds no result/,
    "mesh rod.json": /only a flow case/,
    "export rod.json --out a.doc": /\.svg/,
    rnu: /Did you mean run/,
  };
  for (const [line, message] of Object.entries(refusals))
    expect(vena(line), line).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(existsSync(inFolder("a.vena"))).toBe(false);
  expect(JSON.parse(read("rod.json"))).toEqual(ROD);
});
