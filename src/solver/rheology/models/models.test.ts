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

describe.each([0.001, 0.1, 0.9])("PTT with a non-affine slip of %f", (nonAffine) => {
  const slip = nonAffine * (2 - nonAffine);

  it.each([1e-6, 0.01, 1, 30, 1e4])("has the exact stresses of shear at Wi = %f", (wi) => {
    const johnsonSegalman = steadyShear(polymer("linear-ptt", { epsilon: 0, nonAffine }), wi);
    near(johnsonSegalman.viscosity, 1 / (1 + slip * wi ** 2));
    for (const [model, law] of [
      ["linear-ptt", (x) => 1 + x],
      ["exponential-ptt", Math.exp],
    ]) {
      const { stress, firstNormalStress, secondNormalStress, polymerStress } = steadyShear(
        polymer(model, { epsilon: 0.25, nonAffine }),
        wi,
      );
      const f = law(0.25 * (polymerStress.xx + polymerStress.yy));
      near(stress, (f * wi) / (f ** 2 + slip * wi ** 2), 1e-5);
      near(secondNormalStress / firstNormalStress, -nonAffine / 2, 1e-3);
    }
  });

  it("is stretched by the part 1 − ξ of an extension", () => {
    const wi = 0.4 * (1 - nonAffine);
    near(extensionalViscosity(polymer("linear-ptt", { epsilon: 0, nonAffine }))(0.4), 3 / ((1 - 2 * wi) * (1 + wi)));
  });

  it("bands beyond the peak of its stress, unless an eighth of the polymer's viscosity is added as solvent", () => {
    const peak = (solventViscosity, highest) =>
      bandingRate(constitution(polymer("linear-ptt", { epsilon: 0, nonAffine, solventViscosity })), highest);
    near(peak(0, 1e4), slip ** -0.5, 0.05);
    expect(peak(0, 0.9 * slip ** -0.5)).toBeUndefined();
    expect(peak(0.12, 1e4)).toBeDefined();
    expect(peak(0.126, 1e4)).toBeUndefined();
  });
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
