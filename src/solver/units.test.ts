import { expect, test } from "vitest";
import { formatValue, parseValue } from "./units";

test.each([
  ["0.4 mm", "m", 0.0004],
  ["0,4mm", "m", 0.0004],
  ["50 um", "m", 5e-5],
  ["3 mPa s", "Pa·s", 0.003],
  ["2 MPa", "Pa", 2e6],
  ["6 ML/MIN", "m³/s", 1e-7],
  ["1.2 g/cm^3", "kg/m³", 1200],
  ["−1e-3", "m", -0.001],
])("reads %s", (text, unit, value) => {
  expect(parseValue(text, unit).value / value).toBeCloseTo(1, 12);
});

test.each([
  ["1,000", "m", /decimal or thousands/],
  ["2 mpa", "Pa", /not a unit of stress/],
  ["3 kg", "m", /not a unit of length/],
  ["1.2.3", "m", /not a number/],
])("refuses %s", (text, unit, message) => {
  expect(() => parseValue(text, unit)).toThrow(message);
});

test("shows a value in a unit that suits it, and only in a case that has units", () => {
  expect(formatValue(0.00125, "m", "si")).toBe("1.25 mm");
  expect(formatValue(364933.6, "Pa", "si")).toBe("364.93 kPa");
  expect(formatValue(0.00125, "m", "none")).toBe("0.00125");
});
