/** `intervals` + 1 equally spaced numbers, with both ends exact. */
export const evenlySpaced = (from: number, to: number, intervals: number): Float64Array =>
  Float64Array.from({ length: intervals + 1 }, (_, i) => (i === intervals ? to : from + ((to - from) * i) / intervals));

/** At most `limit` of the indices below `count`, evenly spread, with the first and the last. */
export function spreadIndices(count: number, limit: number): number[] {
  const kept = Math.min(count, limit);
  return Array.from({ length: kept }, (_, i) => i && Math.round((i * (count - 1)) / (kept - 1)));
}

export function extremes(values: ArrayLike<number>): { minimum: number; maximum: number } {
  let [minimum, maximum] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < minimum) minimum = values[i];
    if (values[i] > maximum) maximum = values[i];
  }
  return { minimum, maximum };
}

/** NaN if any value is. */
export function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** Keeps an even sample of a sequence of unknown length: at most `limit` items, and the last besides. */
export class RunningSample<Item> {
  private kept: Item[] = [];
  private latest: Item[] = [];
  private count = 0;
  private stride = 1;

  constructor(private readonly limit: number) {}

  add(item: Item): void {
    const isKept = this.count++ % this.stride === 0;
    this.latest = isKept ? [] : [item];
    if (!isKept || this.kept.push(item) <= this.limit) return;
    if (this.kept.length % 2 === 0) this.latest = [item];
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  get items(): Item[] {
    return [...this.kept, ...this.latest];
  }
}
