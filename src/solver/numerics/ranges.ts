/** Cuts the numbers below `count` into runs of `length`. Each stops before its `last`, and the final one may be short. */
export function ranges(count: number, length: number): [first: number, last: number][] {
  return Array.from({ length: Math.ceil(count / length) }, (_, k) => [k * length, Math.min(count, (k + 1) * length)]);
}
