import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { geometrySchema } from "../../solver/geometry/schema";
import { generateMesh } from "../../solver/mesh/generate";
import { boundingBox } from "../../solver/geometry/box";
import { nodeCount } from "../../solver/mesh/mesh";
import { meshSchema } from "../../solver/mesh/schema";
import { structuredMesh } from "../../solver/mesh/structured";
import { meshLines } from "../field/mesh-lines";
import { survey } from "../field/survey";
import { clippedLine, clippedRing, encloses, isRing, pointsOf, simplified } from "../paths/polyline";
import { contours } from "./isolines";
import { streamlines } from "./streamlines";

const grid = (columns, rows, at) => structuredMesh({ columns: columns + 1, rows: rows + 1, at }).mesh;
const square = (n) => grid(n, n, (i, j) => [(2 * i) / n - 1, (2 * j) / n - 1]);
const nodal = (mesh, f) =>
  Float64Array.from({ length: nodeCount(mesh) }, (_, n) => f(mesh.points[2 * n], mesh.points[2 * n + 1]));
const area = (rings) =>
  rings
    .flatMap((ring) => pointsOf(ring).map(([x, y], k, all) => (all.at(k - 1)[0] * y - x * all.at(k - 1)[1]) / 2))
    .reduce((a, b) => a + b, 0);
const length = (lines) =>
  lines
    .flatMap((line) => pointsOf(line).map(([x, y], k, all) => k && Math.hypot(x - all[k - 1][0], y - all[k - 1][1])))
    .reduce((a, b) => a + b, 0);

