import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { moveVertices } from "../../../solver/geometry/editing";
import { vertexAt } from "../../../solver/geometry/outline";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { cutEdgesOf, shapeArea, shapeOf } from "../../../solver/geometry/shape";
import { TEMPLATES } from "../../../solver/geometry/templates";
import { geometryFaults } from "../../../solver/geometry/validity";
import type { Point } from "../../../solver/geometry/vector";
import type { Pointer } from "../canvas/drag";
import { neighbour, withoutParts } from "../selection";
import { asFillet, cornerTool } from "./corner";
import { dimensionGrip, dimensionLines, dimensionUnder } from "./dimensions";
import { endOf, penStep, type Pen, type PenInput } from "./pen";
import { bendTool, splitTool } from "./reshape";
import { selectTool } from "./select";
import { circleTool, rectangleTool } from "./shapes";
import { snap } from "./snap";
import type { Edit, Tool } from "./tool";

const pointer = (x: number, y: number, free = false): Pointer => ({ at: [x, y], reach: 0.1, grid: 0.5, free });
const polygon = (...points: Point[]): OutlineGeometry => ({ outline: points.map((at) => vertexAt(...at, "wall")) });
const BOX = polygon([0, 0], [4, 0], [4, 2], [0, 2]);

const SETTINGS = { values: {}, combination: "subtract" } as const;
const dragged = (
  tool: Tool,
  geometry: OutlineGeometry | undefined,
  from: Point,
  to: Point,
  settings = {},
): Edit | undefined => tool(geometry, pointer(...from), { ...SETTINGS, ...settings })?.drag?.(pointer(...to));
const shape = (edit?: Edit) => edit?.geometry as OutlineGeometry;
const points = (edit?: Edit) => shape(edit).outline.map(({ at }) => at);
const area = (edit?: Edit) => shapeArea(shapeOf(shape(edit)));

describe("snapping", () => {
  const anchors: Point[] = [[1.23, 4.56]];

  it("prefers a vertex, then an alignment, then the grid", () => {
    expect(snap(pointer(1.28, 4.5), anchors).at).toEqual([1.23, 4.56]);
    expect(snap(pointer(1.26, 2.1), anchors)).toEqual({ at: [1.23, 2], guides: anchors });
    expect(snap(pointer(2.4, -0.1), anchors)).toEqual({ at: [2.5, 0], guides: [] });
  });

  it("leaves a free pointer where it is", () => {
    expect(snap(pointer(1.28, 4.5, true), anchors).at).toEqual([1.28, 4.5]);
  });
});

describe("the pen", () => {
  const point = (x: number, y: number): PenInput => ({ is: "point", at: [x, y] });
  const play = (...inputs: PenInput[]) =>
    inputs.reduce<ReturnType<typeof penStep>>(({ next }, input) => penStep(next, input), {
      next: { is: "idle" } as Pen,
    });

  it("closes on its first point, and ignores a repeated one", () => {
    const { next, loop } = play(point(0, 0), point(1, 0), point(1, 0), point(1, 1), point(0, 0));
    expect(next).toEqual({ is: "idle" });
    expect(loop).toEqual(polygon([0, 0], [1, 0], [1, 1]).outline);
  });

  it("draws by length and angle, and closes where the sums come back", () => {
    expect(endOf([0.1, 0.2], { length: 0.2, angle: 90 })).toEqual([0.1, 0.4]);
    const second = endOf([1, 0], { length: 1, angle: 120 });
    const last = endOf(second, { length: 1, angle: 240 });
    expect(play(point(0, 0), point(1, 0), point(...second), point(...last)).loop).toHaveLength(3);
  });

  it("does not close on two points", () => {
    expect(play(point(0, 0), point(1, 0), { is: "close" })).toEqual(play(point(0, 0), point(1, 0)));
  });

  it("takes a point back, or all of them", () => {
    expect(play(point(0, 0), point(1, 0), { is: "back" })).toEqual(play(point(0, 0)));
    expect(play(point(0, 0), point(1, 0), point(1, 1), { is: "cancel" })).toEqual({ next: { is: "idle" } });
  });
});

