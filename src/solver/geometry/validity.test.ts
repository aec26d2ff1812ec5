import { describe, expect, it } from "vitest";
import { geometrySchema } from "./schema";
import { shapeArea, shapeBox, shapeOf } from "./shape";
import { geometryFaults, requireValid } from "./validity";

const loop = (...vertices) => vertices.map(([x, y, bulge]) => ({ at: [x, y], bulge }));
const square = loop([0, 0], [4, 0], [4, 4], [0, 4]);
const circle = (x, y, radius) => ({ centre: [x, y], radius });
const parse = (outline, ...holes) => geometrySchema.parse({ outline, holes });

describe("faults of an outline", () => {
  it.each([
    ["a clockwise square", parse(square.toReversed())],
    ["a square closed by its first point", parse([...square, square[0]])],
    ["a circle", parse(loop([1, 0, 1], [-1, 0, 1]))],
    ["a ring", parse(loop([2, 0, 1], [-2, 0, 1]), circle(0, 0, 1))],
    ["a half disc with a hole by its arc", parse(loop([1, 0, 1], [-1, 0]), circle(0, 0.8, 0.1))],
    ["a cusp", parse(loop([0, 0], [1, 0], [1, 1, -Math.tan(Math.PI / 8)]))],
    ["a hole that all but touches", parse(square, circle(2, 1, 1 - 1e-7))],
    ["a very flat arc", parse(loop([0, 0, 1e-10], [4, 0], [4, 4], [0, 4]))],
  ])("finds none in %s", (_, geometry) => {
    expect(geometryFaults(geometry)).toEqual([]);
  });

  it.each([
    ["a bow tie", parse(loop([0, 0], [2, 2], [2, 0], [0, 2])), "crossing", [1, 1]],
    ["a vertex on an edge", parse(loop([0, 0], [4, 0], [4, 4], [2, 0], [0, 4])), "crossing", [2, 0]],
    ["an edge that doubles back", parse(loop([0, 0], [4, 0], [3, 0], [0, 4])), "crossing", undefined],
    ["an arc that grazes an edge", parse(loop([0, 0], [4, 0], [4, 2, -1], [0, 2])), "crossing", [2, 0]],
    ["an arc that crosses its neighbour", parse(loop([0, 0], [4, 0, -0.5], [0, 2])), "crossing", undefined],
    ["holes that touch", parse(square, circle(2, 1.5, 0.5), circle(2, 2.5, 0.5)), "crossing", [2, 2]],
    ["the same hole twice", parse(square, circle(2, 2, 1), circle(2, 2, 1)), "crossing", undefined],
    ["a repeated point", parse(loop([0, 0], [4, 0], [4, 0], [0, 4])), "repeated-point", [4, 0]],
    ["points in line", parse(loop([0, 0], [1, 1], [3, 3])), "no-area", undefined],
    ["a hole outside", parse(square, circle(9, 2, 1)), "hole-outside", undefined],
    [
      "a hole in a bite",
      parse(loop([0, 0, -0.9], [4, 0], [4, 4], [0, 4]), circle(2, 1, 0.2)),
      "hole-outside",
      undefined,
    ],
    ["a hole in a hole", parse(square, circle(2, 2, 1), circle(2, 2, 0.5)), "hole-in-hole", undefined],
  ])("finds %s", (_, geometry, kind, at) => {
    const [fault] = geometryFaults(geometry);
    expect(fault.kind).toBe(kind);
    if (at) expect(fault.at).toEqual(at.map((value) => expect.closeTo(value, 5)));
  });

  it("marks edges by their place in the outline as given", () => {
    const [fault] = geometryFaults(parse(loop([0, 0], [0, 9], [5, 9], [5, -1], [6, 0])));
    expect(fault.edges.map(({ index }) => index).sort()).toEqual([2, 4]);
  });

  it("names the field, and minds the axis only when there is one", () => {
    const sagging = parse(loop([0, 0, 0.1], [4, 0], [4, 4], [0, 4]));
    expect(() => requireValid(sagging)).not.toThrow();
    expect(() => requireValid(sagging, true)).toThrow(/^geometry.outline: reaches below the axis/);
    expect(() => requireValid(parse(square, circle(0, 2, 1)))).toThrow(
      /^geometry.holes\[0\]: crosses or touches the outline/,
    );
  });

  it("refuses too many vertices over all loops", () => {
    const many = Array.from({ length: 15_000 }, (_, k) => ({ at: [k, k % 2] }));
    expect(geometryFaults(parse(many, many))).toMatchObject([{ kind: "too-many" }]);
  });
});

it("measures a shape with arcs exactly, whichever way it runs", () => {
  for (const outline of [loop([0, 0], [4, 0, 1], [4, 2], [0, 2]), loop([0, 2], [4, 2, -1], [4, 0], [0, 0])]) {
    const shape = shapeOf(parse(outline, circle(1, 1, 0.5)));
    expect(shapeArea(shape)).toBeCloseTo(8 + Math.PI / 4, 12);
    expect(shapeBox(shape)).toEqual({ left: 0, right: expect.closeTo(5, 12), bottom: 0, top: 2 });
  }
});
