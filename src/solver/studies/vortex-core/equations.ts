import { BandedMatrix } from "../../numerics/banded";
import { backwardWeights } from "../../numerics/marching";
import { largestMagnitude } from "../../numerics/sequences";
import type { Problem } from "./problem";
import { K, P, PSI, R, U, UNKNOWNS, type Section, type Stepper } from "./section";

const TOLERANCE = 1e-8;
const MAXIMUM_ITERATIONS = 10;
const RUNAWAY = 1e3;
const PERTURBATION = 1e-8;
/** A node's equations reach only its neighbours, so unknowns three nodes apart can be perturbed together. */
const COLOURS = 3 * UNKNOWNS;
const BANDWIDTH = 2 * UNKNOWNS - 1;

/** D y = now y + past: the x derivative of every unknown, at a fixed fraction r/R. */
interface Step {
  x: number;
  now: number;
  past: Float64Array;
}

/**
 * Hall's quasi-cylindrical equations, with c = −Dψ/r the radial velocity relative to a line of fixed r/R:
 *
 *     (5a)  u Dk + c k_r = ν (k_rr − k_r/r)                           (3c)  p_r = v²/r
 *     (5b)  u Du + c u_r + Dp − (DR/R) v² = ν (u_rr + u_r/r)          (3d)  ψ_r = r u
 */
function residual(
  { viscosity, conditions }: Problem,
  { x, now, past }: Step,
  y: Float64Array,
  out: Float64Array,
): void {
  const n = y.length / UNKNOWNS - 1;
  const D = (index: number): number => now * y[index] + past[index];
  for (let j = 0; j <= n; j++) {
    const here = UNKNOWNS * j;
    const inner = here - UNKNOWNS;
    const outer = here + UNKNOWNS;
    const d = y[here + R] / n;
    const r = j * d;
    const u = y[here + U];
    const k = y[here + K];
    out[here + PSI] = j ? y[here + PSI] - y[inner + PSI] - (d * ((r - d) * y[inner + U] + r * u)) / 2 : y[PSI];
    if (j === n) break;

    const v = j && k / r;
    const outerSwirl = y[outer + K] / (r + d);
    out[here + P] = y[outer + P] - y[here + P] - ((j && (v * v) / j) + (outerSwirl * outerSwirl) / (j + 1)) / 2;
    out[here + R] = y[outer + R] - y[here + R];
    const diffusion = viscosity / (d * d);
    if (j === 0) {
      out[U] = u * D(U) + D(P) - 4 * diffusion * (y[outer + U] - u);
      out[K] = k;
      continue;
    }
    const c = -D(here + PSI) / r;
    const slopeU = (y[outer + U] - y[inner + U]) / (2 * d);
    const slopeK = (y[outer + K] - y[inner + K]) / (2 * d);
    const frictionU = diffusion * (y[outer + U] - 2 * u + y[inner + U]) + (viscosity * slopeU) / r;
    const frictionK = diffusion * (y[outer + K] - 2 * k + y[inner + K]) - (viscosity * slopeK) / r;
    out[here + U] = u * D(here + U) + c * slopeU + D(here + P) - (D(here + R) / y[here + R]) * v * v - frictionU;
    out[here + K] = u * D(here + K) + c * slopeK - frictionK;
  }
  const boundary = y.subarray(UNKNOWNS * n);
  conditions.forEach((condition, i) => (out[UNKNOWNS * n + 1 + i] = condition(boundary, x)));
}

/** Solves for all the unknowns of the next section at once, by Newton's method. */
export class SectionSolver implements Stepper {
  iterations = 0;
  private readonly jacobian: BandedMatrix;
  private readonly base: Float64Array;
  private readonly shifted: Float64Array;
  private readonly trial: Float64Array;

  constructor(private readonly problem: Problem) {
    const size = problem.start.state.length;
    this.jacobian = new BandedMatrix(size, BANDWIDTH, BANDWIDTH);
    [this.base, this.shifted, this.trial] = [0, 1, 2].map(() => new Float64Array(size));
  }

  advance(x: number, last: Section, older?: Section): Section | undefined {
    const { base, jacobian, problem } = this;
    const weights = backwardWeights(x - last.x, older ? last.x - older.x : Infinity);
    const before = (older ?? last).state;
    const step = { x, now: weights.now, past: last.state.map((y, i) => weights.last * y + weights.older * before[i]) };
    const state = last.state.slice();
    for (let iteration = 0; iteration < MAXIMUM_ITERATIONS; iteration++) {
      this.iterations++;
      this.linearise(step, state);
      jacobian.equilibrate(base);
      const size = jacobian.solve(base) ? largestMagnitude(base) : NaN;
      if (!(size <= RUNAWAY)) break;
      for (let i = 0; i < state.length; i++) state[i] -= base[i] * problem.scales[i % UNKNOWNS];
      if (size < TOLERANCE) return { x, state };
    }
    return undefined;
  }

  /** Puts the residual in `base`, and its differences with respect to the scaled unknowns in the Jacobian. */
  private linearise(step: Step, state: Float64Array): void {
    const { base, shifted, trial, jacobian, problem } = this;
    const size = state.length;
    residual(problem, step, state, base);
    jacobian.clear();
    for (let colour = 0; colour < COLOURS; colour++) {
      const unknown = colour % UNKNOWNS;
      trial.set(state);
      for (let column = colour; column < size; column += COLOURS)
        trial[column] += PERTURBATION * problem.scales[unknown];
      residual(problem, step, trial, shifted);
      for (let column = colour; column < size; column += COLOURS) {
        const end = Math.min(size, column - unknown + 2 * UNKNOWNS);
        for (let row = Math.max(0, column - unknown - UNKNOWNS); row < end; row++)
          if (shifted[row] !== base[row]) jacobian.add(row, column, (shifted[row] - base[row]) / PERTURBATION);
      }
    }
  }
}