describe("reshaping", () => {
  it("moves a vertex to the grid, wherever on it the press was", () => {
    expect(points(dragged(selectTool, BOX, [4.05, 2.05], [5.1, 3]))[2]).toEqual([5, 3]);
  });

  it("moves an edge across itself, and keeps the directions of the others", () => {
    const cone = polygon([0, 0], [9, 0], [9, 1], [5, 1], [3, 3], [0, 3]);
    expect(points(dragged(selectTool, cone, [7, 1], [7.8, 2]))).toEqual(
      polygon([0, 0], [8, 0], [8, 2], [4, 2], [3, 3], [0, 3]).outline.map(({ at }) => at),
    );
    expect(points(dragged(selectTool, cone, [9, 0.5], [10, 0.5])).map(([x]) => x)).toEqual([0, 10, 10, 5, 3, 0]);
    expect(points(dragged(selectTool, cone, [0, 1.5], [1, 1.5])).map(([x]) => x)).toEqual([1, 9, 9, 5, 3, 1]);
  });

  it("selects with Shift, by a box or a click, and then moves or deletes it all", () => {
    const shifted = (x, y, selection?) =>
      selectTool(BOX, { ...pointer(x, y), shifted: true }, { ...SETTINGS, selection });
    const { selection } = shifted(3, -1).drag(pointer(5, 3));
    expect(
      points(dragged(selectTool, BOX, [4, 1], [5, 2], { selection }))
        .slice(1, 3)
        .flat(),
    ).toEqual([5, 1, 5, 3]);
    expect(shifted(4, 2, selection).click().selection).toEqual({ is: "vertex", loop: 0, index: 1 });
    expect(shifted(0, 1, selection).click().selection.parts).toHaveLength(3);
    expect(withoutParts(polygon([0, 0], [1, -1], [2, -1], [4, 0], [4, 2], [0, 2]), selection.parts)).toEqual(BOX);
  });

  it("takes hold of nothing in open fluid", () => {
    expect(selectTool(BOX, pointer(2, 1), SETTINGS)).toBeUndefined();
  });

  it("adds a vertex on an edge, and drags it", () => {
    expect(points(splitTool(BOX, pointer(1.1, 0.04), SETTINGS)?.press)[1]).toEqual([1, 0]);
    expect(area(dragged(splitTool, BOX, [1, 0], [1, -1]))).toBeCloseTo(10);
  });

  it("bends an edge, catching at a half circle and at straight", () => {
    expect(area(dragged(bendTool, BOX, [4, 1], [5.02, 1]))).toBeCloseTo(8 + Math.PI / 2, 12);
    expect(shape(dragged(bendTool, BOX, [4, 1], [4.05, 1.2]))).toEqual(BOX);
  });

  it("nudges without a trace of rounding", () => {
    const moved = [0.1, 0.1, 0.1].reduce(
      (geometry, dx) => moveVertices(geometry, [{ loop: 0, index: 0 }], [dx, 0]),
      BOX,
    );
    expect(moved.outline[0].at).toEqual([0.3, 0]);
  });
});

