export interface TimeLevel {
  time: number;
  state: Float64Array;
}

/** Three levels at a time, since the passes over the sum take most of the time. */
function combination(levels: readonly TimeLevel[], weights: readonly number[]): Float64Array {
  const sum = new Float64Array(levels[0].state.length);
  for (let k = 0; k < levels.length; k += 3) {
    const [a, b = a, c = a] = levels.slice(k, k + 3).map(({ state }) => state);
    addThree(sum, a, b, c, Float64Array.of(weights[k], weights[k + 1] ?? 0, weights[k + 2] ?? 0));
  }
  return sum;
}

function addThree(sum: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array, weights: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += weights[0] * a[i] + weights[1] * b[i] + weights[2] * c[i];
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
 * that state and the levels. One level gives Euler's method, and k of them the formula of order k with unequal steps.
 */
export function backwardDifference(levels: readonly TimeLevel[], time: number): { pace: number; past: Float64Array } {
  const weights = lagrange(levels, time).map((value, k) => value / (levels[k].time - time));
  return { pace: levels.reduce((sum, level) => sum + 1 / (time - level.time), 0), past: combination(levels, weights) };
}
