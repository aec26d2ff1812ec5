import { findRoot } from "../numerics/roots";
import type { Mode } from "./constitution";
import { compileFormula } from "./model";

/** The steady states of one mode in homogeneous flow, found from its strain S and relaxation R alone. */

export interface ModeLaw {
  strain(c: number, trace: number): number;
  relaxation(c: number, trace: number): number;
  allows(trace: number): boolean;
  /** ξ */
  nonAffine: number;
}

export function modeLaw({ model, parameters }: Pick<Mode, "model" | "parameters">): ModeLaw {
  const positive = compileFormula(model.positive ?? "1", ["trace"], parameters);
  return {
    strain: compileFormula(model.strain, ["c", "trace"], parameters),
    relaxation: compileFormula(model.relaxation, ["c", "trace"], parameters),
    allows: (trace) => positive(trace) > 0,
    nonAffine: compileFormula(model.nonAffine ?? "0", [], parameters)(),
  };
}

/**
 * m, q and s. The eigenvalues of the conformation are exp(m + r), exp(m − r) and, out of plane, exp(s).
 * Its long axis lies at an angle θ to the flow, with cos 2θ = tanh q, and tanh r = (1 − ξ) tanh q.
 */
export type ShearState = [m: number, q: number, s: number];

export function eigenvalues({ nonAffine }: ModeLaw, [m, q, s]: ShearState): number[] {
  const lag = (sign: number): number => Math.log1p((nonAffine * Math.expm1(2 * sign * q)) / 2) / 2;
  const r = nonAffine ? q - lag(1) + lag(-1) : q;
  return [Math.exp(m + r), Math.exp(m - r), Math.exp(s)];
}

/** In the principal axes, with F = R / c, steady shear is F₁ + F₂ = 0, F₁ cosh q = (1 − ξ) Wi and F₃ = 0. */
function shearResidual(law: ModeLaw, state: ShearState, weissenberg: number): number[] {
  const c = eigenvalues(law, state);
  const trace = c[0] + c[1] + c[2];
  if (!law.allows(trace)) return [NaN, NaN, NaN];
  const [f1, f2, f3] = c.map((value) => law.relaxation(value, trace) / value);
  return [
    (f1 + f2) / (f1 - f2),
    Math.log(((f1 - f2) * Math.cosh(state[1])) / (2 * (1 - law.nonAffine) * weissenberg)),
    f3 / (f1 - f2),
  ];
}

const determinant = (a: number[], b: number[], c: number[]): number =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

/** Negative, so that a difference steps away from the limit of extension. */
const PROBE = -1e-9;

/** Newton's method from a nearby state. It ends when rounding stops the residual from falling. */
export function solveShear(law: ModeLaw, weissenberg: number, start: ShearState): ShearState {
  let state = start;
  let residual = shearResidual(law, state, weissenberg);
  for (let iteration = 0; iteration < 30 && Math.hypot(...residual) > 1e-11; iteration++) {
    const [a, b, c] = [0, 1, 2].map((k) => {
      const probed = shearResidual(law, state.with(k, state[k] + PROBE) as ShearState, weissenberg);
      return probed.map((value, i) => (value - residual[i]) / PROBE);
    });
    const step = [determinant(residual, b, c), determinant(a, residual, c), determinant(a, b, residual)];
    const size = determinant(a, b, c);
    for (let fraction = 1; ; fraction /= 2) {
      if (fraction < 0.01) return state;
      const trial = state.map((value, k) => value - (fraction * step[k]) / size) as ShearState;
      const next = shearResidual(law, trial, weissenberg);
      if (!(Math.hypot(...next) < Math.hypot(...residual))) continue;
      [state, residual] = [trial, next];
      break;
    }
  }
  return state;
}

/** The logarithm of a stretch that stands for infinity. */
const UNBOUNDED = 60;

/**
 * S₁ − S₂ in steady uniaxial extension, or Infinity where the chains stretch without bound.
 * At a given trace, R₁ = 2 Wi c₁ and R₂ = −Wi c₂ each fix one eigenvalue; the trace must then be c₁ + 2 c₂.
 * Here Wi is the part 1 − ξ of the imposed one that stretches the chains.
 */
export function extensionalStrain(law: ModeLaw, imposed: number): number {
  const weissenberg = (1 - law.nonAffine) * imposed;
  function eigenvalue(trace: number, rate: number): number {
    const excess = (s: number): number => Math.atan(law.relaxation(Math.exp(s), trace) / Math.exp(s) - rate);
    const s = findRoot(excess, -UNBOUNDED, UNBOUNDED + 1, 1e-14);
    return Number.isNaN(s) ? Infinity : Math.exp(s);
  }
  function mismatch(logTrace: number): number {
    const trace = Math.exp(logTrace);
    if (!law.allows(trace) || !Number.isFinite(law.relaxation(2, trace))) return -1;
    return Math.min(1, (eigenvalue(trace, 2 * weissenberg) + 2 * eigenvalue(trace, -weissenberg)) / trace - 1);
  }
  const trace = Math.exp(findRoot(mismatch, Math.log(3) - 1e-9, UNBOUNDED));
  if (Number.isNaN(trace)) return Infinity;
  const across = eigenvalue(trace, -weissenberg);
  return law.strain(trace - 2 * across, trace) - law.strain(across, trace);
}
