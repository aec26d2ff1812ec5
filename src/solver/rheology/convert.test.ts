import { expect, it } from "vitest";
import { convertFluid } from "./convert";
import { FLUID_LIBRARY } from "./library";
import { MODELS } from "./models";
import { fluidSchema } from "./schema";
import { steadyShear } from "./steady-shear";

it.each(FLUID_LIBRARY)("turns $name into a valid fluid of every model, of about the same viscosity", ({ fluid }) => {
  for (const model of Object.keys(MODELS)) {
    const converted = fluidSchema.parse(convertFluid(fluid, model, 0.1));
    expect(converted).toMatchObject({ model, density: fluid.density });
    const ratio = steadyShear(converted, 0.1).viscosity / steadyShear(fluid, 0.1).viscosity;
    expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(2.5));
  }
});

it("keeps the modes, and the parameters that both models have", () => {
  const melt = FLUID_LIBRARY.find(({ name }) => name === "Polymer melt").fluid;
  expect(convertFluid(melt, "linear-ptt", 1)).toEqual({ ...melt, model: "linear-ptt" });
});
