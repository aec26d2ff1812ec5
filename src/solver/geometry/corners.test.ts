import { describe, expect, it } from "vitest";
import { centreOf, radiusOf } from "./curve";
import { vertexAt } from "./outline";
import { cornerAngle, shapeArea, shapeOf } from "./shape";
import { geometryFaults, requireValid } from "./validity";

const BOX = [vertexAt(0, 0, "floor"), vertexAt(4, 0, "outlet"), vertexAt(4, 2, "roof"), vertexAt(0, 2, "inlet")];
const box = (changes) => ({ outline: BOX.map((vertex, index) => ({ ...vertex, ...changes[index] })) });
const area = (geometry) => shapeArea(shapeOf(geometry));

describe("fillets and chamfers", () => {
  it.each([0, 1, 2, 3])("cut corner %i, and belong to the wall beside an opening", (index) => {
    const rounded = box({ [index]: { fillet: 1 } });
    expect(area(rounded)).toBeCloseTo(7 + Math.PI / 4, 12);
    expect(area({ outline: rounded.outline.toReversed() })).toBeCloseTo(7 + Math.PI / 4, 12);
    expect(shapeOf(rounded).loops[0].find(({ cut }) => cut).boundary).toBe(index < 2 ? "floor" : "roof");
    expect(area(box({ [index]: { chamfer: 1 } }))).toBeCloseTo(7.5, 12);
  });

  it("round the corners of a hole, and of an outline that repeats its first point", () => {
    const hole = [vertexAt(1, 0.5, "pin"), vertexAt(2, 0.5, "pin"), vertexAt(2, 1.5, "pin"), vertexAt(1, 1.5, "pin")];
    const holed = { outline: BOX, holes: [hole.map((vertex) => ({ ...vertex, fillet: 0.5 }))] };
    expect(geometryFaults(holed)).toEqual([]);
    expect(area(holed)).toBeCloseTo(8 - Math.PI / 4, 12);
    expect(area({ outline: [...BOX, { ...BOX[0], chamfer: 1 }] })).toBeCloseTo(7.5, 12);
  });

  it("may use up an edge, alone or together", () => {
    for (const geometry of [box({ 1: { fillet: 2 } }), box({ 1: { fillet: 0.7 }, 2: { fillet: 1.3 } })]) {
      expect(geometryFaults(geometry)).toEqual([]);
      expect(shapeOf(geometry).loops[0].map(({ boundary }) => boundary)).not.toContain("outlet");
    }
  });

  it("are tangent to arcs too", () => {
    const [loop] = shapeOf(box({ 0: { bulge: -0.2 }, 1: { bulge: 0.3, fillet: 0.3 } })).loops;
    expect(radiusOf(loop[1])).toBeCloseTo(0.3, 9);
    expect(cornerAngle(loop[0], loop[1])).toBeCloseTo(Math.PI, 9);
    expect(cornerAngle(loop[1], loop[2])).toBeCloseTo(Math.PI, 9);
    expect(centreOf(shapeOf(box({ 2: { fillet: 1 } })).loops[0][2])).toEqual([expect.closeTo(3), expect.closeTo(1)]);
  });

  it("do nothing where there is no corner", () => {
    expect(area({ outline: BOX.toSpliced(1, 0, { ...vertexAt(1, 0, "floor"), fillet: 9 }) })).toBe(8);
  });

  it.each([
    [{ 1: { fillet: 2.01 } }, /^geometry.outline\[1\].fillet: does not fit .* the most that does is 2\.$/],
    [{ 1: { chamfer: 1.6 }, 2: { fillet: 0.5 } }, /^geometry.outline\[1\].chamfer: .* is 1\.5\.$/],
    [{ 1: { chamfer: 2 }, 2: { fillet: 3 } }, /^geometry.outline\[2\].fillet: .* no room left/],
    [{ 3: { chamfer: 1, fillet: 1 } }, /^geometry.outline\[3\].chamfer: .* fillet too/],
  ])("are refused at their field: %j", (changes, message) => {
    expect(() => requireValid(box(changes))).toThrow(message);
  });
});
