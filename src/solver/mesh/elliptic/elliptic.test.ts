import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geometrySchema } from "../../geometry/schema";
import { shapeArea, shapeOf } from "../../geometry/shape";
import { cellCount } from "../mesh";
import { meshSchema } from "../schema";
import { ellipticGrid } from "./grid";
import { addAttraction, attractionHandles, dragAttraction, removeAttraction } from "./handles";
import { meshOfGrid, nodeOf } from "./mesh";
import { smooth } from "./smooth";

const PAPER = {
  template: "contraction",
  upstreamHeight: 4,
  downstreamHeight: 1,
  upstreamLength: 10,
  downstreamLength: 20,
};
const STEP = { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 5, downstreamLength: 20 };

const gridOf = (geometry, mesh = {}, coarsening = 1) =>
  ellipticGrid({
    geometry: geometrySchema.parse(geometry),
    settings: meshSchema.parse({ resolution: "coarse", ...mesh }),
    coarsening,
  });

/** The largest distance from the exact nodes, after a start from a distorted interior. */
function smoothingError(n, exact, P) {
  const [x, y] = [0, 1].map((k) =>
    Float64Array.from({ length: n * n }, (_, node) => exact(Math.floor(node / n) / (n - 1), (node % n) / (n - 1))[k]),
  );
  const inside = (node) => node > n && node < n * (n - 1) && node % n > 0 && node % n < n - 1;
  const grid = { columns: n, rows: n, x: x.map((value, node) => value + (inside(node) ? 0.01 : 0)), y: y.slice() };
  const control = { P: new Float64Array(n * n).fill(P), Q: new Float64Array(n * n) };
  expect(smooth(grid, control, { relaxation: 1.5, tolerance: 1e-11, maxIterations: 5000 }).converged).toBe(true);
  return Math.max(...x.map((_, node) => Math.hypot(grid.x[node] - x[node], grid.y[node] - y[node])));
}

/** ∮ x dy around the boundary, which Simpson's rule gives exactly on quadratic edges. */
function areaOf({ points, boundaries }) {
  let area = 0;
  for (const { edges } of boundaries)
    for (let at = 0; at < edges.length; at += 3) {
      const [[x0, y0], [x1, y1], [xm, ym]] = [0, 1, 2].map((k) => points.subarray(2 * edges[at + k]));
      area += (x0 * (4 * ym - 3 * y0 - y1) + 4 * xm * (y1 - y0) + x1 * (3 * y1 + y0 - 4 * ym)) / 6;
    }
  return area;
}

describe("the grid equations", () => {
  test("space the circles of an annulus geometrically, to second order", () => {
    const annulus = (s, t) => [4 ** s * Math.cos((Math.PI * t) / 2), 4 ** s * Math.sin((Math.PI * t) / 2)];
    const [coarse, fine] = [9, 17].map((n) => smoothingError(n, annulus, 0));
    expect(fine).toBeLessThan(1.6e-3);
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  });

  test("meet the exact solution for a constant P, to second order", () => {
    const square = (s, t) => [(Math.sqrt(1 + 8 * s) - 1) / 2, t];
    const [coarse, fine] = [21, 41].map((n) => smoothingError(n, square, n - 1));
    expect(fine).toBeLessThan(3.5e-5);
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  });
});

describe("the published contraction", () => {
  test.each([
    [{}, [-5.1648, 2.7459], [0.0558, 0.945]],
    [{ lineAttractions: [] }, [-5.1413, 1.9606], [0.0833, 0.9391]],
  ])("has the nodes of an independent computation with %j", (mesh, upstream, pastCorner) => {
    const grid = gridOf(PAPER, mesh);
    expect(nodeOf(grid, 9, 6)).toEqual(upstream.map((value) => expect.closeTo(value, 3)));
    expect(nodeOf(grid, 29, 11)).toEqual(pastCorner.map((value) => expect.closeTo(value, 3)));
  });

  test("folds when the corner line is free, as published", () => {
    expect(gridOf(PAPER).leastSine).toBeGreaterThan(0.4);
    expect(gridOf(PAPER, { cornerLine: "free" }).leastSine).toBeLessThan(0);
  });

  test("is refined alike by the resolution, by node counts and by a coarsening", () => {
    const normal = gridOf(PAPER, { resolution: "normal" });
    expect(cellCount(meshOfGrid(normal).mesh)).toBe(4 * 648);
    for (const same of [gridOf(PAPER, { nodesAlong: 109, nodesAcross: 25 }), gridOf(PAPER, {}, 0.5)])
      expect(Math.max(...same.x.map((x, node) => Math.abs(x - normal.x[node])))).toBeLessThan(1e-8);
  });

  test("stays finite under an attraction that folds it", () => {
    const grid = gridOf(PAPER, { lineAttractions: [{ direction: "xi", index: 10, amplitude: 1e6 }] });
    expect(grid.leastSine).toBeLessThanOrEqual(0);
    expect(grid.x.every(Number.isFinite)).toBe(true);
  });
});

