import type { Point } from "../geometry/vector";
import type { Condition, VelocityField } from "../boundaries/condition";

/** The inlet's ends, and whether each is on a line of symmetry. */
export interface InletSpan {
  bottom: number;
  top: number;
  mirrored: [bottom: boolean, top: boolean];
}

/** The velocity on an inlet that faces along x. A mean velocity gives the developed flow of a constant viscosity. */
export function inletVelocity(condition: Condition, span: InletSpan): VelocityField {
  if (condition.velocity) return condition.velocity;
  const height = span.top - span.bottom;
  const shape = (s: number): number => {
    if (span.mirrored[0]) return span.mirrored[1] ? 1 : 1.5 * (1 - s * s);
    return span.mirrored[1] ? 1.5 * s * (2 - s) : 6 * s * (1 - s);
  };
  return (_x, y, t) => [(condition.meanVelocity?.(t, height) ?? 0) * shape((y - span.bottom) / height), 0];
}

const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/** The mean velocity between two points, exact for a cubic profile. */
export function meanVelocity(velocity: VelocityField, [from, to]: [Point, Point], t: number): Point {
  const [a, b] = GAUSS.map((s) => velocity(from[0] + s * (to[0] - from[0]), from[1] + s * (to[1] - from[1]), t));
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** ∂u/∂y at a point of the inlet, from a parabola through three points inside it. */
export function inletShearRate(velocity: VelocityField, [x, y]: Point, { bottom, top }: InletSpan): number {
  const step = 1e-4 * (top - bottom);
  const centre = Math.min(Math.max(y, bottom + 2 * step), top - 2 * step);
  const [below, at, above] = [-1, 0, 1].map((k) => velocity(x, centre + k * step, 0)[0]);
  return (above - below) / (2 * step) + ((y - centre) * (above - 2 * at + below)) / step ** 2;
}
