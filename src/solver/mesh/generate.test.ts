import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { geometrySchema } from "../geometry/schema";
import { shapeOf } from "../geometry/shape";
import { TEMPLATES } from "../geometry/templates";
import { rotate } from "../geometry/vector";
import { generateMesh } from "./generate";
import { brokenInvariants } from "./invariants.test-support";
import { cellCount, cellNodes, QUAD_NODES } from "./mesh";
import { invalidCells, meshQuality, meshQuantities } from "./quality";
import { quadraticMesh } from "./quadratic";
import { splitCells } from "./refine";
import { meshSchema } from "./schema";

const { contraction, step, channel, cavity, obstacle } = Object.fromEntries(
  Object.entries(TEMPLATES).map(([name, { example }]) => [name, example]),
);
const meshOf = (geometry, settings = {}, rest = {}) =>
  generateMesh({ geometry: geometrySchema.parse(geometry), settings: meshSchema.parse(settings), ...rest });

/** The lengths of the sides of the cells that have a vertex within a distance of a point. */
function sidesNear({ points, ...mesh }, [x, y], within) {
  return Array.from({ length: cellCount(mesh) }).flatMap((_, cell) => {
    const nodes = cellNodes(mesh, cell);
    const corners = [...nodes.subarray(0, nodes.length === QUAD_NODES ? 4 : 3)].map((n) => points.subarray(2 * n));
    if (corners.every((at) => Math.hypot(at[0] - x, at[1] - y) > within)) return [];
    return corners.map((at, k) => Math.hypot(at[0] - corners.at(k - 1)[0], at[1] - corners.at(k - 1)[1]));
  });
}
const longest = (sides) => sides.reduce((a, b) => Math.max(a, b));

describe.each(["blocks", "triangles"])("%s", (kind) => {
  it.each([
    { ...contraction, cornerRadius: 3 },
    { ...contraction, taperLength: 20 },
    { ...contraction, upstreamLength: 1, taperLength: 1 },
    { ...contraction, upstreamHeight: 1, taperLength: 2, cornerRadius: 1 },
    { ...contraction, upstreamHeight: 1, downstreamHeight: 2, upstreamLength: 3, taperLength: 3 },
    { ...contraction, downstreamLength: 2, cornerRadius: 2 },
    { ...step, upstreamLength: 0 },
    { ...step, inletHeight: 2 },
    { ...obstacle, height: 1.01 },
    { ...obstacle, height: 100, upstreamLength: 1.5 },
  ])("fill a $template at the limit of its dimensions", (raw) => {
    const geometry = geometrySchema.parse(raw);
    expect(brokenInvariants(meshOf(geometry, { kind }), shapeOf(geometry))).toEqual([]);
  });

  it.each([1e-6, 1e3])("are alike at the scale %f", (scale) => {
    const scaled = Object.fromEntries(
      Object.entries(contraction).map(([k, v]) => [k, k === "template" ? v : v * scale]),
    );
    expect(cellCount(meshOf(scaled, { kind })) / cellCount(meshOf(contraction, { kind }))).toBeCloseTo(1, 1);
  });

  it("honour the largest size, the corner size and a refinement", () => {
    const refinements = [{ at: [-3, 2], size: 0.05, radius: 0.3 }];
    const mesh = meshOf(contraction, { kind, size: 0.5, cornerSize: 0.001, refinements });
    // A side of a triangle may reach its circumdiameter, 1.44 sizes, and the size grows by 17 % over half a cell.
    const slack = kind === "blocks" ? 1.001 : 1.44 * 1.17;
    expect(longest(sidesNear(mesh, [0, 0], Infinity))).toBeLessThan(0.5 * slack);
    expect(longest(sidesNear(mesh, [0, 1], 0))).toBeLessThan(0.001 * slack);
    expect(longest(sidesNear(mesh, [0, 1], 0))).toBeGreaterThan(0.0006);
    expect(longest(sidesNear(mesh, [-3, 2], 0.2))).toBeLessThan(0.05 * slack);
  });

  it("ignore a refinement that lies outside the fluid", () => {
    const refinements = [{ at: [10, 3], size: 1e-4, radius: 1 }];
    expect(cellCount(meshOf(contraction, { kind, refinements }))).toBe(cellCount(meshOf(contraction, { kind })));
  });

  it("honour the wall size and the growth", () => {
    const mesh = meshOf(cavity, { kind, wallSize: 0.01 });
    expect(Math.min(...sidesNear(mesh, [0.5, 0], 0.04))).toBeLessThan(0.0105);
    expect(cellCount(meshOf(cavity, { kind, wallSize: 0.01, growth: 1.1 }))).toBeGreaterThan(1.5 * cellCount(mesh));
  });

  it("grow in number with the resolution, with elasticity and with inertia", () => {
    const count = (resolution, hints) => cellCount(meshOf(step, { kind, resolution }, { hints }));
    const normal = count("normal");
    expect(count("coarse")).toBeLessThan(0.8 * normal);
    for (const more of [count("fine"), count("normal", { elastic: true }), count("normal", { reynolds: 400 })])
      expect(more).toBeGreaterThan(1.5 * normal);
  });

  it.each([
    { size: 1e-5 },
    { wallSize: 1e-7, growth: 1.01, size: 0.01 },
    { refinements: [{ at: [-2, 2], size: 1e-4, radius: 1 }] },
  ])("are refused when %j asks for too many", (settings) =>
    expect(() => meshOf(contraction, { kind, ...settings })).toThrow(/^mesh: is too large/),
  );

  it("split into four with the same curved area", () => {
    const mesh = meshOf(obstacle, { kind }, { coarsening: 3 });
    const split = splitCells(mesh);
    expect(cellCount(split)).toBe(4 * cellCount(mesh));
    expect(meshQuantities(split).area.value).toBeCloseTo(meshQuantities(mesh).area.value, 10);
    expect(brokenInvariants({ ...split, boundaries: [] }, shapeOf(obstacle))).toEqual([]);
    const sizes = ({ boundaries }, times) =>
      Object.fromEntries(boundaries.map((b) => [b.name, times * b.edges.length]));
    expect(sizes(split, 1)).toEqual(sizes(mesh, 2));
  });
});

