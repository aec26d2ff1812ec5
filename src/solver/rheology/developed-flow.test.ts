import { describe, expect, it } from "vitest";
import { developedFlow } from "./developed-flow";
import { FLUID_LIBRARY } from "./library";
import { fluidSchema } from "./schema";
import { steadyShear } from "./steady-shear";

const fluid = (model, values) => fluidSchema.parse({ model, density: 0, ...values });
const near = (value, exact, tolerance = 2e-6) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);
const SECTIONS = {
  channel: { from: -1, to: 2, walls: [true, true] },
  "half channel": { from: 0, to: 1, walls: [false, true] },
  "open channel": { from: 1, to: 3, walls: [true, false] },
  pipe: { from: 0, to: 2, walls: [false, true], axisymmetric: true },
  annulus: { from: 0.2, to: 1, walls: [true, true], axisymmetric: true },
  "film on a rod": { from: 1, to: 2, walls: [true, false], axisymmetric: true },
};

function simpson(f, from, to, steps = 600) {
  let sum = f(from) + f(to);
  for (let k = 1; k < steps; k++) sum += (k % 2 ? 4 : 2) * f(from + ((to - from) * k) / steps);
  return (sum * (to - from)) / (3 * steps);
}

describe.each(Object.entries(SECTIONS))("developed flow in a %s", (_, section) => {
  const { from, to, axisymmetric } = section;
  const weight = (y) => (axisymmetric ? y : 1);

  it("gives a power law of index 1 the Newtonian closed form", () => {
    const exact = developedFlow(fluid("newtonian", { viscosity: 2 }), section, -3);
    const flow = developedFlow(fluid("power-law", { consistency: 2, index: 1 }), section, -3);
    near(flow.pressureGradient, exact.pressureGradient);
    for (const y of [0.1, 0.7].map((t) => from + t * (to - from))) {
      near(flow.velocity(y), exact.velocity(y));
      near(flow.shearRate(y), exact.shearRate(y));
    }
  });

  it.each(FLUID_LIBRARY)("carries the mean velocity of $name, and balances its forces", ({ fluid }) => {
    const flow = developedFlow(fluid, section, 4);
    const area = simpson(weight, from, to);
    near(simpson((y) => flow.velocity(y) * weight(y), from, to) / area, 4, 2e-5);
    const force = (y) => steadyShear(fluid, flow.shearRate(y)).stress * weight(y);
    near(force(to) - force(from), flow.pressureGradient * area);
  });

  it("is at rest with no flow", () => {
    const flow = developedFlow(fluid("power-law", { consistency: 1, index: 0.5 }), section, 0);
    expect([flow.velocity(from), flow.shearRate(to), flow.pressureGradient]).toEqual([0, 0, 0]);
  });
});

it.each([0.1, 0.5, 3])("matches the power law of index %f in a pipe of any size", (n) => {
  for (const [radius, mean] of [
    [1e-6, 1e-2],
    [1e3, 1e-7],
  ]) {
    const flow = developedFlow(
      fluid("power-law", { consistency: 5, index: n }),
      { ...SECTIONS.pipe, to: radius },
      mean,
    );
    near(flow.velocity(0), (mean * (3 * n + 1)) / (n + 1));
    near(flow.wallShearStress, 5 * (((3 + 1 / n) * mean) / radius) ** n);
  }
});

it.each(["pipe", "annulus"])("integrates Giesekus's second normal stress across a %s", (name) => {
  const giesekus = fluid("giesekus", { solventViscosity: 0.1, polymerViscosity: 1, relaxationTime: 2, mobility: 0.3 });
  const flow = developedFlow(giesekus, SECTIONS[name], 1);
  const integrand = (y) => steadyShear(giesekus, flow.shearRate(y)).secondNormalStress / y;
  near(flow.hoopIntegral(0.3), simpson(integrand, 0.3, SECTIONS[name].to), 1e-5);
});

it("finds the plug of a Giesekus fluid whose stress has all but saturated", () => {
  const giesekus = fluid("giesekus", { solventViscosity: 0, polymerViscosity: 1, relaxationTime: 30, mobility: 0.3 });
  const flow = developedFlow(giesekus, SECTIONS["half channel"], 1);
  const ceiling = Math.sqrt(0.7 / 0.3) / 30;
  expect(flow.wallShearStress).toBeLessThan(ceiling);
  expect(flow.wallShearStress).toBeGreaterThan(0.99 * ceiling);
  near(flow.velocity(0), 1, 0.05);
});
