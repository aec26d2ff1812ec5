import { between, distance, type Point } from "../../solver/geometry/vector";
import { boundingBox } from "../../solver/geometry/box";
import type { Segment } from "../../solver/problem/segments";

const rounded = (point: Point): Point => point.map((value) => Number(value.toPrecision(3))) as Point;

/** The middle of the widest stretch of fluid on the vertical line at x. */
function withinFluid(segments: readonly Segment[], x: number): Point {
  const heights = segments
    .filter(({ from, to }) => from[0] <= x !== to[0] <= x)
    .map(({ from, to }) => between(from, to, (x - from[0]) / (to[0] - from[0])))
    .sort((a, b) => a[1] - b[1]);
  const stretches = heights.flatMap((low, index): [Point, Point][] => (index % 2 ? [] : [[low, heights[index + 1]]]));
  const [widest] = stretches.sort((a, b) => distance(...b) - distance(...a));
  return widest ? rounded(between(...widest, 0.5)) : [0, 0];
}

/** Places for a new measure that lie in the fluid, so that it works before it is edited. */
export function likelyPlaces(segments: readonly Segment[]): Record<string, Point | string> {
  const { left, right } = boundingBox(segments.flatMap(({ from }) => from));
  const [from, at, to] = [0.25, 0.5, 0.75].map((share) => withinFluid(segments, left + share * (right - left)));
  const names = segments.map(({ boundary }) => boundary);
  const boundary = ["body", "lid", "wall", "bottom"].find((name) => names.includes(name)) ?? names[0] ?? "wall";
  return { from, at, to, near: at, boundary };
}
