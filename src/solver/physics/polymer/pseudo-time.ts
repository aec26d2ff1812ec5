import { addScaled } from "../../fem/newton";
import { clamp } from "../../geometry/vector";
import type { FormSystem } from "../piece";

const MAXIMUM_STEPS = 40;

/**
 * Lets the polymer relax towards its steady state: b (s − sOld) / λ is added to its equations, one linear step is
 * taken, and b falls as the steps shrink. This crosses the small local folds at which plain continuation stops.
 * True if the state has come near enough for Newton's method.
 */
export function relaxPolymer(
  equations: FormSystem,
  modes: readonly string[][],
  state: Float64Array,
  onCorrection: (size: number) => void,
): boolean {
  const { space } = equations;
  const correction = new Float64Array(state.length);

  function setInertia(b: number): void {
    modes.forEach((names, mode) => {
      const pace = b / equations.parameters[`λ${mode}`];
      equations.parameters[`pace${mode}`] = pace;
      for (const name of names) {
        const past = space.extract(state, name, space.nodal(`past_${name}`));
        for (let node = 0; node < past.length; node++) past[node] *= -pace;
      }
    });
  }

  let settled = false;
  for (let step = 0, b = 4; step < MAXIMUM_STEPS && b < 1e4 && !settled; step++) {
    setInertia(b);
    const size = equations.newtonCorrection(state, correction) ? equations.norm(correction) : Infinity;
    if (size < 2) addScaled(state, state, -1, correction);
    if (size < Infinity) onCorrection(size);
    b *= size < 2 ? clamp(2 * size, 0.3, 2) : 4;
    settled = b < 0.05 && size < 0.1;
  }
  setInertia(0);
  return settled;
}
