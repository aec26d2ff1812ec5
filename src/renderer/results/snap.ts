import { boxOfMesh } from "../../figure/field/half";
import { sharpCorners } from "../../figure/contour/boundary";
import { roundStep } from "../../figure/frame/ticks";
import type { Viewport } from "../../figure/frame/viewport";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";

/** In pixels. */
const REACH = 7;

/**
 * The point of the case under a pixel, in round numbers. Each coordinate jumps to that of `partner`, of a corner or
 * of zero if it is near, so that a line easily lies along the axis or straight across the flow.
 */
export function snapped(pixel: Point, viewport: Viewport, mesh: Mesh, partner?: Point): Point {
  const exact = viewport.fromPixel(pixel);
  const beside = viewport.fromPixel([pixel[0] + 1, pixel[1] + 1]);
  const { left, right, bottom, top } = boxOfMesh(mesh);
  const magnets = [...(partner ? [partner] : []), ...sharpCorners(mesh), [0, 0], [left, bottom], [right, top]];
  return exact.map((value, k) => {
    const size = Math.abs(beside[k] - value);
    const step = roundStep(1.5 * size);
    const magnet = magnets.find((point) => Math.abs(point[k] - value) < REACH * size);
    return magnet?.[k] ?? Number((Math.round(value / step) * step).toPrecision(12));
  }) as Point;
}
