/** The derivative at the newest point is `now` Y + `last` Y[x − h] + `older` Y[x − h − h₀]. */
export interface BackwardWeights {
  now: number;
  last: number;
  older: number;
}

/** Second order for a step h after a step h₀. An infinite h₀ leaves the two-point difference. */
export function backwardWeights(h: number, h0: number): BackwardWeights {
  const r = h / h0;
  return { now: (1 + 2 * r) / (1 + r) / h, last: -(1 + r) / h, older: (r * r) / (1 + r) / h };
}

/** Where a step of at most h from x ends: on `target` if within reach, and half way to it rather than just short. */
export function stepTowards(target: number, x: number, h: number): number {
  const remaining = target - x;
  if (remaining <= h * (1 + 1e-9)) return target;
  return x + Math.min(h, remaining / 2);
}

/** The places between `start` and `end` in order, and `end`. Of those within `gap` of each other, the last is kept. */
export function landingPoints(places: readonly number[], start: number, end: number, gap: number): number[] {
  const inside = places.filter((x) => x > start + gap && x < end).sort((a, b) => a - b);
  return [...inside.filter((x, i) => (inside[i + 1] ?? end) - x > gap), end];
}
