import { addScaled } from "./newton";

export interface TimeLevel {
  time: number;
  state: Float64Array;
}

function combination(levels: readonly TimeLevel[], weights: readonly number[]): Float64Array {
  const sum = new Float64Array(levels[0].state.length);
  levels.forEach(({ state }, k) => addScaled(sum, sum, weights[k], state));
  return sum;
}

/** The Lagrange polynomial of each level, at a time. */
const lagrange = (levels: readonly TimeLevel[], time: number): number[] =>
  levels.map((own) =>
    levels.reduce(
      (product, other) => (other === own ? product : (product * (time - other.time)) / (own.time - other.time)),
      1,
    ),
  );

/** The polynomial through the levels, at a later time. */
export const extrapolate = (levels: readonly TimeLevel[], time: number): Float64Array =>
  combination(levels, lagrange(levels, time));

/**
 * The backward difference at a new time, as `pace` times the new state plus `past`: the slope of the polynomial through
 * that state and the levels. One level gives Euler's method, and two the second-order formula with unequal steps.
 */
export function backwardDifference(levels: readonly TimeLevel[], time: number): { pace: number; past: Float64Array } {
  const weights = lagrange(levels, time).map((value, k) => value / (levels[k].time - time));
  return { pace: levels.reduce((sum, level) => sum + 1 / (time - level.time), 0), past: combination(levels, weights) };
}
