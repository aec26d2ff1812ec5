/** R(x) = 0. A correction d is to be subtracted from the state. */
export interface NonlinearSystem {
  /** Whether there are factors, perhaps of an earlier Jacobian. */
  readonly factored: boolean;
  /** Factors the Jacobian J at the state and solves J d = R. False if that cannot be done. */
  newtonCorrection(state: Float64Array, correction: Float64Array): boolean;
  /** The same with the latest factors. */
  chordCorrection(state: Float64Array, correction: Float64Array): void;
  /** The size of a correction; infinite if it is not finite. */
  norm(correction: Float64Array): number;
}

export interface NewtonOptions {
  tolerance: number;
  /** Try the factors that are already there before making new ones. */
  reuse?: boolean;
  maximumFactorisations?: number;
  onCorrection?(size: number): void;
}

export interface NewtonOutcome {
  converged: boolean;
  factorisations: number;
}

const FRACTIONS = [1, 1 / 2, 1 / 4, 1 / 8];
/** Factors are kept while each correction is below this part of the one before. */
const CONTRACTION = 0.35;

export function addScaled(out: Float64Array, a: Float64Array, factor: number, b: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = a[i] + factor * b[i];
  return out;
}

/**
 * Damped Newton, in place. A step is accepted if the next correction, found with the same factors, is smaller
 * (Deuflhard's natural monotonicity test), which does not depend on how the equations are scaled.
 */
export function solveNewton(system: NonlinearSystem, state: Float64Array, options: NewtonOptions): NewtonOutcome {
  const { tolerance, reuse = false, maximumFactorisations = 8, onCorrection } = options;
  const trial = new Float64Array(state.length);
  let [correction, next] = [new Float64Array(state.length), new Float64Array(state.length)];
  let size = Infinity;

  function tryStep(fraction: number): boolean {
    system.chordCorrection(addScaled(trial, state, -fraction, correction), next);
    const nextSize = system.norm(next);
    if (!(nextSize < (1 - fraction / 4) * size)) return false;
    state.set(trial);
    [correction, next, size] = [next, correction, nextSize];
    onCorrection?.(size);
    return true;
  }

  function followChords(): void {
    for (let before = Infinity; size >= tolerance && size < CONTRACTION * before;) {
      before = size;
      if (!tryStep(1)) return;
    }
  }

  if (reuse && system.factored) {
    system.chordCorrection(state, correction);
    size = system.norm(correction);
    if (size < Infinity) followChords();
  }
  let factorisations = 0;
  while (size >= tolerance) {
    if (factorisations++ === maximumFactorisations || !system.newtonCorrection(state, correction))
      return { converged: false, factorisations };
    const before = (size = system.norm(correction));
    onCorrection?.(size);
    if (size < tolerance) break;
    const fraction = FRACTIONS.find(tryStep);
    if (!fraction) return { converged: false, factorisations };
    if (fraction === 1 && size < CONTRACTION * before) followChords();
    if (fraction < 1) size = Math.max(size, tolerance);
  }
  addScaled(state, state, -1, correction);
  return { converged: true, factorisations };
}
