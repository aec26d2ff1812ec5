import { expect, test } from "vitest";
import { parameterUnits } from "./parameter-units";
import { parseCase } from "./parse";
import { runCase } from "./run";
import { withNumbers } from "./vary";

const slit = {
  format: 1,
  study: "flow",
  name: "gap",
  parameters: { land: "ratio*gap", gap: 0.5, ratio: 4 },
  geometry: { template: "channel", length: "land", height: "gap" },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: ["0.1*3*10", 2] },
};
const having = (parameters) => ({ parameters: { ...slit.parameters, ...parameters } });
const inlet = (given) => ({ boundaries: { inlet: { type: "inflow", ...given } } });

test("the parsed case holds numbers, and the raw one keeps its formulas", async () => {
  const measure = { mid: { kind: "point", field: "u", at: ["land/2", 0] } };
  const { input, raw } = await parseCase({ ...slit, measure });
  expect(input).toMatchObject({
    name: "gap",
    parameters: { land: 2 },
    geometry: { length: 2, height: 0.5 },
    mesh: { cells: [3, 2] },
    measure: { mid: { at: [1, 0] } },
  });
  expect(raw).toEqual({ ...slit, measure });
});

test("a function keeps its variables and takes the parameters' values", async () => {
  const velocity = ["1e3*e1^2*(1 - (Y/gap)^2)", "e1"];
  const { input } = await parseCase({ ...slit, ...having({ e1: -2 }), ...inlet({ velocity }) });
  expect(input.boundaries.inlet.velocity).toEqual(["1e3*(-2)^2*(1 - (Y/(0.5))^2)", -2]);
});

test.each([
  [having({ land: "2*gapp" }), /^parameters.land: .*"gapp".*Did you mean "gap"\?$/],
  [having({ gap: "land/4" }), /^parameters.gap: is defined by itself: gap → land → gap\.$/],
  [having({ gap: "1/(ratio - 4)" }), /^parameters.gap: .*no finite value with ratio = 4\.$/],
  [having({ "my gap": 1 }), /^parameters.my gap: a name starts/],
  [having({ constructor: 1 }), /^parameters.constructor: /],
  [having({ gap: [1] }), /^parameters.gap: must be a number or a formula/],
  [having({ gap: -1 }), /^geometry.length: must be greater than 0/],
  [{ ...having({ t: 1 }), ...inlet({ meanVelocity: "2*t" }) }, /^boundaries.inlet.meanVelocity: "t" is both/],
  [{ fluid: { ...slit.fluid, viscosity: "3 mPa s" } }, /^fluid.viscosity: .*SI numbers. Write 0.003\.$/],
  [{ fluid: { ...slit.fluid, viscosity: "2*" } }, /^fluid.viscosity: cannot read/],
])("names the field at fault in %j", async (change, message) => {
  await expect(parseCase({ ...slit, ...change })).rejects.toThrow(message);
});

test("formulas follow a swept parameter, which has the unit of what it drives", async () => {
  const { series } = await runCase({ ...slit, sweep: { parameter: "parameters.gap", values: ["gap/2", 2] } });
  expect(series.parameter).toMatchObject({ title: "gap", unit: "m" });
  const [narrow, wide] = series.frames.map(({ quantities }) => quantities.pressureDrop.value);
  expect(narrow).toBeCloseTo((3 * 4) / 0.25, 6);
  expect(wide).toBeCloseTo((3 * 4) / 2, 6);
});

test("varies several numbers at once, and no parameter that is not there", async () => {
  const parsed = await parseCase(slit);
  expect(withNumbers(parsed, { "parameters.gap": 3, "parameters.ratio": 5 }).input.geometry.length).toBe(15);
  expect(() => withNumbers(parsed, { "parameters.gapp": 3 })).toThrow(/Did you mean "gap"/);
});

test("infers units through sums, products and functions", async () => {
  const { study, raw } = await parseCase({
    ...slit,
    ...having({ land: "ratio*gap + step/tan(cone*pi/180)", step: 1, cone: 30, half: "gap/2", U: 1, rise: 1, idle: 1 }),
    ...inlet({ meanVelocity: "U*(1 - exp(-t/rise))" }),
  });
  const units = { land: "m", gap: "m", ratio: "", step: "m", cone: "°", half: "m", U: "m/s", rise: "s" };
  expect(Object.fromEntries(parameterUnits(study.schema, raw))).toEqual(units);
});
