import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../errors";
import { compileExpression } from "./compile";

test.each([
  ["16*x^2*(1-x)^2", 0.5, 1],
  ["-x^2", 3, -9],
  ["(-x)^2", 3, 9],
  ["2^x^2", 3, 512],
  ["2^-x^2", 2, 1 / 16],
  ["x < 1 ? 0 : -1.5", 2, -1.5],
  ["SIN(Pi * X)", 0.5, 1],
  ["max(1, x, 2) − 2 × x", 5, -5],
  ["1e-3 * (x > 0 && x <= 2)", 2, 1e-3],
])("%s at %d is %d", (text, x, expected) => {
  expect(compileExpression(text, ["x"])(x)).toBeCloseTo(expected, 12);
});

test.each([
  ["16*(1-x", /left open/],
  ["process.exit(0)", /only a function/],
  ["constructor", /unknown name/],
  ["sqr(x)", /Did you mean "sqrt"/],
  ["0,5*x", /point, not a comma/],
  ["2x", /write a product/],
  ["", /empty/],
  ["(".repeat(200) + "x" + ")".repeat(200), /nested/],
  ["x+".repeat(2000) + "x", /longer than/],
])("refuses %s", (text, message) => {
  expect(() => compileExpression(text, ["x"], "here")).toThrow(message);
});

test("any jumble of tokens gives a number or a clear error", () => {
  const token = fc.constantFrom(
    ..."x 1 2.5 ( ) + - * / ^ ? : , < ! . [ ] ' \" sin max this null $group __proto__".split(" "),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 9 }), (tokens) => {
      try {
        return typeof compileExpression(tokens.join(""), ["x"])(0.3) === "number";
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
