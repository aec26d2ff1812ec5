import { between, distance } from "../../solver/geometry/vector";
import { boundingBox, type Point } from "../../solver/mesh/mesh";
import type { Segment } from "../../solver/studies/flow/rim";

const rounded = (point: Point): Point => point.map((value) => Number(value.toPrecision(3))) as Point;

/** The middle of the widest stretch of fluid on the vertical line at x. */
function withinFluid(rim: readonly Segment[], x: number): Point {
  const heights = rim
    .filter(({ from, to }) => from[0] <= x !== to[0] <= x)
    .map(({ from, to }) => between(from, to, (x - from[0]) / (to[0] - from[0])))
    .sort((a, b) => a[1] - b[1]);
  const stretches = heights.flatMap((low, index): [Point, Point][] => (index % 2 ? [] : [[low, heights[index + 1]]]));
  const [widest] = stretches.sort((a, b) => distance(...b) - distance(...a));
  return widest ? rounded(between(...widest, 0.5)) : [0, 0];
}

/** Places for a new measure that lie in the fluid, so that it works before it is edited. */
export function likelyPlaces(rim: readonly Segment[]): Record<string, Point | string> {
  const { left, right } = boundingBox(rim.flatMap(({ from }) => from));
  const [from, at, to] = [0.25, 0.5, 0.75].map((share) => withinFluid(rim, left + share * (right - left)));
  const names = rim.map(({ boundary }) => boundary);
  const boundary = ["body", "lid", "wall", "bottom"].find((name) => names.includes(name)) ?? names[0] ?? "wall";
  return { from, at, to, near: at, boundary };
}
