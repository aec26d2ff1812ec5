import { addScaled, solveNewton, type NewtonOptions, type NewtonOutcome } from "../../fem/newton";
import type { FormSystem } from "../piece";

const NEWTON_FACTORISATIONS = 3;
const MAXIMUM_STEPS = 80;
/** The form's `caution`: where D changed by 1/CAUTION of itself, half of the viscosity's slope is left out. */
const CAUTION = 2;
/** Steps without a new smallest correction, after which the iteration is taken to wander. */
const PATIENCE = 12;

/**
 * Newton's method overshoots where the viscosity falls steeply with a shear rate that is still changing, as at the edge
 * of a plug. Picard's, which holds the viscosity, never does but is slow. This takes full steps with a Jacobian that
 * is Picard's where the last step changed the rate of strain much, and Newton's where it has settled.
 */
function blendPicard(equations: FormSystem, state: Float64Array, { tolerance, onCorrection }: NewtonOptions): boolean {
  const { space } = equations;
  const correction = new Float64Array(state.length);
  for (const name of ["u", "v"]) space.nodal(`last_${name}`).fill(0);
  equations.parameters.caution = CAUTION;
  let [size, least, leastAt] = [Infinity, Infinity, 0];
  for (let step = 0; step < MAXIMUM_STEPS && step - leastAt < PATIENCE && size >= tolerance; step++) {
    size = equations.newtonCorrection(state, correction) ? equations.norm(correction) : Infinity;
    if (size === Infinity) break;
    onCorrection?.(size);
    for (const name of ["u", "v"]) space.extract(state, name, space.nodal(`last_${name}`));
    addScaled(state, state, -1, correction);
    if (size < least) [least, leastAt] = [size, step];
  }
  equations.parameters.caution = 0;
  return size < tolerance;
}

/** Solves the equations of a viscosity that varies, from a guess, in place. */
export function newtonThenPicard(equations: FormSystem, state: Float64Array, options: NewtonOptions): NewtonOutcome {
  const outcome = solveNewton(equations, state, { ...options, maximumFactorisations: NEWTON_FACTORISATIONS });
  return outcome.converged ? outcome : { ...outcome, converged: blendPicard(equations, state, options) };
}
