import { curvatureOf, distanceTo, pointAt, sweepOf, type Curve } from "./curve";
import { advance, angleBetween, cross, direction, distance, dot, minus, type Point } from "./vector";

function frameOf(curve: Curve): { middle: Point; tangent: Point; normal: Point; curvature: number } {
  const tangent = direction(curve.from, curve.to);
  return { middle: pointAt(curve, 0.5), tangent, normal: [-tangent[1], tangent[0]], curvature: curvatureOf(curve) };
}

/**
 * The points of `curve` that cross or graze the whole line or circle of `other`.
 *
 * With m, T, N and κ the middle, tangent, normal and curvature, `other` is f(p) = κ' |p − m'|² / 2 − N'·(p − m') = 0
 * and `curve` is p(s) = m + (s T + κ s² N / 2) / w, with w = 1 + κ² s² / 4. Then w f(p(s)) is quadratic in s,
 * and lines need no case of their own.
 */
function meetings(curve: Curve, other: Curve): Point[] {
  const { middle, tangent, normal, curvature } = frameOf(curve);
  const target = frameOf(other);
  const offset = minus(middle, target.middle);
  const gradient = minus(advance([0, 0], offset, target.curvature), target.normal);
  const c = (target.curvature * dot(offset, offset)) / 2 - dot(target.normal, offset);
  const b = dot(gradient, tangent);
  const a = (c * curvature ** 2) / 4 + (curvature * dot(gradient, normal) + target.curvature) / 2;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const reach = (distance(curve.from, curve.to) * (1 + curve.bulge ** 2)) / 2;
  return [q / a, c / q, -b / (2 * a)]
    .filter((s) => Math.abs(s) <= reach * (1 + 1e-12))
    .map((s) => {
      const w = 1 + (curvature * s) ** 2 / 4;
      return advance(advance(middle, tangent, s / w), normal, (curvature * s * s) / (2 * w));
    });
}

/** Where two curves cross, or come within a tolerance of each other. */
export function contacts(a: Curve, b: Curve, tolerance: number): Point[] {
  return [
    ...[...meetings(a, b), a.from, a.to, pointAt(a, 0.5)].filter((point) => distanceTo(b, point) <= tolerance),
    ...[b.from, b.to].filter((point) => distanceTo(a, point) <= tolerance),
  ];
}

/** A quick proof that two curves do not meet: both are straight, and b lies well to one side of a. */
export function plainlyApart({ from, to, bulge }: Curve, b: Curve, tolerance: number): boolean {
  if (bulge !== 0 || b.bulge !== 0) return false;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const first = dx * (b.from[1] - from[1]) - dy * (b.from[0] - from[0]);
  const second = dx * (b.to[1] - from[1]) - dy * (b.to[0] - from[0]);
  const margin = tolerance * (Math.abs(dx) + Math.abs(dy));
  return Math.min(first, second) > margin || Math.max(first, second) < -margin;
}

/** How far a straight ray goes, beyond the tolerance, before it meets a curve. */
export function rayToCurve(ray: Curve, curve: Curve, tolerance: number): number {
  if (plainlyApart(ray, curve, tolerance)) return Infinity;
  const hits = meetings(ray, curve).filter((point) => distanceTo(curve, point) <= tolerance);
  return Math.min(...hits.map((point) => distance(ray.from, point)).filter((length) => length > tolerance));
}

/** Whether a point that is not on a loop lies within it. The angles that the edges subtend add up to a turn or to 0. */
export function encloses(loop: readonly Curve[], point: Point): boolean {
  let total = 0;
  for (const edge of loop) {
    const [a, b] = [minus(edge.from, point), minus(edge.to, point)];
    const angle = angleBetween(a, b);
    // Between an arc and its chord, the arc is seen the long way round.
    const behindChord = edge.bulge * (cross(a, b) || angle) < 0;
    const withinArc = behindChord && Math.abs(angle) > Math.PI - Math.abs(sweepOf(edge)) / 2;
    total += withinArc ? angle + 2 * Math.PI * Math.sign(edge.bulge) : angle;
  }
  return Math.abs(total) > Math.PI;
}
