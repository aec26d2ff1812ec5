import { expect, it } from "vitest";
import { modesOf } from "../constitution";
import { MODELS } from "../models";
import { shearViscosity } from "../steady-shear";
import { dynamicModuli } from "../viscometric";
import { fitFluid } from "./fit";

/** Seeded noise with a standard deviation of 1 %. */
function noise(seed = 7) {
  return (value) => value * (1 + 0.02 * Math.sqrt(3) * ((seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5));
}
const decades = (from, to) => Array.from({ length: 8 * (to - from) + 1 }, (_, k) => 10 ** (from + k / 8));
const flowCurve = (fluid, rate) => ({
  kind: "flow-curve",
  rate,
  viscosity: rate.map(shearViscosity(fluid)).map(noise()),
});
const CARREAU = {
  model: "carreau-yasuda",
  zeroShearViscosity: 5e4,
  infiniteShearViscosity: 30,
  timeConstant: 2,
  index: 0.3,
  transition: 1.2,
};

it.each([
  { model: "power-law", consistency: 3e-3, index: 1.4 },
  CARREAU,
  { model: "cross", zeroShearViscosity: 900, infiniteShearViscosity: 2, timeConstant: 0.4, index: 0.25 },
  { model: "casson", yieldStress: 12, viscosity: 1.8, regularisation: 1e5 },
  { model: "herschel-bulkley", yieldStress: 20, consistency: 4, index: 0.45, regularisation: 1e4 },
])("recovers a $model fluid from noisy data, within its standard errors", (fluid) => {
  const fit = fitFluid(flowCurve(fluid, decades(-3, 5)), MODELS[fluid.model]);
  expect(fit.relativeError).toBeLessThan(0.012);
  for (const { name, value, standardError, determined } of fit.estimates.filter((each) => each.standardError)) {
    expect(determined).toBe(true);
    expect(Math.abs(value - fluid[name])).toBeLessThan(Math.min(3 * standardError, 0.05 * fluid[name]));
  }
});

it("says that data from the thinning range alone do not fix the plateau", () => {
  const fit = fitFluid(flowCurve(CARREAU, decades(2, 3)), MODELS["carreau-yasuda"]);
  expect(fit.relativeError).toBeLessThan(0.012);
  expect(fit.warnings[0]).toMatch(/do not determine the zero-shear limit.*the time constant/);
});

it.each(["giesekus", "fene-cr"])("finds the three modes of a %s fluid unaided", (model) => {
  const modes = [0.01, 0.3, 10].map((relaxationTime, k) => ({ polymerViscosity: 50 * 4 ** k, relaxationTime }));
  const fluid = { model, solventViscosity: 5, modes, mobility: 0.1, extensibility: 100 };
  const [frequency, noisy] = [decades(-2, 3), noise()];
  const moduli = frequency.map(dynamicModuli(fluid));
  const [storage, loss] = ["storage", "loss"].map((key) => moduli.map((each) => noisy(each[key])));
  const fit = fitFluid({ kind: "oscillation", frequency, storage, loss }, MODELS[model]);
  expect(modesOf(fit.fluid)).toHaveLength(3);
  modesOf(fit.fluid).forEach((mode, k) => {
    expect(Math.abs(mode.polymerViscosity / modes[k].polymerViscosity - 1)).toBeLessThan(0.02);
    expect(Math.abs(mode.relaxationTime / modes[k].relaxationTime - 1)).toBeLessThan(0.02);
  });
  expect(fit.warnings.join()).toMatch(/cannot tell the (mobility|extensibility)/);
});

it("refuses too few points", () =>
  expect(() => fitFluid(flowCurve(CARREAU, [1, 2, 3]), MODELS["carreau-yasuda"])).toThrow(/3 usable points/));