const holed = generateMesh({
  geometry: geometrySchema.parse({
    outline: [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map((at) => ({ at })),
    holes: [{ centre: [0, 0], radius: 0.25, boundary: "body" }],
  }),
  settings: meshSchema.parse({ resolution: "coarse" }),
});

describe("contours", () => {
  it("follow the quadratic within a single cell", () => {
    const mesh = square(1);
    const [{ lines }] = contours(
      mesh,
      nodal(mesh, (x, y) => x * x + y * y),
      [0.49],
    );
    expect(lines).toHaveLength(1);
    expect(isRing(lines[0])).toBe(true);
    for (const point of pointsOf(lines[0])) expect(Math.abs(Math.hypot(...point) - 0.7)).toBeLessThan(0.006);
  });

  it("stay whole where a quadrilateral meets triangles", () => {
    // Node 3 i + j lies at (i, j).
    const mesh = {
      points: Float64Array.from({ length: 30 }, (_, k) => (k % 2 ? ((k - 1) / 2) % 3 : Math.floor(k / 6))),
      quads: Int32Array.of(0, 6, 8, 2, 3, 7, 5, 1, 4),
      triangles: Int32Array.of(6, 12, 8, 9, 10, 7, 12, 14, 8, 13, 11, 10),
      boundaries: [{ name: "wall", edges: Int32Array.of(0, 6, 3, 6, 12, 9, 12, 14, 13, 14, 8, 11, 8, 2, 5, 2, 0, 1) }],
    };
    const levels = Array.from({ length: 40 }, (_, k) => (k + 0.5) / 20);
    for (const { level, lines, above } of contours(
      mesh,
      nodal(mesh, (_, y) => y),
      levels,
    )) {
      expect(lines).toHaveLength(1);
      expect(area(above)).toBeCloseTo(4 * (2 - level), 10);
    }
  });

  it("find a level that lies beyond every nodal value", () => {
    const mesh = square(1);
    const values = nodal(mesh, (x) => -((x - 0.5) ** 2));
    expect(Math.max(...values)).toBe(-0.25);
    expect(area(contours(mesh, values, [-0.0625])[0].above)).toBeCloseTo(1, 6);
  });

  it("enclose the right area on curved triangles, around a hole", () => {
    const [inner, cut] = contours(
      holed,
      nodal(holed, (x, y) => -(x * x + y * y)),
      [-3, -0.64],
    ).map(({ above }) => area(above));
    expect(inner).toBeCloseTo(4 - Math.PI / 16, 3);
    expect(cut).toBeCloseTo(Math.PI * (0.64 - 1 / 16), 3);
  });

  it("split any field into closed parts that add up, even with nodes exactly at the level", () => {
    const mesh = square(4);
    const whole = { minLength: nodeCount(mesh), maxLength: nodeCount(mesh) };
    const property = fc.property(fc.array(fc.integer({ min: -2, max: 2 }), whole), (numbers) => {
      const values = Float64Array.from(numbers);
      const [above] = contours(mesh, values, [0]);
      const [below] = contours(
        mesh,
        values.map((value) => -value),
        [1e-12],
      );
      for (const ring of [...above.above, ...below.above]) expect(isRing(ring)).toBe(true);
      expect(area(above.above) + area(below.above)).toBeCloseTo(4, 7);
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

describe("streamlines", () => {
  // A stream over a bubble on the floor from x = −1 to 1, whose top is y = height (1 − x²).
  const bubble = (height) => {
    const mesh = grid(40, 60, (i, j) => [i / 10 - 2, (j / 60) ** 3]);
    const psi = nodal(mesh, (x, y) => y * y * (y - height * (1 - x * x) * (1 - y)));
    return streamlines(mesh, psi, boundingBox(mesh.points), false, [
      [-1, 0],
      [1, 0],
    ]);
  };

  it("show a vortex that carries a millionth of the flow", () => {
    const { lines } = bubble(0.02);
    expect(lines.filter((line) => !isRing(line))).toHaveLength(9);
    expect(lines.filter((line) => isRing(line) && encloses(line, [0, 0.0131]))).toHaveLength(4);
  });

  it("divide it from the stream by one line between the points of separation", () => {
    const { dividing } = bubble(0.1);
    expect(dividing).toHaveLength(1);
    const points = pointsOf(dividing[0]);
    expect([points[0], points.at(-1)]).toEqual([
      [-1, 0],
      [1, 0],
    ]);
    for (const [x, y] of points) expect(y).toBeCloseTo(0.1 * (1 - x * x) * (1 - y), 3);
  });

  it("are absent from a fluid at rest", () => {
    expect(
      streamlines(
        holed,
        nodal(holed, () => 0),
        boundingBox(holed.points),
        false,
      ),
    ).toEqual({ lines: [], dividing: [], eddies: [] });
  });
});

describe("the default range", () => {
  const mesh = grid(40, 40, (i, j) => [(i / 40) ** 3, (j / 40) ** 3]);
  const telling = (f) => survey(mesh, nodal(mesh, f), boundingBox(mesh.points));

  it("is not swamped by a singular corner", () => {
    const { extremes, telling: range } = telling((x, y) => (Math.hypot(x, y) + 1e-6) ** -0.5);
    expect(extremes[1]).toBeCloseTo(1000);
    expect(range[1]).toBeLessThan(4);
  });

  it("holds all of a smooth field, corners included", () => {
    expect(telling((x, y) => x + y).telling).toEqual([0, 2]);
  });
});

describe("paths", () => {
  const box = { left: 0, right: 1, bottom: 0, top: 1 };

  it("are cut to a box", () => {
    expect(clippedLine([-1, 0.5, 0.5, 0.5, 0.5, 2, 0.75, 2, 0.75, 0.5], box)).toEqual([
      [0, 0.5, 0.5, 0.5, 0.5, 1],
      [0.75, 1, 0.75, 0.5],
    ]);
    expect(area([clippedRing([-1, -1, 2, -1, -1, 2, -1, -1], box)])).toBeCloseTo(0.5, 12);
  });

  it("lose only the points that cannot be seen", () => {
    expect(simplified([0, 0, 1, 0.05, 2, 0, 2, 1, 2, 2], 0.1, 0.1)).toEqual([0, 0, 2, 0, 2, 2]);
  });

  it("trace each side of a mesh once, in whole grid lines", () => {
    expect(meshLines(square(6))).toHaveLength(14);
    expect(length(meshLines(square(6)))).toBeCloseTo(28, 10);
  });
});

it("refuses contours of a checkerboard that would exhaust memory", () => {
  const { mesh, field } = structuredMesh({ columns: 130, rows: 130, at: (i, j) => [i, j] });
  const levels = Array.from({ length: 63 }, (_, k) => k / 32 - 0.97);
  expect(() =>
    contours(
      mesh,
      field((i, j) => (-1) ** (i + j)),
      levels,
    ),
  ).toThrow("for 64 levels. Choose fewer.");
});
