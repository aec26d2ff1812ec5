import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { meshQuantities } from "../../solver/mesh/quality";
import { quadraticMesh } from "../../solver/mesh/quadratic";
import { importGeometry } from "../import/import-geometry";
import { loadFile } from "../load";
import { survivesMutation } from "../text/mutations.test-support";
import { readGmsh } from "./read";
import { writeGmsh } from "./write";

/** A 2 × 1 rectangle: a clockwise quadrilateral and two triangles, with a named inlet and a numbered outlet. */
const NODES = [
  [10, 0, 0],
  [20, 1, 0],
  [30, 2, 0],
  [40, 2, 1],
  [50, 1, 1],
  [60, 0, 1],
];
const BLOCKS = [
  { type: 1, group: 1, elements: [[10, 60]] },
  { type: 1, group: 7, elements: [[30, 40]] },
  { type: 3, group: 9, elements: [[10, 60, 50, 20]] },
  {
    type: 2,
    group: 9,
    elements: [
      [20, 30, 40],
      [20, 40, 50],
    ],
  },
];

function fileOf(version, layout) {
  const binary = layout !== "text";
  const raw =
    (size, write) =>
    (...values) =>
      values.map((value) => {
        if (!binary) return `${value} `;
        const bytes = Buffer.alloc(size);
        bytes[write](write.includes("Big") ? BigInt(value) : value);
        return layout === "big-endian" ? bytes.reverse() : bytes;
      });
  const [int, size, real] = [raw(4, "writeInt32LE"), raw(8, "writeBigUInt64LE"), raw(8, "writeDoubleLE")];
  const section = (title, ...parts) => [`$${title}\n`, parts, `\n$End${title}\n`];
  const element2 = ({ type, group }, nodes) =>
    binary ? int(type, 1, 2, 1, group, 1, ...nodes) : int(1, type, 2, group, 1, ...nodes);
  const body =
    version === 2.2
      ? [
          section(
            "Nodes",
            "6\n",
            NODES.map(([tag, x, y]) => [int(tag), real(x, y, 0)]),
          ),
          section(
            "Elements",
            "5\n",
            BLOCKS.map((block) => block.elements.map((nodes) => element2(block, nodes))),
          ),
        ]
      : [
          section(
            "Entities",
            size(0, 2, 0, 0),
            [1, 7].map((tag) => [int(tag), real(0, 0, 0, 2, 1, 0), size(1), int(tag), size(0)]),
          ),
          section(
            "Nodes",
            size(1, 6, 10, 60),
            int(2, 1, 0),
            size(6),
            NODES.map(([tag]) => size(tag)),
            NODES.map(([, x, y]) => real(x, y, 0)),
          ),
          section(
            "Elements",
            size(4, 5, 1, 5),
            BLOCKS.map(({ type, group, elements }) => [
              int(type === 1 ? 1 : 2, group, type),
              size(elements.length),
              elements.map((nodes) => size(1, ...nodes)),
            ]),
          ),
        ];
  const head = [
    section("MeshFormat", `${version} ${+binary} 8`, binary ? ["\n", int(1)] : []),
    section("PhysicalNames", '1\n1 1 "entrée A"'),
  ];
  return Buffer.concat([head, body].flat(Infinity).map((part) => Buffer.from(part)));
}

const areaOf = ({ mesh }) => meshQuantities(mesh).area.value;
const sizes = (mesh) => Object.fromEntries(mesh.boundaries.map(({ name, edges }) => [name, edges.length / 3]));

describe.each(
  [2.2, 4.1].flatMap((version) => ["text", "little-endian", "big-endian"].map((layout) => [version, layout])),
)("version %f, %s", (version, layout) => {
  it("reads mixed cells of either orientation, and their boundaries", () => {
    const { mesh, report } = readGmsh(fileOf(version, layout));
    const { cells, area, invalidCells } = meshQuantities(mesh);
    expect([cells.value, invalidCells.value]).toEqual([3, 0]);
    expect(area.value).toBeCloseTo(2, 12);
    expect(sizes(mesh)).toEqual({ "entrée A": 1, 7: 1, wall: 4 });
    expect(report.join()).toMatch(/4 edges in no physical group/);
  });

  it("survives damage", () =>
    survivesMutation(
      fileOf(version, layout),
      (bytes) => expect(readGmsh(bytes).mesh.points.every(Number.isFinite)).toBe(true),
      250,
    ));
});

