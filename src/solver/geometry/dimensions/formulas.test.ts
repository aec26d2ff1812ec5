import fc from "fast-check";
import { expect, it } from "vitest";
import { comingTo, evaluate, sumOf, withoutName } from "./formulas";

const VALUES = { gap: 0.3, land: 7, e1: 2 };

it("gathers like terms, and writes them as a person would", () => {
  expect(sumOf([1, "land + 2"], [-1, "land"])).toBe(2);
  expect(sumOf([-1, "gap"], [0.5, "land"], [1, 1e-7])).toBe("land/2 + 1e-7 - gap");
  expect(sumOf([2, "gap/2 - 1e-3"], [1, "3*gap"])).toBe("4*gap - 0.002");
  expect(comingTo("land + 0.1", 7, VALUES)).toBe("land");
  expect(comingTo("land*(1+gap)", 9.1, VALUES)).toBe("land*(1+gap)");
  expect(withoutName("land - 2*gap + (land - gap)/tan(e1)", "land", VALUES)).toBe("(7 - gap)/tan(e1) + 7 - 2*gap");
});

it("keeps the value of any formula", () => {
  const atom = fc.constantFrom("gap", "land", "e1", "2", "1.5e-1", "-gap", "(land - 1)", "max(gap, -1)", "pi");
  const operator = fc.constantFrom("+", " - ", "*", "/", "^", "**", "%", " < ", "−", "×");
  const formula = fc
    .tuple(atom, fc.array(fc.tuple(operator, atom), { maxLength: 4 }))
    .map((parts) => parts.flat(2).join(""));
  const property = fc.property(formula, (text) => {
    const value = evaluate(text, VALUES);
    fc.pre(Math.abs(value) < 1e9);
    expect(evaluate(sumOf([-3, text], [1, "gap"]), VALUES)).toBeCloseTo(
      0.3 - 3 * value,
      9 - Math.log10(1 + Math.abs(value)),
    );
  });
  fc.assert(property, { seed: 16, numRuns: 500 });
});
