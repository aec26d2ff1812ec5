import { pointAt, type Curve } from "../../solver/geometry/curve";
import { cross, dot, type Point } from "../../solver/geometry/vector";
import { fitArcs } from "./arc-fit";

/** An affine map of the plane: the images of the two unit vectors and of the origin. */
export interface Transform {
  x: Point;
  y: Point;
  origin: Point;
}

export const IDENTITY: Transform = { x: [1, 0], y: [0, 1], origin: [0, 0] };
/** The coordinates of an entity that is seen from behind, with its normal along −z. */
export const FROM_BEHIND: Transform = { ...IDENTITY, x: [-1, 0] };

export const apply = ({ x, y, origin }: Transform, [a, b]: Point): Point => [
  origin[0] + a * x[0] + b * y[0],
  origin[1] + a * x[1] + b * y[1],
];

/** `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  const linear: Transform = { ...outer, origin: [0, 0] };
  return { x: apply(linear, inner.x), y: apply(linear, inner.y), origin: apply(outer, inner.origin) };
}

/** An arc stays an arc unless the scales differ. Then it is part of an ellipse, and becomes several arcs. */
export function transformCurve(transform: Transform, curve: Curve): Curve[] {
  const { x, y } = transform;
  const distortion = Math.abs(dot(x, x) - dot(y, y)) + Math.abs(dot(x, y));
  if (curve.bulge !== 0 && distortion > 1e-9 * dot(x, x))
    return fitArcs((t) => apply(transform, pointAt(curve, t)), [0, 0.5, 1]);
  const bulge = curve.bulge && Math.sign(cross(x, y)) * curve.bulge;
  return [{ from: apply(transform, curve.from), to: apply(transform, curve.to), bulge }];
}
