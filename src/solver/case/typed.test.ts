import fc from "fast-check";
import { expect, test } from "vitest";
import { BARE, displayUnit } from "../units";
import { readTyped, shownFormula } from "./typed";

const chosen = { length: "mm", temperature: "°C", massFlowRate: "g/min" };
const placeOf = (unit, more = {}) => ({
  unit,
  shown: displayUnit(unit, chosen),
  parameters: { gap: 0.002, ratio: 4, h: 1, T0: 450, w: 0.01 },
  parameterUnits: new Map(Object.entries({ gap: "m", ratio: "", h: "m", T0: "K" })),
  ...more,
});

test.each([
  ["0.8", "m", 0.0008],
  ["2e-1", "m", 0.0002],
  ["9.55/2", "m", 0.004775],
  ["9,55/2", "m", 0.004775],
  ["(10 - 2)/4 + 1e-1", "m", 0.0021],
  ["3/8 in", "m", 0.009525],
  ['3/8"', "m", 0.009525],
  ["1 in/2", "m", 0.0127],
  ["1 in - 0.4", "m", 0.025],
  ["2*pi cm", "m", 0.02 * Math.PI],
  ["72/2 kg/h", "kg/s", 0.01],
  ["180 + 20", "K", 473.15],
  ["-40 °F", "K", 233.15],
  ["1/4", undefined, 0.25],
])("reads %s as a number", (text, unit, value) => {
  const read = readTyped(text, placeOf(unit));
  expect(read.value / value).toBeCloseTo(1, 12);
  expect(read.formula).toBeUndefined();
});

test.each([
  ["12*gap", "m", "12*gap", "12*gap"],
  ["gap + 2", "m", "gap + 0.002", "gap + 2 mm"],
  ["1 in - gap/2", "m", "0.0254 - gap/2", "25.4 mm - gap/2"],
  ["(gap + 2)/2", "m", "(gap + 0.002)/2", "(gap + 2 mm)/2"],
  ["(w + 2)/2", "m", "(w + 0.002)/2", "(w + 2 mm)/2"],
  ["gap*(1 + ratio)", "m", "gap*(1 + ratio)", "gap*(1 + ratio)"],
  ["gap*exp(1 - gap/h)", "m", "gap*exp(1 - gap/h)", "gap*exp(1 - gap/h)"],
  ["gap*(1 - gap/h)", "m", "gap*(1 - gap/h)", "gap*(1 - gap/h)"],
  ["max(gap, 3)", "m", "max(gap, 0.003)", "max(gap, 3 mm)"],
  ["ratio*2 mm", "m", "ratio*0.002", "ratio*0.002"],
  ["T0 + 10", "K", "T0 + 10", "T0 + 10 °C"],
])("keeps %s as an SI formula, and shows it as it can be typed", (text, unit, formula, shown) => {
  const place = placeOf(unit);
  expect(readTyped(text, place).formula).toBe(formula);
  expect(shownFormula(formula, place)).toBe(shown);
  expect(readTyped(shown, place).formula).toBe(formula);
});

test("a function of place or time stays in SI", () => {
  expect(readTyped("gap + 2*t", placeOf("m", { variables: ["t"] }))).toEqual({ formula: "gap + 2*t" });
});

test.each([
  ["3 kg", {}, /not a unit of length/],
  ["9.55/2 kg", {}, /not a unit of length/],
  ["2*gapp", {}, /Did you mean "gap"/],
  ["2gap", {}, /product with \*/],
  ["1,000/2", {}, /decimal or thousands/],
  ["1/0", {}, /no finite value/],
  ["2 mm", { shown: BARE }, /has no units/],
  ["gap + 1/2 mm", { shown: BARE }, /has no units/],
])("refuses %s", (text, more, message) => {
  expect(() => readTyped(text, placeOf("m", more))).toThrow(message);
});

test("any jumble gives a finite value, a function or a clear error", () => {
  const pieces = [
    "2",
    "0,5",
    "1e-3",
    ".",
    " ",
    "+",
    "-",
    "*",
    "/",
    "^",
    "(",
    ")",
    ",",
    "gap",
    "t",
    "mm",
    "in",
    '"',
    "max(",
    "°",
    "=",
  ];
  const place = placeOf("m", { variables: ["t"] });
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }), (chosen) => {
      let read;
      try {
        read = readTyped(chosen.join(""), place);
      } catch (error) {
        return void expect(error.name).toBe("InputError");
      }
      if (read.value === undefined) return void expect(read.formula).toContain("t");
      const again = read.formula ? readTyped(shownFormula(read.formula, place), place).value : read.value;
      expect(Math.abs(again - read.value)).toBeLessThanOrEqual(1e-8 * Math.abs(read.value) + 1e-12);
    }),
    { seed: 16, numRuns: 1000 },
  );
});