it("fills random templates with valid blocks", () => {
  const power = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((k) => 10 ** (k / 10));
  const [height, length] = [power(-1, 1), power(-1, 2.5)];
  const detail = fc.oneof(fc.constant(0), power(-3, 1));
  const ends = { upstreamLength: length, downstreamLength: length };
  const of = (template, fields) => fc.record({ template: fc.constant(template), ...fields });
  const geometries = fc
    .oneof(
      {
        weight: 4,
        arbitrary: of("contraction", {
          upstreamHeight: height,
          downstreamHeight: height,
          ...ends,
          taperLength: detail,
          cornerRadius: detail,
        }),
      },
      { weight: 2, arbitrary: of("obstacle", { radius: height, height: length, ...ends }) },
      of("step", { inletHeight: height, outletHeight: height, ...ends }),
      of("cavity", { width: length, height }),
      of("channel", { length, height }),
    )
    .filter((geometry) => geometrySchema.safeParse(geometry).success);
  const hints = fc.record({ elastic: fc.boolean(), reynolds: fc.constantFrom(0, 30, 1000) });
  fc.assert(
    fc.property(geometries, hints, fc.constantFrom(1, 2, 3, 8), (geometry, hints, coarsening) => {
      const mesh = meshOf(geometry, {}, { hints, coarsening });
      expect(brokenInvariants(mesh, shapeOf(geometry), 2e-5 * coarsening ** 4)).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
}, 60_000);

it.each([
  [contraction, {}],
  [obstacle, {}],
  [cavity, { cells: [12, 8] }],
])("nests the blocks of a $template when the size is halved", (geometry, settings) => {
  const vertices = (coarsening) => {
    const { points, vertexCount } = meshOf(geometry, settings, { coarsening });
    return Array.from({ length: vertexCount }, (_, n) =>
      String([0, 1].map((k) => Math.round(1e8 * points[2 * n + k]))),
    );
  };
  const [coarse, normal, fine] = [2, 1, 0.5].map(vertices);
  expect(fine).toEqual(expect.arrayContaining(normal.slice(0, 200)));
  expect(normal).toEqual(expect.arrayContaining(coarse));
});

it("puts two triangles in every right-angled corner", () => {
  for (let k = 0; k < 40; k++) {
    const width = 1 + k / 25;
    const mesh = meshOf({ ...cavity, width }, { kind: "triangles" }, { coarsening: 1 + (k % 4) });
    for (const corner of [
      [0, 0],
      [width, 0],
      [width, 1],
      [0, 1],
    ])
      expect(sidesNear(mesh, corner, 0).length).toBeGreaterThan(3);
  }
});

it("gives uniform cells where asked, and says where it cannot", () => {
  const { area } = meshQuality(meshOf(channel, { cells: [16, 4] }));
  expect([...area]).toEqual(Array(64).fill(expect.closeTo(0.125, 12)));
  expect(() => meshOf(cavity, { cells: [100_000, 100_000] })).toThrow(/too large.*cells/);
  expect(() => meshOf(step, { cells: [4, 4] })).toThrow(/^mesh.cells/);
  expect(() => meshOf(step, { cornerSize: 1e-20 })).toThrow(/^mesh.cornerSize/);
});

it("splits an imported mesh to refine it, and keeps it above the axis", () => {
  const importedMesh = quadraticMesh({ vertices: [0, -1, 1, 0, 0, 1], triangles: [0, 1, 2], boundaryOf: () => "wall" });
  const geometry = { meshFile: "a.msh" };
  expect([2, 1, 0.5, 0.25].map((coarsening) => cellCount(meshOf(geometry, {}, { importedMesh, coarsening })))).toEqual([
    1, 1, 4, 16,
  ]);
  expect(() => meshOf(geometry, {}, { importedMesh, axisymmetric: true })).toThrow(/below the axis/);
});

it("rates ideal cells 1, and finds one that its curved side folds", () => {
  const cell = (middleOf) =>
    meshQuality(
      quadraticMesh({ vertices: [0, 0, 2, 0, 1, Math.sqrt(3)], triangles: [0, 1, 2], boundaryOf: () => "", middleOf }),
    );
  expect([cell().jacobian[0], cell().angle[0]]).toEqual([expect.closeTo(1, 12), expect.closeTo(60, 12)]);
  expect(invalidCells(cell((a) => (a === 0 ? [1, 1] : undefined)))).toEqual([0]);
});

describe("straight arms of an outline", () => {
  const tee = [
    [0, 0],
    [6, 0],
    [6, -200, "outlet"],
    [7, -200],
    [7, 6, "drain"],
    [6, 6],
    [6, 1],
    [0, 1, "inlet"],
  ];
  const outline = tee.map(([x, y, boundary]) => ({ at: rotate([x, y], 0.3), boundary }));
  const hints = { walls: ["wall"] };

  it.each([
    { outline },
    { outline: outline.map(({ at, boundary }) => ({ at: [at[0], -at[1]], boundary })) },
    { outline, holes: [{ centre: rotate([6.5, -30], 0.3), radius: 0.2 }] },
  ])("are filled with quadrilaterals that join the triangles", (raw) => {
    const geometry = geometrySchema.parse(raw);
    const mesh = meshOf(geometry, {}, { hints });
    expect(brokenInvariants(mesh, shapeOf(geometry))).toEqual([]);
    expect(mesh.boundaries.map(({ name }) => name).sort()).toEqual(["drain", "inlet", "outlet", "wall"]);
    expect(mesh.quads.length).toBeGreaterThan(0);
  });

  it("save cells, unless triangles are asked for", () => {
    const triangles = meshOf({ outline }, { kind: "triangles" }, { hints });
    expect(triangles.quads).toHaveLength(0);
    expect(cellCount(meshOf({ outline }, {}, { hints }))).toBeLessThan(0.6 * cellCount(triangles));
  });

  it("stop short of a refinement", () => {
    const at = rotate([6.5, -30], 0.3);
    const mesh = meshOf({ outline }, { refinements: [{ at, size: 0.02, radius: 0.2 }] }, { hints });
    expect(longest(sidesNear(mesh, at, 0.1))).toBeLessThan(0.03);
  });
});
