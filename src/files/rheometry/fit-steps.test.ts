import { describe, expect, it } from "vitest";
import { steadyShear } from "../../solver/rheology/steady-shear";
import { dynamicModuli } from "../../solver/rheology/viscometric";
import { readTables } from "../table/read-table";
import { survivesMutation } from "../text/mutations.test-support";
import { asText, decades, fit, flowRows, sweepRows, viscosityAt } from "./samples.test-support";
import { temperatureIn } from "./temperature";

const FLOW = ["Shear rate (1/s)", "Viscosity (Pa s)"];
const SWEEP = ["ω (rad/s)", "G' (Pa)", "G'' (Pa)"];
const near = (value, exact, tolerance) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);
const files = (texts) => Object.entries(texts).map(([name, text]) => ({ name, tables: readTables(text, name) }));

describe("a master curve", () => {
  const arrhenius = (celsius) => Math.exp((60_000 / 8.314462618) * (1 / (celsius + 273.15) - 1 / 463.15));
  const CELSIUS = [190, 150, 170, 230];
  const titled = asText(CELSIUS.flatMap((c) => [[`Flow sweep (${c}.0 °C)`], FLOW, ...flowRows(arrhenius(c))]));
  const inKelvin = CELSIUS.flatMap((c) => flowRows(arrhenius(c)).map((row) => [...row, c + 273.15]));

  it("is offered, and not made unasked", () => {
    const { result, thermal } = fit(titled);
    near(result.quantities.zeroShearViscosity.value, 20, 1e-4);
    expect(result.warnings.join()).toMatch(/holds at 190 °C.*other temperatures/);
    expect(thermal).toBeUndefined();
  });

  it.each([
    ["titles", titled],
    ["a column, in rows sorted by rate", asText([[...FLOW, "T (K)"], ...inKelvin.toSorted((a, b) => a[0] - b[0])])],
    [
      "the headings of columns side by side",
      asText([
        [FLOW[0], ...CELSIUS.map((c) => `Viscosity at ${c} °C (Pa s)`)],
        ...decades(-2, 2).map((rate) => [rate, ...CELSIUS.map((c) => viscosityAt(rate, arrhenius(c)))]),
      ]),
    ],
    [
      "the names of files",
      files(Object.fromEntries(CELSIUS.map((c) => [`pe_${c}C.txt`, asText([FLOW, ...flowRows(arrhenius(c))])]))),
    ],
  ])("finds the activation energy, with temperatures in %s", (_, source) => {
    const { result, thermal } = fit(source, { masterCurve: true });
    expect(thermal).toMatchObject({ referenceTemperature: 463.15, shift: { model: "arrhenius" } });
    near(thermal.shift.activationEnergy, 60_000, 2e-3);
    near(result.quantities.zeroShearViscosity.value, 20, 2e-3);
  });

  it.each(["150C", "423.15 K", "302°F"])("is given at the reference %s", (reference) =>
    near(fit(titled, { reference }).fluid.zeroShearViscosity, 20 * arrhenius(150), 2e-3),
  );

  it("takes WLF where Arrhenius misses", () => {
    const wlf = (c) => 10 ** ((-6 * (c - 120)) / (70 + c - 120));
    const text = asText([120, 105, 112, 130, 145].flatMap((c) => [[`T = ${c} °C`], SWEEP, ...sweepRows(wlf(c))]));
    const { thermal, fluid } = fit(text, { model: "oldroyd-b", masterCurve: true });
    near(thermal.shift.c1, 6, 0.01);
    near(thermal.shift.c2, 70, 0.01);
    near(fluid.relaxationTime, 0.5, 0.01);
  });

  it("shifts an oil, whose curves have no bend", () => {
    const oil = (c) => decades(0, 2).map((rate) => [rate, 3 * Math.exp(-0.04 * (c - 20))]);
    const text = asText([20, 40, 80].flatMap((c) => [[`${c} °C`], FLOW, ...oil(c)]));
    near(fit(text, { model: "newtonian", shift: "exponential" }).thermal.shift.coefficient, 0.04, 1e-4);
  });

  it.each([
    [titled, { step: ["1"], masterCurve: true }, /two temperatures/],
    [titled, { step: ["1,2"], shift: "wlf" }, /3 temperatures/],
    [titled, { reference: "190" }, /with its unit/],
    [asText([FLOW, ...flowRows()]), { masterCurve: true }, /states no temperature/],
  ])("refuses request %#", (text, options, message) => expect(() => fit(text, options)).toThrow(message));

  it("survives damage", () =>
    survivesMutation(
      titled,
      (bytes) => expect(fit(bytes, { model: "power-law", masterCurve: true }).thermal).toBeDefined(),
      30,
    ));
});

it.each([
  ["Flow sweep (25.0 °C)", 298.15],
  ["Frequenztest -12,5°C", 260.65],
  ["PS-180C.csv", 453.15],
  ["T=160;Mw=300", 433.15],
  ["Temperature [K] 300", 300],
  ["PI223K", undefined],
  ["Ramp at 5 °C/min", undefined],
])("reads the temperature of %j", (text, kelvin) =>
  expect(temperatureIn(text)?.values[0].toFixed(2)).toBe(kelvin?.toFixed(2)),
);

describe("a flow curve with a frequency sweep", () => {
  const modes = [
    { polymerViscosity: 100, relaxationTime: 0.05 },
    { polymerViscosity: 900, relaxationTime: 2 },
  ];
  function measured(own, factor = 1) {
    const fluid = { density: 0, solventViscosity: 3, modes, ...own };
    return files({
      "flow.txt": asText([FLOW, ...decades(-2, 2).map((rate) => [rate, factor * steadyShear(fluid, rate).viscosity])]),
      "sweep.txt": asText([SWEEP, ...decades(-2, 2).map((w) => [w, ...Object.values(dynamicModuli(fluid)(w))])]),
    });
  }

  it.each([
    ["giesekus", "mobility", 0.31],
    ["exponential-ptt", "epsilon", 0.02],
    ["fene-p", "extensibility", 20],
  ])("gives %s its %s", (model, name, value) => {
    const { fluid, result } = fit(measured({ model, [name]: value }), { model });
    near(fluid[name], value, 1e-3);
    near(fluid.modes[1].relaxationTime, 2, 1e-3);
    expect(result.tables.flowCurve.rows).toHaveLength(17);
  });

  it("leaves out the flow curve of another fluid, and says so", () => {
    const { result } = fit(measured({ model: "giesekus", mobility: 0.3 }, 4), { model: "giesekus" });
    near(result.quantities.zeroShearViscosity.value, 1003, 1e-3);
    expect(result.warnings.join()).toMatch(/flow curve.*left out/);
  });

  it("is refused for a model that does not thin", () =>
    expect(() => fit(measured({ model: "oldroyd-b" }), { model: "oldroyd-b", step: ["1,2"] })).toThrow(
      /only giesekus/,
    ));
});
