import { expect, it } from "vitest";
import { convertFluid } from "./convert";
import { FLUID_LIBRARY } from "./library";
import { MODELS } from "./models";
import { fluidAtTemperature, logShiftFactor, shiftSchema } from "./shift";
import { steadyShear } from "./steady-shear";

it.each([
  [{ model: "arrhenius", activationEnergy: 50000 }, (50000 / 8.314462618) * (1 / 470 - 1 / 450)],
  [{ model: "wlf", c1: 8.86, c2: 101.6 }, Math.log(10 ** ((-8.86 * 20) / 121.6))],
  [{ model: "exponential", coefficient: 0.02 }, -0.4],
])("gives ln a of %o", (shift, expected) => {
  const logFactor = logShiftFactor(shiftSchema.parse(shift), 450);
  expect(logFactor(450)).toBeCloseTo(0, 14);
  expect(logFactor(470)).toBeCloseTo(expected, 12);
});

it("has no factor at or below the singular temperature of WLF", () => {
  expect(logShiftFactor({ model: "wlf", c1: 8, c2: 50 }, 400)(340)).toBeNaN();
});

it.each(Object.keys(MODELS))("gives %s the stresses that it had at a times the rate", (model) => {
  const fluid = convertFluid(FLUID_LIBRARY.find(({ name }) => name === "Polymer melt").fluid, model, 1);
  const thermal = { referenceTemperature: 450, shift: { model: "exponential", coefficient: Math.log(3) / 10 } };
  const [cold, reference] = [steadyShear(fluidAtTemperature(fluid, thermal, 440), 0.01), steadyShear(fluid, 0.03)];
  expect(cold.stress / reference.stress).toBeCloseTo(1, 10);
  expect(cold.firstNormalStress).toBeCloseTo(reference.firstNormalStress, 8);
});