test("any contraction, expansion or step gets a valid grid of the right area and boundaries", () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min * (max / min) ** (k / 1000));
  const shapes = fc
    .record({
      scale: between(1e-6, 1e3),
      ratio: between(1.1, 12),
      lengths: fc.tuple(between(2, 60), between(2, 60)),
      kind: fc.constantFrom("step", "sharp", "tapered", "rounded"),
      expands: fc.boolean(),
    })
    .map(({ scale, ratio, lengths, kind, expands }) => {
      const [before, after] = expands ? [scale, scale * ratio] : [scale * ratio, scale];
      const common = { upstreamLength: scale * lengths[0], downstreamLength: scale * lengths[1] };
      if (kind === "step") return { template: "step", inletHeight: before, outletHeight: after, ...common };
      const taperLength = kind === "tapered" ? common.upstreamLength / 3 : 0;
      const cornerRadius = kind === "rounded" ? scale * Math.min(1, ratio - 1) * 0.5 : 0;
      return { ...PAPER, upstreamHeight: before, downstreamHeight: after, ...common, taperLength, cornerRadius };
    });
  fc.assert(
    fc.property(shapes, (geometry) => {
      const grid = gridOf(geometry);
      const { mesh } = meshOfGrid(grid);
      const shape = shapeOf(geometrySchema.parse(geometry));
      expect(grid.converged && grid.leastSine > 0).toBe(true);
      expect(areaOf(mesh) / shapeArea(shape)).toBeCloseTo(1, geometry.cornerRadius ? 3 : 10);
      expect(new Set(mesh.boundaries.map(({ name }) => name))).toEqual(new Set(shape.loops[0].map((e) => e.boundary)));
    }),
    { seed: 1992, numRuns: 120 },
  );
});

test.each([
  [{ template: "cavity", width: 1, height: 1 }, {}, "mesh.kind"],
  [{ ...STEP, upstreamLength: 0 }, {}, "mesh.kind"],
  [PAPER, { lineAttractions: [{ direction: "eta", index: 14, amplitude: 1 }] }, "mesh.lineAttractions.0.index"],
  [PAPER, { cornerLineOffset: 11 }, "mesh.cornerLineOffset"],
])("names the field at fault in %j, %j", (geometry, mesh, path) => {
  expect(() => gridOf(geometry, mesh)).toThrow(path);
});

describe.each([PAPER, STEP])("the attractions of a $template", (geometry) => {
  const grid = gridOf(geometry, { resolution: "normal" });
  const edited = (edit) => gridOf(geometry, { resolution: "normal", ...edit });

  test("lie by default on the corner line and the stepped wall", () => {
    for (const { path } of attractionHandles(grid))
      expect(path).toContainEqual([expect.closeTo(0, 9), expect.closeTo(1, 9)]);
  });

  test("follow a drag", () => {
    const moved = edited(dragAttraction(grid, attractionHandles(grid)[0], [-2, 1.5]));
    expect(Math.min(...attractionHandles(moved)[0].path.map(([x]) => Math.abs(x + 2)))).toBeLessThan(0.5);
  });

  test.each(["xi", "eta", "point"])("gain a visible %s attraction that does not fold the grid, and lose it", (kind) => {
    const added = edited(addAttraction(grid, kind, [-2, 1.5]));
    const shift = (other) => Math.max(...other.x.map((x, n) => Math.hypot(x - grid.x[n], other.y[n] - grid.y[n])));
    expect(added.leastSine).toBeGreaterThan(0);
    expect(shift(added)).toBeGreaterThan(0.02);
    expect(shift(edited(removeAttraction(added, attractionHandles(added)[2])))).toBeLessThan(1e-8);
  });
});
