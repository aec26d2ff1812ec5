import { describe, expect, it } from "vitest";
import { bandingRate } from "../banding";
import { constitution } from "../constitution";
import { developedFlow } from "../developed-flow";
import { fluidSchema } from "../schema";
import { steadyShear } from "../steady-shear";
import { extensionalViscosity } from "../viscometric";

const fluid = (model, own) => fluidSchema.parse({ model, density: 0, ...own });
const polymer = (model, own) => fluid(model, { solventViscosity: 0, polymerViscosity: 1, relaxationTime: 1, ...own });
const near = (value, exact, tolerance = 1e-6) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);
const PIPE = { from: 0, to: 1, walls: [false, true], axisymmetric: true };

it("puts a Cross fluid halfway between its plateaus at the rate 1/k", () => {
  const cross = fluid("cross", { zeroShearViscosity: 5, infiniteShearViscosity: 1, timeConstant: 2, index: 0.25 });
  near(steadyShear(cross, 0.5).viscosity, 3);
  near(steadyShear(cross, 8).viscosity, 1 + 4 / 9);
});

it("gives Casson's flow rate in a pipe", () => {
  const [wallStress, plug] = [8, 0.25];
  const mean = (wallStress / (4 * 0.5)) * (1 - (16 / 7) * Math.sqrt(plug) + (4 / 3) * plug - plug ** 4 / 21);
  const casson = fluid("casson", { yieldStress: plug * wallStress, viscosity: 0.5, regularisation: 1e7 });
  near(developedFlow(casson, PIPE, mean).wallShearStress, wallStress, 1e-5);
});

describe("Rolie-Poly", () => {
  const cases = [0.5, 0.05, 1e-3].flatMap((ratio) => [0, 0.5, 1].map((release) => [ratio, release]));

  it.each(cases)("satisfies its equation in shear at λR/λ = %f and β = %f", (ratio, constraintRelease) => {
    const melt = polymer("rolie-poly", { relaxationTime: 4, rouseTime: 4 * ratio, constraintRelease });
    for (const wi of [0.01, 1, 30, 1e3, 1e5]) {
      const { stress, conformations } = steadyShear(melt, wi / 4);
      const [{ xx, xy, yy, zz }] = conformations;
      const q = Math.sqrt((xx + yy + zz) / 3);
      const retraction = (2 * (1 - 1 / q)) / ratio;
      const rate = 1 + retraction * (1 + constraintRelease / q);
      near(rate * xy, wi * yy, 1e-4);
      near(rate * xx, 2 * wi * xy + rate - retraction, 1e-4);
      near(rate * zz, rate - retraction, 1e-4);
      near(stress, xy / 4);
    }
  });

  it("shares a Rouse time and the default constraint release among its modes", () => {
    const modes = [1, 10].map((relaxationTime) => ({ polymerViscosity: 1, relaxationTime }));
    const parts = modes.map((mode) => polymer("rolie-poly", { ...mode, rouseTime: 0.1, constraintRelease: 1 }));
    const whole = fluid("rolie-poly", { solventViscosity: 0, rouseTime: 0.1, modes });
    near(steadyShear(whole, 5).stress, steadyShear(parts[0], 5).stress + steadyShear(parts[1], 5).stress);
  });

  it("bands in shear without constraint release, and not with it", () => {
    const peak = (constraintRelease) =>
      bandingRate(constitution(polymer("rolie-poly", { rouseTime: 0.01, constraintRelease })), 1e5);
    expect(peak(0)).toBeGreaterThan(1);
    expect(peak(0)).toBeLessThan(10);
    expect(peak(1)).toBeUndefined();
  });

  it("stretches without bound beyond the reciprocal of the Rouse time", () => {
    const viscosity = extensionalViscosity(polymer("rolie-poly", { rouseTime: 0.01, constraintRelease: 0 }));
    near(viscosity(1e-5), 3, 1e-4);
    expect(viscosity(95)).toBeLessThan(100);
    expect(viscosity(105)).toBe(Infinity);
  });
});
