/** R(x) = 0. A correction d is to be subtracted from the state. */
export interface NonlinearSystem {
  /** Whether there are factors, perhaps of an earlier Jacobian. */
  readonly factored: boolean;
  /**
   * Factors the Jacobian J at the state and solves J d = R. False if that cannot be done. At a `distance` from the
   * solution, J may be off in proportion, if that makes the step safer.
   */
  newtonCorrection(state: Float64Array, correction: Float64Array, distance?: number): boolean;
  /** The same with the latest factors. */
  chordCorrection(state: Float64Array, correction: Float64Array): void;
  /** The size of a correction; infinite if it is not finite. */
  norm(correction: Float64Array): number;
  /** An inner product of corrections. Progress is judged by it, so that no single point decides. */
  dot(a: Float64Array, b: Float64Array): number;
}

export interface NewtonOptions {
  tolerance: number;
  /** It is also enough if the corrections fall so fast that those to come add up to less than this, in the inner product. */
  leftOver?: number;
  /** Try the factors that are already there before making new ones. */
  reuse?: boolean;
  /** How far the guess is thought to be from the solution, in the system's norm. */
  distance?: number;
  maximumFactorisations?: number;
  onCorrection?(size: number): void;
  /** May bring the state nearer to the solution, in place, before each factorisation. It is told how many came earlier. */
  improve?(state: Float64Array, earlier: number): void;
}

export interface NewtonOutcome {
  converged: boolean;
  factorisations: number;
}

const DAMPINGS = [1 / 2, 1 / 4, 1 / 8];
/** Factors are kept while each correction is below this part of the one before. */
const CONTRACTION = 0.5;
const MOST_CHORDS = 12;

export function addScaled(out: Float64Array, a: Float64Array, factor: number, b: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = a[i] + factor * b[i];
  return out;
}

/** The iteration on one state. Each correction is a new array, since Broyden's update needs the earlier ones. */
class Iteration {
  correction: Float64Array;
  size = Infinity;
  /** The length of the present correction in units of the one before. */
  private ratio = 1;
  private readonly trial: Float64Array;
  /** The corrections since the factors were made or taken over, with their squared lengths. */
  private steps: { step: Float64Array; square: number }[] = [];

  constructor(
    private readonly system: NonlinearSystem,
    private readonly state: Float64Array,
    private readonly options: NewtonOptions,
  ) {
    this.correction = new Float64Array(state.length);
    this.trial = new Float64Array(state.length);
  }

  get isClose(): boolean {
    const { ratio, options, steps } = this;
    const { tolerance, leftOver = 0 } = options;
    return (
      this.size < tolerance || (ratio < 1 && ratio * Math.sqrt(steps[steps.length - 1].square) < leftOver * (1 - ratio))
    );
  }

  /** Starts afresh from the present correction. */
  restart(): void {
    [this.steps, this.ratio] = [[], 1];
    this.adopt(this.correction);
  }

  /** Takes full steps with the same factors while the corrections fall quickly. False if not even one can be taken. */
  followChords(): boolean {
    for (let ratio = 0; ratio < CONTRACTION && !this.isClose && this.steps.length <= MOST_CHORDS;)
      ratio = this.tryStep(1);
    return this.steps.length > 1;
  }

  /** The length of the next correction in units of this one. Infinite, and no step is taken, if that is too long. */
  tryStep(fraction: number): number {
    const { system, state, correction, trial, steps } = this;
    const next = new Float64Array(state.length);
    system.chordCorrection(addScaled(trial, state, -fraction, correction), next);
    // Broyden's updates of the inverse Jacobian, in the form of Deuflhard (2004) that needs the steps alone.
    const along = (k: number): number => system.dot(steps[k].step, next) / steps[k].square;
    const last = steps.length - 1;
    for (let k = 0; k < last; k++) addScaled(next, next, along(k), steps[k + 1].step);
    const ratio = Math.sqrt(system.dot(next, next) / steps[last].square);
    if (!(ratio < 1 - fraction / 4)) return Infinity;
    if (fraction === 1) addScaled(next, next, 1 / (1 - along(last)) - 1, next);
    state.set(trial);
    this.ratio = ratio;
    this.adopt(next);
    this.options.onCorrection?.(this.size);
    return ratio;
  }

  private adopt(correction: Float64Array): void {
    this.correction = correction;
    this.size = this.system.norm(correction);
    this.steps.push({ step: correction, square: this.system.dot(correction, correction) });
  }
}

/**
 * Damped Newton, in place. A step is accepted if the next correction, found with the same factors, is shorter
 * (Deuflhard's natural monotonicity test), which does not depend on how the equations are scaled.
 */
export function solveNewton(system: NonlinearSystem, state: Float64Array, options: NewtonOptions): NewtonOutcome {
  const { reuse = false, distance = 0, maximumFactorisations = 8, onCorrection } = options;
  const iteration = new Iteration(system, state, options);
  if (reuse && system.factored) {
    system.chordCorrection(state, iteration.correction);
    iteration.restart();
    if (iteration.size < Infinity) iteration.followChords();
  }
  let factorisations = 0;
  for (let damped = false; damped || !iteration.isClose;) {
    const { correction, size } = iteration;
    const isSpent = factorisations++ === maximumFactorisations;
    if (!isSpent) options.improve?.(state, factorisations - 1);
    if (isSpent || !system.newtonCorrection(state, correction, size < Infinity ? size : distance))
      return { converged: false, factorisations };
    iteration.restart();
    onCorrection?.(iteration.size);
    damped = !iteration.isClose && !iteration.followChords();
    if (damped && !DAMPINGS.some((fraction) => iteration.tryStep(fraction) < 1))
      return { converged: false, factorisations };
  }
  addScaled(state, state, -1, iteration.correction);
  return { converged: true, factorisations };
}
