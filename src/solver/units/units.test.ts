import { expect, test } from "vitest";
import { displayUnit, formatValue, inDisplayUnits, inText, inUnit, parseValue, withFieldUnit } from ".";
import { KINDS, offeredUnits } from "./kinds";

test.each([
  ["0.4 mm", "m", 0.0004],
  ["0,4mm", "m", 0.0004],
  ["50 um", "m", 5e-5],
  ["3 mPa s", "Pa·s", 0.003],
  ["2 MPa", "Pa", 2e6],
  ["6 ML/MIN", "m³/s", 1e-7],
  ["1.2 g/cm^3", "kg/m³", 1200],
  ["−1e-3", "m", -0.001],
  ["36 kg/hr", "kg/s", 0.01],
  ["6 cm3/min", "m³/s", 1e-7],
  ["6 cc/min", "m³/s", 1e-7],
  ["3.6 l/h", "m³/s", 1e-6],
  ['2"', "m", 0.0508],
  ["20 us", "s", 2e-5],
  ["1 psi", "Pa", 6894.757293168],
  ["200 degC", "K", 473.15],
  ["212 °F", "K", 373.15],
  ["18 F", "ΔK", 10],
  ["0.2 W/m/K", "W/(m·K)", 0.2],
  ["1 Btu/(lb °F)", "J/(kg·K)", 4186.8],
  ["72 dyn/cm", "N/m", 0.072],
  ["2 MW", "W", 2e6],
  ["30 deg", "°", 30],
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

test("a chosen unit holds for values of any size, and a kind without one is shown in SI", () => {
  const chosen = { length: "mm", stress: "bar", temperature: "°C" };
  expect([5e-7, 0, 12].map((value) => formatValue(value, "m", chosen))).toEqual(["0.0005 mm", "0 mm", "12000 mm"]);
  expect(formatValue(273.15, "K", chosen)).toBe("0 °C");
  expect(formatValue(5, "ΔK", chosen)).toBe("5 K");
  expect(formatValue(0.002, "s", chosen)).toBe("0.002 s");
});

test("every unit on offer reads back what it shows", () => {
  for (const [name, kind] of Object.entries(KINDS))
    for (const unit of offeredUnits(kind)) {
      const shown = displayUnit(kind.si, { [name]: unit });
      expect(parseValue(`${inUnit(300, shown)} ${unit}`, kind.si).value, unit).toBeCloseTo(300, 9);
    }
});

test("converts the values in a message, but not what it quotes", () => {
  const [place, speed] = [inText([0.001, -2e-5], "m", "si"), inText(0.25, "m/s", "si")];
  expect(inDisplayUnits(`"2 m" at ${place}: ${speed} on 3 meshes.`, { length: "mm", velocity: "m/min" })).toBe(
    '"2 m" at (1, -0.02) mm: 15 m/min on 3 meshes.',
  );
});

test.each([
  [
    "must not exceed upstreamLength, 0.02, which includes it.",
    "must not exceed upstreamLength, 20 mm, which includes it.",
  ],
  ["the most that fits is 5e-4.", "the most that fits is 0.5 mm."],
  ["the point (0.001, 0) lies outside the fluid.", "the point (1, 0) mm lies outside the fluid."],
  ["must have at least 2 entries.", "must have at least 2 entries."],
])("a length's fault is told in its unit: %s", (problem, shown) => {
  expect(inDisplayUnits(withFieldUnit(problem, "m"), { length: "mm" })).toBe(shown);
});
