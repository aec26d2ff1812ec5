import type { Range } from "../solver/figures";
import { clamp } from "../solver/geometry/vector";

/** The least and the greatest of the finite values that `accepts` lets through: [∞, −∞] if there is none. */
export function extent(values: ArrayLike<number>, accepts?: (value: number, index: number) => boolean): Range {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if ((value >= low && value <= high) || !Number.isFinite(value) || (accepts && !accepts(value, i))) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

export const union = (ranges: Range[]): Range =>
  ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);

export const magnitude = ([low, high]: Range): number => Math.max(Math.abs(low), Math.abs(high));

export const widened = ([low, high]: Range, part: number): Range => [
  low - part * (high - low),
  high + part * (high - low),
];

/** Beyond this, and below its inverse, the arithmetic of a layout would overflow. */
const LARGEST = 1e120;

/** A range that can be drawn, even of one value or of none. */
export function drawable(range: Range): Range {
  if (!(range[0] <= range[1])) return [0, 1];
  const [low, high] = range.map((end) => (Math.abs(end) < 1 / LARGEST ? 0 : clamp(end, -LARGEST, LARGEST)));
  if (high - low > 1e-9 * magnitude([low, high])) return [low, high];
  const room = Math.abs(low) / 10 || 1;
  return [low - room, high + room];
}
