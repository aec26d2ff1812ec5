import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCase } from "../../case/parse";
import { FlowEquations } from "../../equations/equations";
import { FlowModel } from "../../equations/model";
import { workspaceOf } from "../../equations/workspace";
import { meshOfProblem } from "../../problem/meshing";
import { flowProblem } from "../../problem/problem";

const SLIT = {
  geometry: { template: "die", height: 1, length: 1, jetLength: 2 },
  mesh: { resolution: "coarse", cornerSize: 0.4 },
  fluid: { model: "carreau-yasuda", density: 2, zeroShearViscosity: 2, timeConstant: 3, index: 0.4 },
  gravity: [0.5, 0],
  boundaries: {
    wall: { type: "wall", slip: { coefficient: 0.1, exponent: 2 } },
    surface: { type: "free", surfaceTension: 0.7 },
    outlet: { type: "take-up", speed: 3 },
  },
};
const TUBE = {
  axisymmetric: true,
  geometry: {
    outline: [
      { at: [-1, 1], boundary: "wall" },
      { at: [0, 1], boundary: "surface" },
      { at: [1, 1.1], boundary: "outlet" },
      { at: [1, 2.2], boundary: "surface" },
      { at: [0, 2], boundary: "wall" },
      { at: [-1, 2], boundary: "inlet" },
    ],
  },
  mesh: { kind: "triangles", resolution: "coarse", size: 0.6, wallSize: 0.6, cornerSize: 0.6 },
  fluid: {
    model: "giesekus",
    density: 1,
    solventViscosity: 0.2,
    polymerViscosity: 1,
    relaxationTime: 1,
    mobility: 0.2,
  },
  thermal: {
    conductivity: 1,
    heatCapacity: 2,
    referenceTemperature: 300,
    shift: { model: "exponential", coefficient: 0.1 },
  },
  boundaries: {
    inlet: { type: "inflow", meanVelocity: 1 },
    surface: { type: "free", surfaceTension: 0.7, heatTransfer: { coefficient: 2, ambient: 290 } },
    outlet: { type: "outflow" },
  },
};

const random = (count, seed) =>
  Float64Array.from(
    fc.sample(fc.integer({ min: -1000, max: 1000 }), { numRuns: count, seed, unbiased: true }),
    (k) => k / 2000,
  );

test.each([
  ["a slit with slip, gravity and a take-up", SLIT],
  ["a tube of polymer that cools", TUBE],
])("the lift's columns of the Jacobian match central differences, in time: %s", async (_name, given) => {
  const problem = flowProblem((await parseCase({ format: 1, study: "flow", ...given })).input);
  const model = new FlowModel(problem);
  const equations = new FlowEquations(workspaceOf(meshOfProblem(problem), model, {}), model);
  const { space } = equations;
  const [state, past, anywhere] = [1, 2, 3].map((seed) => random(space.size, seed));
  const lift = space.extract(state, "d").map((value) => 0.02 * value);
  space.insert(state, "d", lift);
  equations.moveTo(model.finalStage, state);
  equations.setTimeDerivative(1.5, past);

  const liftOnly = new Float64Array(space.size);
  space.insert(liftOnly, "d", space.extract(anywhere, "d"));
  for (const direction of [liftOnly, anywhere]) {
    const step = 1e-7;
    const [ahead, behind] = [step, -step].map((h) =>
      equations.residual(state.map((x, i) => x + h * direction[i])).slice(),
    );
    const product = new Float64Array(space.size);
    equations.residual(state, true);
    space.system.multiply(direction, product);
    const mismatch = product.map((value, i) => value - (ahead[i] - behind[i]) / (2 * step));
    // Equation by equation, since their sizes differ widely.
    for (const { name } of model.form.unknowns) {
      const [error, size] = [mismatch, product].map((vector) => Math.hypot(...space.extract(vector, name)));
      expect(error / size, name).toBeLessThan(1e-6);
    }
  }
});
