import { expect, test } from "vitest";
import { runCase } from "../../case/run";
import { developedFlow } from "../../rheology/developed-flow";
import { fluidSchema } from "../../rheology/schema";
import { steadyShear } from "../../rheology/steady-shear";

const point = (field) => ({ kind: "point", field, at: [1.5, 0.75] });
const CHANNEL = { format: 1, study: "flow", geometry: { template: "channel", length: 3, height: 1 } };
const COUETTE = {
  ...CHANNEL,
  mesh: { cells: [3, 2] },
  boundaries: {
    inlet: { type: "pressure", pressure: 0 },
    wall: { type: "wall", velocity: [2, 0] },
    centre: { type: "wall" },
  },
};
const polymer = { density: 0, solventViscosity: 0.2, polymerViscosity: 0.8, relaxationTime: 0.5 };
const near = ({ value }, exact, tolerance) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);

test.each([
  { model: "cross", density: 0, zeroShearViscosity: 5, timeConstant: 2, index: 0.3 },
  { model: "casson", density: 0, yieldStress: 1.5, viscosity: 0.5, regularisation: 100 },
  { model: "rolie-poly", ...polymer, rouseTime: 0.1 },
  { model: "exponential-ptt", ...polymer, epsilon: 0.1, nonAffine: 0.15 },
])("a $model fluid keeps its developed flow along a pipe", async (given) => {
  const measure = { u: point("u"), stress: point("extraStressXX"), shear: point("extraStressXY") };
  const { quantities, warnings } = await runCase({
    ...CHANNEL,
    axisymmetric: true,
    mesh: { cells: [3, 16] },
    fluid: given,
    measure,
  });
  const fluid = fluidSchema.parse(given);
  const exact = developedFlow(fluid, { from: 0, to: 1, walls: [false, true], axisymmetric: true }, 1);
  const shear = steadyShear(fluid, exact.shearRate(0.75));
  expect(warnings.join()).not.toMatch(/bands/);
  near(quantities.u, exact.velocity(0.75), 2e-3);
  near(quantities.shear, shear.stress, 0.01);
  if (shear.firstNormalStress) near(quantities.stress, shear.polymerStress.xx, 0.01);
});

test("non-affine slip gives the stresses of Johnson and Segalman in plane shear", async () => {
  const fluid = { model: "linear-ptt", ...polymer, epsilon: 0, nonAffine: 0.4 };
  const { quantities } = await runCase({
    ...COUETTE,
    fluid,
    measure: { xy: point("stressXY"), yy: point("stressYY") },
  });
  const shear = 1.6 / (1 + 0.4 * (2 - 0.4));
  near(quantities.xy, shear, 1e-5);
  near(quantities.yy, -0.4 * shear, 1e-5);
});

test("a flow beyond the peak of its shear stress is never a silent answer", async () => {
  const fluid = {
    model: "linear-ptt",
    ...polymer,
    solventViscosity: 0.02,
    relaxationTime: 1,
    epsilon: 0,
    nonAffine: 0.4,
  };
  const { warnings, diagnosis } = await runCase({ ...COUETTE, fluid });
  expect([...warnings, diagnosis?.advice].join()).toMatch(/splits into bands/);
});