const TEXT = fileOf(2.2, "text").toString();

it("reads a file saved as UTF-16 with Windows line ends", () =>
  expect(readGmsh(Buffer.from(TEXT.replaceAll("\n", "\r\n"), "utf16le"))).toEqual(readGmsh(TEXT)));

it("counts once a cell that is in two physical groups", () =>
  expect(readGmsh(TEXT.replace("$Elements\n5\n", "$Elements\n6\n9 2 2 8 1 30 40 20\n")).mesh.triangles).toHaveLength(
    12,
  ));

it("names the sides of a mesh that has no groups", () =>
  expect(sizes(readGmsh(TEXT.replace(/1 1 2 [17] /g, "1 1 2 0 ")).mesh)).toEqual({
    left: 1,
    right: 1,
    top: 2,
    bottom: 2,
  }));

it.each([
  [TEXT.replace("2.2", "3.0"), /version 3 /],
  [TEXT.replace("1 3 2 9", "1 4 2 9"), /line 14.*three-dimensional/],
  [TEXT.replace("60 0 1 0", "60 0 1 1"), /three-dimensional surface/],
  [TEXT.replace("20 40 50", "20 40 51"), /node 51/],
  [TEXT.replace("20 40 50", "20 30 50"), /overlap/],
  [TEXT.replace("$Nodes\n6", "$Nodes\n999999999999"), /limit/],
  [TEXT.slice(0, -30), /cut short/],
  ["solid cube", /not a Gmsh mesh/],
])("refuses bad mesh %#", (text, message) => expect(() => readGmsh(text)).toThrow(message));

const lines = (text) => text.replaceAll("; ", "\n");

/** Two unit squares side by side, `Melt` and a second surface, in format 4.0. The left side is in two groups. */
const twoSurfaces = (second) =>
  lines(`$MeshFormat; 4 0 8; $EndMeshFormat
$PhysicalNames; 4; 1 1 "all"; 1 2 "feed"; 2 1 "Melt"; 2 2 "${second}"; $EndPhysicalNames
$Entities; 1 2 2 0; 1 0 0 0 0 0 0 0; 1 0 0 0 0 1 0 2 1 2 0; 2 0 0 0 1 0 0 1 1 0; 1 0 0 0 1 1 0 1 1 0; 2 1 0 0 2 1 0 1 2 0
$EndEntities
$Nodes; 1 6; 1 2 0 6; 1 0 0 0; 2 1 0 0; 3 2 0 0; 4 2 1 0; 5 1 1 0; 6 0 1 0; $EndNodes
$Elements; 4 4; 1 1 1 1; 1 1 6; 2 1 1 1; 2 1 2; 1 2 3 1; 3 1 2 5 6; 2 2 3 1; 4 2 3 4 5; $EndElements`);

it("reads format 4.0, and gives a curve in two groups to the narrower", () => {
  const read = readGmsh(twoSurfaces("plug"));
  expect(areaOf(read)).toBeCloseTo(2, 12);
  expect(sizes(read.mesh)).toEqual({ feed: 1, all: 1, wall: 4 });
  expect(read.report.join()).toMatch(/"Melt", "plug" are all taken as fluid.*"all" that are in a narrower group/);
  survivesMutation(twoSurfaces("solid"), (bytes) =>
    expect(readGmsh(bytes).mesh.points.every(Number.isFinite)).toBe(true),
  );
});

