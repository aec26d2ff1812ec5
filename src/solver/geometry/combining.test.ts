import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { combined } from "./combining";
import { evaluatedAt } from "./dimensions/written";
import { flipped, mirroredAcross, withHolesMirrored } from "./mirroring";
import { vertexAt } from "./outline";
import { outlinesOf, shapeArea, shapeOf } from "./shape";
import { TEMPLATES } from "./templates";
import { geometryFaults } from "./validity";

const rectangle = (a, b, c, d, names = []) =>
  [
    [a, b],
    [c, b],
    [c, d],
    [a, d],
  ].map(([x, y], k) => vertexAt(x, y, names[k] ?? "wall"));
const DUCT = { outline: rectangle(0, 0, 8, 4, ["centre", "outlet", "wall", "inlet"]) };
const circle = (x, y, radius) => ({ centre: [x, y], radius, boundary: "pin" });
const area = (geometry) => shapeArea(shapeOf(geometry));
const places = (loop, ...indices) => indices.map((index) => ({ loop, index }));

describe("uniting and subtracting", () => {
  it("keeps arcs exact, and leaves other holes as they were", () => {
    const holed = { ...DUCT, holes: [circle(2, 2, 1)] };
    const bitten = combined(holed, circle(6, 4, 1), "subtract");
    expect(area(bitten)).toBeCloseTo(32 - 1.5 * Math.PI, 12);
    expect(bitten.holes).toEqual(holed.holes);
    expect(area(combined(holed, circle(8, 4, 1), "unite"))).toBeCloseTo(32 - Math.PI / 4, 12);
    expect(combined(holed, circle(2, 2, 1.5), "unite")).toEqual(DUCT);
  });

  it("lengthens an edge that the new shape carries on, under its old name", () => {
    const { outline } = combined(DUCT, rectangle(8, 0, 12, 1), "unite");
    expect(outline.map(({ boundary }) => boundary).sort()).toEqual([
      "centre",
      "inlet",
      "outlet",
      "wall",
      "wall",
      "wall",
    ]);
  });

  it("keeps the fillets and formulas of what is left, and crossings follow them", () => {
    const outline = DUCT.outline.map((one, k) => (k < 2 ? one : { ...one, fillet: 0.5, written: { y: "height" } }));
    const notched = combined({ outline }, rectangle(3, 2, 5, 9), "subtract");
    expect(area(evaluatedAt(notched, { height: 3 }))).toBeCloseTo(22 - 0.5 * (1 - Math.PI / 4), 12);
  });

  it("gives the areas of the inclusion-exclusion rule, where edges coincide too", () => {
    const span = (most) => fc.uniqueArray(fc.integer({ min: -2, max: most }), { minLength: 2, maxLength: 2 });
    const shared = (ends, size) => Math.max(0, Math.min(Math.max(...ends), size) - Math.max(Math.min(...ends), 0));
    const property = fc.property(span(10), span(6), fc.constantFrom(1e-4, 1, 300), (xs, ys, scale) => {
      const [duct, tool] = [
        [0, 0, 8, 4],
        [xs[0], ys[0], xs[1], ys[1]],
      ].map((box) => rectangle(...box.map((v) => v * scale)));
      const both = shared(xs, 8) * shared(ys, 4);
      const expected = { subtract: 32 - both, unite: 32 - both + Math.abs((xs[1] - xs[0]) * (ys[1] - ys[0])) };
      for (const combination of ["unite", "subtract"]) {
        const result = combined({ outline: duct }, tool, combination);
        if (result.problem) {
          expect(combination === "unite" ? both === 0 : shared(xs, 8) === 8 || shared(ys, 4) === 4).toBe(true);
          continue;
        }
        expect(area(result) / scale ** 2).toBeCloseTo(expected[combination], 9);
        expect(geometryFaults(result)).toEqual([]);
      }
    });
    fc.assert(property, { seed: 16, numRuns: 200 });
  });
});

describe("mirroring", () => {
  it("makes the whole from a half, whose body becomes a hole", () => {
    const { example } = TEMPLATES.obstacle;
    const whole = mirroredAcross({ outline: outlinesOf(example)[0] }, 0);
    expect(whole.outline.map(({ boundary }) => boundary).sort()).toEqual(["inlet", "outlet", "wall", "wall"]);
    expect(whole.holes).toHaveLength(1);
    expect(area(whole)).toBeCloseTo(2 * area(example), 10);
  });

  it("turns a tooth round, or inside out, without crossing", () => {
    const tooth = [vertexAt(5, 4, "ramp"), vertexAt(3, 3, "face"), vertexAt(3, 4, "wall")];
    const geometry = { outline: DUCT.outline.toSpliced(3, 0, ...tooth) };
    expect(flipped(geometry, places(0, 3, 4, 5), 0).outline.slice(3, 6)).toEqual([
      vertexAt(5, 4, "face"),
      vertexAt(5, 3, "ramp"),
      vertexAt(3, 4, "wall"),
    ]);
    expect(area(flipped(geometry, places(0, 3, 4, 5), 1))).toBe(33);
  });

  it("copies a hole with its formulas", () => {
    const geometry = { ...DUCT, holes: [{ ...circle(2, 1, 0.5), written: { x: "pitch" } }] };
    expect(withHolesMirrored(geometry, [1], 0).holes[1]).toMatchObject({ centre: [6, 1], written: { x: "8 - pitch" } });
  });
});
