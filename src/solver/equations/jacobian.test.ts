import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCase } from "../case/parse";
import { meshOfProblem } from "../problem/meshing";
import { flowProblem } from "../problem/problem";
import { FlowEquations } from "./equations";
import { FlowModel } from "./model";
import { workspaceOf } from "./workspace";

const polymer = { density: 2, solventViscosity: 0.2, polymerViscosity: 0.8, relaxationTime: 0.7 };
const FLUIDS = [
  { model: "newtonian", density: 3, viscosity: 1 },
  { model: "carreau-yasuda", density: 1, zeroShearViscosity: 2, timeConstant: 3, index: 0.4 },
  { model: "herschel-bulkley", density: 1, yieldStress: 2, consistency: 1, index: 0.7, regularisation: 10 },
  { model: "exponential-ptt", ...polymer, epsilon: 0.2, nonAffine: 0.15 },
  { model: "rolie-poly", ...polymer, rouseTime: 0.1 },
  { model: "casson", density: 1, yieldStress: 2, viscosity: 1, regularisation: 10 },
  { model: "fene-p", ...polymer, extensibility: 50 },
  {
    model: "giesekus",
    density: 0,
    solventViscosity: 0,
    mobility: 0.2,
    modes: [1, 0.1].map((relaxationTime) => ({ polymerViscosity: 1, relaxationTime })),
  },
];
const SLANTED = [
  { at: [0, 0.5], boundary: "mirror" },
  { at: [1.5, 0.7], boundary: "outlet" },
  { at: [1.3, 1.7], boundary: "wall", bulge: 0.1 },
  { at: [0, 1.5], boundary: "inlet" },
];
const SETTINGS = [
  { geometry: { template: "channel", length: 2, height: 1 }, mesh: { cells: [3, 2] } },
  {
    axisymmetric: true,
    geometry: { outline: SLANTED },
    mesh: { kind: "triangles", resolution: "coarse", size: 0.6, wallSize: 0.6, cornerSize: 0.6 },
    boundaries: { mirror: { type: "symmetry" }, inlet: { type: "pressure", pressure: 5 }, outlet: { type: "outflow" } },
  },
];

const WARM = {
  geometry: { outline: SLANTED },
  mesh: SETTINGS[1].mesh,
  gravity: [0.3, -1],
  boundaries: {
    mirror: {
      type: "wall",
      velocity: [1, 0],
      slip: { coefficient: 0.3, exponent: 2 },
      heatTransfer: { coefficient: 2, ambient: 310 },
    },
    inlet: { type: "pressure", pressure: 5 },
    outlet: { type: "inflow", meanVelocity: 1, temperature: 305 },
  },
};
const SHIFTS = [
  { model: "arrhenius", activationEnergy: 5e4 },
  { model: "wlf", c1: 5, c2: 100 },
  { model: "exponential", coefficient: 0.05 },
];
const HEATED = SHIFTS.map((shift, k) => {
  const thermal = { conductivity: 1, heatCapacity: 2, referenceTemperature: 300, expansion: 0.1, shift };
  return [`${FLUIDS[k + 2].model} with heat, slip and gravity`, false, { ...WARM, fluid: FLUIDS[k + 2], thermal }];
});

const random = (count, seed) =>
  Float64Array.from(
    fc.sample(fc.integer({ min: -1000, max: 1000 }), { numRuns: count, seed, unbiased: true }),
    (k) => k / 2000,
  );

test.each([
  ...HEATED,
  ...FLUIDS.flatMap((fluid) =>
    SETTINGS.map((setting) => [fluid.model, Boolean(setting.axisymmetric), { ...setting, fluid }]),
  ),
])("the Jacobian matches central differences: %s, axisymmetric %s", async (_model, _axisymmetric, given) => {
  const problem = flowProblem((await parseCase({ format: 1, study: "flow", ...given })).input);
  const model = new FlowModel(problem);
  const equations = new FlowEquations(workspaceOf(meshOfProblem(problem), model, {}), model);
  const { size, system } = equations.space;
  const [state, direction] = [random(size, 1), random(size, 2)];
  equations.moveTo(model.finalStage, state);

  const step = 1e-6;
  const [ahead, behind] = [step, -step].map((h) =>
    equations.residual(state.map((x, i) => x + h * direction[i])).slice(),
  );
  const product = new Float64Array(size);
  equations.residual(state, true);
  system.multiply(direction, product);
  const mismatch = product.map((value, i) => value - (ahead[i] - behind[i]) / (2 * step));
  expect(Math.hypot(...mismatch) / Math.hypot(...product)).toBeLessThan(1e-6);
});