describe("new loops", () => {
  const holed = shape(dragged(circleTool, BOX, [1.05, 1], [1.55, 1]));

  it("are the outline first, and then named holes", () => {
    expect(shape(dragged(rectangleTool, undefined, [0.1, 0], [4.1, 1.9]))).toEqual(BOX);
    expect(holed.holes).toEqual([{ centre: [1, 1], radius: 0.5, boundary: "body" }]);
    expect(shape(dragged(rectangleTool, holed, [2.5, 0.5], [3, 1.5])).holes?.[1]).toMatchObject(
      Array(4).fill({ boundary: "body2" }),
    );
  });

  it("move by their inside, and a circle is resized by its vertex", () => {
    expect(shape(dragged(selectTool, holed, [1.1, 1.1], [2.1, 1.1])).holes).toMatchObject([{ centre: [2, 1] }]);
    expect(shape(dragged(selectTool, holed, [1.5, 1], [2, 1])).holes).toMatchObject([{ centre: [1, 1], radius: 1 }]);
  });

  it("notch the outline or add to it where they cross it, and say why not", () => {
    expect(area(dragged(rectangleTool, BOX, [1, 1], [2, 3]))).toBe(7);
    expect(area(dragged(rectangleTool, BOX, [1, 1], [2, 3], { combination: "unite" }))).toBe(9);
    expect(dragged(rectangleTool, BOX, [1, -1], [2, 3]).problem).toMatch(/separate parts/);
    expect(dragged(rectangleTool, BOX, [5, 0], [6, 3]).problem).toMatch(/overlap/);
  });

  it("are reached by keyboard, and deleted whole", () => {
    const last = neighbour(holed, neighbour(holed, undefined, 1), -1);
    expect(last).toEqual({ is: "loop", loop: 1, index: 0 });
    expect(withoutParts(holed, [last])).toEqual(BOX);
  });
});

describe("corners", () => {
  it("are cut by the distance dragged", () => {
    expect(area(dragged(cornerTool("fillet"), BOX, [4, 2], [3, 2]))).toBeCloseTo(7 + Math.PI / 4, 12);
    expect(area(dragged(cornerTool("chamfer"), BOX, [4, 2], [3, 2]))).toBeCloseTo(7.5, 12);
  });

  it("stop where an edge ends, and are resized by their arc", () => {
    const full = shape(dragged(cornerTool("fillet"), BOX, [4, 2], [13, 2]));
    expect(full.outline[2]).toMatchObject({ at: [4, 2], fillet: 2 });
    expect(geometryFaults(full)).toEqual([]);
    const [from, to] = [2, 1].map((radius): Point => [4 - 0.2929 * radius, 2 - 0.2929 * radius]);
    expect(shape(dragged(selectTool, full, from, to)).outline[2].fillet).toBe(1);
  });

  it.each([0, 1, 2, 3])("are recovered from a tangent arc at vertex %d", (index) => {
    const { outline } = polygon([0, 0], [4, 0], [5, 2], [1, 3]);
    const edges = cutEdgesOf(outline.with(index, { ...outline[index], fillet: 0.3 }));
    const imported = { outline: edges.map(({ from, bulge }) => vertexAt(...from, "wall", bulge)) };
    const edit = asFillet(imported, { loop: 0, index });
    expect(shape(edit).outline).toHaveLength(4);
    expect(shape(edit).outline[edit.selection.index]).toMatchObject({
      at: outline[index].at.map((value) => expect.closeTo(value, 12)),
      fillet: expect.closeTo(0.3, 12),
    });
  });
});

describe("dimensions", () => {
  it("follow the handle in round steps, and tell how far a step's top has risen", () => {
    const { example } = TEMPLATES.step;
    const lines = dimensionLines(example, 0.01);
    const [x, y] = lines.find(({ field }) => field === "outletHeight")!.handle;
    const edit = dimensionGrip(example, dimensionUnder(lines, pointer(x, y))!, pointer(x, y)).drag?.(
      pointer(x, y - 0.8),
    );
    expect(edit).toEqual({ geometry: { ...example, outletHeight: 2.75 }, drift: [0, 0.75] });
  });

  it("give a valid shape wherever they are dragged", () => {
    const coordinate = fc.double({ min: -60, max: 60, noNaN: true });
    const examples = Object.values(TEMPLATES).map(({ example }) => example);
    const property = fc.property(fc.constantFrom(...examples), fc.nat(), coordinate, coordinate, (example, k, x, y) => {
      const lines = dimensionLines(example, 0.01);
      const line = lines[k % lines.length];
      const edit = dimensionGrip(example, line, pointer(...line.handle)).drag?.(pointer(x, y));
      expect(geometryFaults(edit!.geometry!)).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