it("leaves out a surface that is called solid, unless it is chosen", () => {
  const read = readGmsh(twoSurfaces("Solid_1"));
  expect(areaOf(read)).toBeCloseTo(1, 12);
  expect(read.report.join()).toContain('Left out the cells of "Solid_1"');
  expect(areaOf(readGmsh(twoSurfaces("solid"), "mesh", { regions: ["melt", "2"] }))).toBeCloseTo(2, 12);
  expect(() => readGmsh(twoSurfaces("solid"), "mesh", { regions: ["water"] })).toThrow(/"water".*"Melt", "solid"/);
});

it("keeps the chosen surface and unit in the case, for each time that the mesh is read", async () => {
  const folder = mkdtempSync(join(tmpdir(), "vena-"));
  const imported = importGeometry(twoSurfaces("plug"), "die.msh", { regions: ["plug"], unit: "mm" });
  writeFileSync(join(folder, "die.msh"), twoSurfaces("plug"));
  writeFileSync(join(folder, "die.json"), JSON.stringify(imported.case));
  const { project } = await loadFile(join(folder, "die.json"));
  rmSync(folder, { recursive: true });
  expect(imported.case.units).toBe("si");
  expect(areaOf({ mesh: project.importedMesh }) / 1e-6).toBeCloseTo(1, 12);
});

it("reads parametric nodes", () => {
  const places = ["0 1", "1 1 0.5", "0 2", "0 3", "2 1 0.5 1", "0 4"];
  const nodes = NODES.map((node, k) => `${node.join(" ")} 0 ${places[k]}`).join("\n");
  const text = TEXT.replace(/\$Nodes.*\$EndNodes/s, () => `$ParametricNodes\n6\n${nodes}\n$EndParametricNodes`);
  expect(readGmsh(text)).toEqual(readGmsh(TEXT));
  survivesMutation(text, readGmsh, 100);
});

it("warns of pieces that share no nodes", () => {
  const apart = TEXT.replace("$Nodes\n6\n", "$Nodes\n8\n21 1 0 0\n51 1 1 0\n").replace("60 50 20", "60 51 21");
  expect(readGmsh(apart).report.join()).toMatch(/2 separate pieces.*without sharing nodes along 1 edge/);
  expect(readGmsh(TEXT).report.join()).not.toMatch(/pieces/);
});

describe("writing", () => {
  const curved = quadraticMesh({
    vertices: NODES.flatMap(([, x, y]) => [x / 3, y / 7]),
    quads: [0, 1, 4, 5],
    triangles: [1, 2, 3, 1, 3, 4],
    boundaryOf: (a) => (a === 5 ? "inlet" : a === 2 ? "outlet" : "__proto__"),
    middleOf: (a, b) => (a + b === 1 ? [0.17, -0.01] : undefined),
  });

  it("gives back the same mesh", () =>
    expect(readGmsh(writeGmsh(curved))).toEqual({
      mesh: curved,
      report: [],
      surfaces: [{ name: "fluid", isFluid: true }],
    }));

  it("makes a case with the conditions that the names tell", () =>
    expect(importGeometry(writeGmsh(curved), "meshes/die.MSH").case).toMatchObject({
      name: "die",
      geometry: { meshFile: "die.MSH" },
      boundaries: { inlet: { type: "inflow" }, outlet: { type: "outflow" } },
    }));

  it("is read by meshio", ({ skip }) => {
    const folder = mkdtempSync(join(tmpdir(), "vena-"));
    writeFileSync(join(folder, "mesh.msh"), writeGmsh(curved));
    const script =
      "import meshio; m = meshio.read('mesh.msh', 'gmsh'); print(len(m.points), *m.cells_dict, *m.field_data)";
    const run = ["python3", "/usr/bin/python3"]
      .map((python) => spawnSync(python, ["-c", script], { cwd: folder, encoding: "utf8" }))
      .find(({ error, stderr }) => !error && !stderr.includes("No module named"));
    rmSync(folder, { recursive: true });
    skip(!run, "meshio is not installed");
    expect(run.stdout.trim()).toBe("15 line3 quad9 triangle6 __proto__ inlet outlet fluid");
  }, 30_000);
});
