import { liftOf } from "../fem/forms/weak-form";
import type { Mesh } from "../mesh/mesh";
import { scaled, type NodalFields } from "../physics/piece";
import type { FlowState } from "../solution/state";
import type { FlowEquations } from "./equations";

/** A mesh with the same cells, whose nodes lie higher by a field times a length. */
function lifted(mesh: Mesh, lift: Float64Array, length: number): Mesh {
  const points = mesh.points.slice();
  for (let node = 0; node < lift.length; node++) points[2 * node + 1] += length * lift[node];
  return { ...mesh, points };
}

/** The level of the pressure in a closed domain: zero at the lowest of its leftmost vertices. */
function referencePressure({ points, vertexCount }: Mesh, p: Float64Array): number {
  let corner = 0;
  for (let node = 1; node < vertexCount; node++)
    if ((points[2 * node] - points[2 * corner] || points[2 * node + 1] - points[2 * corner + 1]) < 0) corner = node;
  return p[corner];
}

/** They take an assembly, which a step in time is spared unless it measures a force. */
function reactionsOf({ space, model, moment, parameters }: FlowEquations, state: Float64Array): FlowState["reactions"] {
  const { stress, length } = moment.units;
  const unitForce = stress * length * (model.form.axisymmetric ? 2 * Math.PI * length : 1);
  const balance = space.residualLater(state, parameters);
  let known: Float64Array[] | undefined;
  function forces(): Float64Array[] {
    const residual = balance();
    return ["u", "v"].map((name) => scaled(space.extract(residual, name), unitForce));
  }
  return {
    get x() {
      return (known ??= forces())[0];
    },
    get y() {
      return (known ??= forces())[1];
    },
  };
}

/**
 * A solution in the user's units.
 * @param equations those that hold the momentum balance, at the stage and time of the solution.
 * @param nodal the fields that are not among their unknowns.
 */
export function flowState(equations: FlowEquations, state: Float64Array, nodal?: NodalFields): FlowState {
  const { space, model, moment } = equations;
  const levelled = state.slice();
  if (equations.isClosed) {
    const p = space.extract(state, "p");
    const level = referencePressure(space.mesh, p);
    space.insert(
      levelled,
      "p",
      p.map((value) => value - level),
    );
  }
  const field: NodalFields = (name) =>
    nodal && space.offsetOf(name) < 0 ? nodal(name) : space.extract(levelled, name);
  const residual: NodalFields = (name) => space.extract(space.assemble(levelled, equations.parameters, false), name);

  const { length } = moment.units;
  const lift = liftOf(space.form);
  const mesh = lift ? lifted(space.mesh, field(lift.name), length) : space.mesh;
  const solved = { nodal: field, residual, patches: equations.patches.map((patch) => patch.on(mesh)), moment };
  const whole = model.pieces.reduce(
    (earlier, piece) => {
      const { fields, ...rest } = piece.report(solved, earlier);
      return { ...earlier, ...rest, fields: { ...earlier.fields, ...fields } };
    },
    { mesh, fields: {}, reactions: reactionsOf(equations, levelled) } as FlowState,
  );
  return { ...whole, warnings: () => model.pieces.flatMap((piece) => piece.warnings?.(whole) ?? []) };
}
