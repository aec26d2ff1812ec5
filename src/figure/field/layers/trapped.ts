// Fluid in a closed eddy never entered, so it has no residence time. It is drawn grey.
import { sample } from "../../../solver/fem/sampling";
import type { Point } from "../../../solver/geometry/vector";
import { contours } from "../../contour/isolines";
import { path, type Mark } from "../../marks";
import { memo, once } from "../../memo";
import type { Polyline } from "../../paths/polyline";
import { entry } from "../../sources";
import { OPEN_ENDED, type Half } from "../half";
import { ringsOf, type Canvas } from "./canvas";

const indicatorOf = once((values: Float64Array) => values.map((value) => (Number.isFinite(value) ? 0 : 1)));
const regions = memo<Polyline[]>();

/** 1 at the nodes that have no value, and 0 at the others. */
function indicator({ result }: Half, field: string): Float64Array | undefined {
  const values = field === OPEN_ENDED ? entry(result?.fields, field)?.values : undefined;
  return values && indicatorOf(values);
}

export function trappedRings(half: Half, field: string): Polyline[] {
  const marked = indicator(half, field);
  return marked ? regions(marked, "", () => contours(half.mesh, marked, [0.4])[0].above) : [];
}

export function isTrapped(half: Half, field: string, point: Point): boolean {
  const marked = indicator(half, field);
  return marked !== undefined && Math.abs(sample(half.mesh, marked, ...half.image(point))) > 1e-9;
}

export const trappedLayer = (canvas: Canvas, field: string): Mark =>
  path(
    ringsOf(canvas, (half) => trappedRings(half, field)),
    { fill: "#b9bdc5" },
  );
