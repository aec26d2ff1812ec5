import { nodeCount, type Mesh } from "../mesh/mesh";
import type { FlowState } from "../analyses/method";
import { stateAtRest, stressOfState, type Tensor } from "../physics/polymer/conformation";
import type { FlowEquations } from "./equations";
import { unitStress } from "../problem/stage";

/** The engine's dimensionless fields at the nodes, by name. */
export type NodalFields = (name: string) => Float64Array;

function scaled(values: Float64Array, factor: number): Float64Array {
  const products = new Float64Array(values.length);
  for (let node = 0; node < values.length; node++) products[node] = factor * values[node];
  return products;
}

function polymerStresses({ form, stage, space }: FlowEquations, nodal: NodalFields): Partial<FlowState["fields"]> {
  if (!form.kind) return {};
  const { representation } = form.kind;
  const sums = [0, 1, 2, 3].map(() => new Float64Array(nodeCount(space.mesh)));
  stage.fluid.modes.forEach((mode, k) => {
    const stress = stressOfState(mode, representation);
    const components = form.modes[k].map(nodal);
    const state: Tensor = stateAtRest(representation);
    for (let node = 0; node < sums[0].length; node++) {
      components.forEach((values, i) => (state[i] = values[node]));
      stress(state).forEach((value, i) => (sums[i][node] += value));
    }
  });
  const [stressXX, stressXY, stressYY, stressHoop] = sums;
  return { stressXX, stressXY, stressYY, stressHoop };
}

/** The level of the pressure in a closed domain: zero at the lowest of its leftmost vertices. */
function referencePressure({ points, vertexCount }: Mesh, p: Float64Array): number {
  let corner = 0;
  for (let node = 1; node < vertexCount; node++)
    if ((points[2 * node] - points[2 * corner] || points[2 * node + 1] - points[2 * corner + 1]) < 0) corner = node;
  return p[corner];
}

/**
 * A solution in the user's units.
 * @param equations those that hold the momentum balance, at the stage and time of the solution.
 * @param nodal the fields that are not among their unknowns.
 */
export function flowState(equations: FlowEquations, state: Float64Array, nodal?: NodalFields): FlowState {
  const { space, problem, form } = equations;
  const field: NodalFields = (name) => (nodal && space.offsetOf(name) < 0 ? nodal(name) : space.extract(state, name));
  const { velocity, length } = problem.scales;
  const level = equations.boundaries.hasOpening ? 0 : referencePressure(space.mesh, field("p"));
  const p = field("p").map((value) => value - level);

  const levelled = state.slice();
  space.insert(levelled, "p", p);
  const balance = space.assemble(levelled, equations.parameters, false, { edges: false });
  const unitForce = unitStress(problem) * length.value * (form.axisymmetric ? 2 * Math.PI * length.value : 1);
  const [x, y] = ["u", "v"].map((name) => scaled(space.extract(balance, name), unitForce));
  const [u, v] = ["u", "v"].map((name) => scaled(field(name), velocity.value));
  return {
    mesh: space.mesh,
    fields: { u, v, p: scaled(p, unitStress(problem)), ...polymerStresses(equations, field) },
    reactions: { x, y },
  };
}
