import { boundingBox, type Box } from "./box";
import {
  advance,
  angleBetween,
  between,
  clamp,
  cross,
  direction,
  distance,
  dot,
  minus,
  rotate,
  type Point,
} from "./vector";

/** A straight line or a circular arc. The bulge is tan(arc angle / 4), positive anticlockwise. */
export interface Curve {
  from: Point;
  to: Point;
  bulge: number;
}

/** The angle through which the curve turns, positive anticlockwise. */
export const sweepOf = ({ bulge }: Curve): number => 4 * Math.atan(bulge);

/** Infinite for a straight line. */
export const radiusOf = ({ from, to, bulge }: Curve): number =>
  (distance(from, to) * (1 + bulge ** 2)) / (4 * Math.abs(bulge));

/** Positive where the curve turns left. */
export const curvatureOf = (curve: Curve): number => Math.sign(curve.bulge) / radiusOf(curve);

export function centreOf({ from, to, bulge }: Curve): Point {
  return advance(between(from, to, 0.5), [from[1] - to[1], to[0] - from[0]], (1 - bulge ** 2) / (4 * bulge));
}

export const lengthOf = (curve: Curve): number =>
  curve.bulge === 0 ? distance(curve.from, curve.to) : radiusOf(curve) * Math.abs(sweepOf(curve));

/** The point at the fraction t of the length. It is found from the chord, which stays accurate on very flat arcs. */
export function pointAt(curve: Curve, t: number): Point {
  if (t === 1) return curve.to;
  if (curve.bulge === 0) return between(curve.from, curve.to, t);
  const half = sweepOf(curve) / 2;
  return advance(curve.from, rotate(minus(curve.to, curve.from), half * (t - 1)), Math.sin(half * t) / Math.sin(half));
}

export const tangentAt = (curve: Curve, t: number): Point =>
  rotate(direction(curve.from, curve.to), sweepOf(curve) * (t - 0.5));

/** The stretch between two fractions of the length. */
export const partOf = (curve: Curve, start: number, end: number): Curve => ({
  from: pointAt(curve, start),
  to: pointAt(curve, end),
  bulge: Math.tan(Math.atan(curve.bulge) * (end - start)),
});

/** The fraction of the length at which the whole line or circle is nearest to a point. It may lie outside [0, 1]. */
export function projectOn(curve: Curve, point: Point): number {
  const offset = minus(point, pointAt(curve, 0.5));
  const tangent = direction(curve.from, curve.to);
  if (curve.bulge === 0) return 0.5 + dot(tangent, offset) / lengthOf(curve);
  const curvature = curvatureOf(curve);
  return 0.5 + Math.atan2(curvature * dot(tangent, offset), 1 - curvature * cross(tangent, offset)) / sweepOf(curve);
}

export const nearestFraction = (curve: Curve, point: Point): number => clamp(projectOn(curve, point), 0, 1);

export const distanceTo = (curve: Curve, point: Point): number =>
  distance(pointAt(curve, nearestFraction(curve, point)), point);

/** The area between the curve and its chord, with the sign of the bulge. */
export function segmentArea(curve: Curve): number {
  const sweep = sweepOf(curve);
  if (Math.abs(sweep) < 1e-4) return (distance(curve.from, curve.to) ** 2 * sweep) / 12;
  return (radiusOf(curve) ** 2 * (sweep - Math.sin(sweep))) / 2;
}

export function boxOf(curve: Curve): Box {
  const points = [...curve.from, ...curve.to];
  if (curve.bulge === 0) return boundingBox(points);
  // An arc is furthest out where its tangent lies along an axis.
  const chord = angleBetween([1, 0], minus(curve.to, curve.from));
  for (let quarter = -4; quarter <= 4; quarter++) {
    const t = 0.5 + ((quarter * Math.PI) / 2 - chord) / sweepOf(curve);
    if (t > 0 && t < 1) points.push(...pointAt(curve, t));
  }
  return boundingBox(points);
}

/** Points along the curve, without its end, so close that it turns by at most `turn` between two. For drawing. */
export function flatten(curve: Curve, turn = Math.PI / 48): Point[] {
  const pieces = Math.max(1, Math.ceil(Math.abs(sweepOf(curve)) / turn));
  return Array.from({ length: pieces }, (_, k) => pointAt(curve, k / pieces));
}
