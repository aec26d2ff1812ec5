import { describe, expect, it } from "vitest";
import { constitution } from "./constitution";
import { FLUID_LIBRARY } from "./library";
import { fluidSchema } from "./schema";
import { steadyShear } from "./steady-shear";
import { dynamicModuli, extensionalViscosity } from "./viscometric";

const polymer = (model, own = {}) =>
  fluidSchema.parse({ model, density: 0, solventViscosity: 0, polymerViscosity: 1, relaxationTime: 1, ...own });
const RATES = [1e-8, 1e-5, 1e-3, 0.07, 1, 3.3, 100, 1e4, 1e5];
const near = (value, exact, tolerance = 1e-6) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);

describe.each(RATES)("steady shear at Wi = %f", (wi) => {
  it("is exact for Oldroyd-B, in either direction", () => {
    const { stress, firstNormalStress, conformations } = steadyShear(polymer("oldroyd-b"), -wi);
    expect(stress).toBe(-wi);
    near(firstNormalStress, 2 * wi ** 2);
    near(conformations[0].xx, 1 + 2 * wi ** 2);
    near(conformations[0].xy, -wi);
    near(conformations[0].yy, 1);
  });

  it.each([0.001, 0.2, 0.5])("matches Giesekus's closed form at mobility %f", (a) => {
    const chi = Math.sqrt(2 / (1 + Math.sqrt(1 + 16 * a * (1 - a) * wi ** 2)));
    const f = (1 - chi) / (1 + (1 - 2 * a) * chi);
    const shear = steadyShear(polymer("giesekus", { mobility: a }), wi);
    near(shear.viscosity, (1 - f) ** 2 / (1 + (1 - 2 * a) * f));
    near(shear.secondNormalStress, wi > 0.01 ? -f : -a * wi ** 2, 2e-4);
  });

  it.each([0.01, 0.25, 10])("satisfies the PTT equations at epsilon %f", (epsilon) => {
    const linear = steadyShear(polymer("linear-ptt", { epsilon }), wi);
    near(linear.stress * (1 + 2 * epsilon * linear.stress ** 2), wi, 1e-5);
    const exponential = steadyShear(polymer("exponential-ptt", { epsilon }), wi);
    near(exponential.stress * Math.exp(2 * epsilon * exponential.stress ** 2), wi, 1e-5);
  });

  it.each([4, 100, 1e6])("satisfies the FENE equations at extensibility %f", (limit) => {
    const p = steadyShear(polymer("fene-p", { extensibility: limit }), wi);
    const a = limit / (limit - 3);
    near(p.stress * (1 + (2 * p.stress ** 2) / (a * a * limit)), wi);
    near(p.conformations[0].zz, p.viscosity);
    const cr = steadyShear(polymer("fene-cr", { extensibility: limit }), wi);
    const f = (limit + Math.sqrt(limit ** 2 + 8 * wi ** 2 * (limit - 3))) / (2 * (limit - 3));
    near(cr.firstNormalStress, (2 * wi ** 2) / f);
  });
});

describe("extension and oscillation", () => {
  it("has the Oldroyd-B singularity at Wi = 1/2", () => {
    const viscosity = extensionalViscosity(polymer("oldroyd-b"));
    near(viscosity(0.4), 3 / ((1 - 0.8) * 1.4));
    expect(viscosity(0.51)).toBe(Infinity);
  });

  it("reaches the plateaus of the bounded models", () => {
    near(extensionalViscosity(polymer("giesekus", { mobility: 0.1 }))(1e4), 2 / 0.1, 1e-3);
    near(extensionalViscosity(polymer("linear-ptt", { epsilon: 0.25 }))(1e4), 2 / 0.25, 1e-3);
    near(extensionalViscosity(polymer("fene-p", { extensibility: 50 }))(1e4), 2 * 50, 1e-3);
  });

  it.each(FLUID_LIBRARY.filter(({ fluid }) => fluid.model !== "herschel-bulkley" && fluid.model !== "cross"))(
    "agrees with slow shear for $name",
    ({ fluid }) => {
      const slow = steadyShear(fluidSchema.parse(fluid), 1e-6);
      near(extensionalViscosity(fluid)(1e-6), 3 * slow.viscosity, 1e-4);
      near(dynamicModuli(fluid)(1e-6).loss, slow.stress);
      expect(2e12 * dynamicModuli(fluid)(1e-6).storage).toBeCloseTo(1e12 * slow.firstNormalStress, 2);
    },
  );
});

describe("the schema and the normal form", () => {
  const base = { model: "giesekus", density: 0, solventViscosity: 1 };
  const modes = [
    { polymerViscosity: 2, relaxationTime: 0 },
    { polymerViscosity: 3, relaxationTime: 1 },
  ];
  const faults = (fluid) => fluidSchema.safeParse(fluid).error?.issues.map((issue) => issue.path.join("."));

  it("folds instant modes into the solvent and shares a parameter among the modes", () => {
    const form = constitution(fluidSchema.parse({ ...base, mobility: 0.2, modes }));
    expect(form.viscous.parameters).toEqual({ viscosity: 3 });
    expect(form.modes).toMatchObject([{ polymerViscosity: 3, parameters: { mobility: 0.2 } }]);
  });

  it("names what is missing or doubled", () => {
    expect(faults({ ...base, modes })).toEqual(["modes.0.mobility"]);
    expect(faults({ ...base, mobility: 0.1, modes, relaxationTime: 1 })).toEqual(["relaxationTime"]);
    expect(faults({ ...base, mobility: 0.1, polymerViscosity: 1 })).toEqual(["relaxationTime"]);
  });
});
