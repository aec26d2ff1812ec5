export type Point = [x: number, y: number];

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** The point reached from `start` by `times` the vector `step`. */
export const advance = (start: Point, step: Point, times: number): Point => [
  start[0] + times * step[0],
  start[1] + times * step[1],
];

export const between = (a: Point, b: Point, fraction: number): Point => advance(a, minus(b, a), fraction);

export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** A quarter turn anticlockwise. */
export const leftOf = ([x, y]: Point): Point => [0 - y, x];

export function rotate([x, y]: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos * x - sin * y, sin * x + cos * y];
}

/** The angle from a to b, between −π and π, positive anticlockwise. */
export const angleBetween = (a: Point, b: Point): number => Math.atan2(cross(a, b), dot(a, b));

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
