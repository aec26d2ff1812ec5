import { tidy } from "../../../solver/geometry/dimensions/formulas";
import type { DrawnGeometry } from "../../../solver/geometry/schema";
import { outlinesOf } from "../../../solver/geometry/shape";
import { distance, samePoint, type Point } from "../../../solver/geometry/vector";
import type { Pointer } from "../canvas/drag";

export interface Snapped {
  at: Point;
  /** The points with which it is in line. */
  guides: Point[];
}

export const rounded = (value: number, step: number): number => tidy(Math.round(value / step) * step);

/** A length in whole steps of the grid, divided by `parts`. Even a free one has no more digits than a pixel gives. */
export const snappedLength = (value: number, { grid, free }: Pointer, parts = 1): number =>
  rounded(value, free ? grid / 100 : grid / parts);

/** The points to snap to: every vertex, and the centre of each circle, but for those that are on the move. */
export function anchorsOf(geometry: DrawnGeometry | undefined, moving: readonly Point[] = []): Point[] {
  if (!geometry) return [];
  const holes = "outline" in geometry ? (geometry.holes ?? []) : [];
  const centres = holes.flatMap((hole) => (Array.isArray(hole) ? [] : [hole.centre]));
  const vertices = outlinesOf(geometry).flatMap((outline) => outline.map(({ at }) => at));
  const keys = new Set(moving.map(String));
  return [...vertices, ...centres].filter((point) => !keys.has(String(point)));
}

function nearest(points: readonly Point[], gap: (point: Point) => number, within: number): Point | undefined {
  let [best, least]: [Point | undefined, number] = [undefined, within];
  for (const point of points) if (gap(point) < least) [best, least] = [point, gap(point)];
  return best;
}

/** To a vertex if one is near. Otherwise x and y each come into line with a vertex, or else with the grid. */
export function snap(pointer: Pointer, anchors: readonly Point[]): Snapped {
  const { at, reach, free } = pointer;
  const candidates = free ? [] : anchors;
  const vertex = nearest(candidates, (anchor) => distance(anchor, at), reach);
  if (vertex) return { at: vertex, guides: [vertex] };
  const inLine = [0, 1].map((k) => nearest(candidates, (anchor) => Math.abs(anchor[k] - at[k]), 0.6 * reach));
  const [x, y] = inLine.map((anchor, k) => anchor?.[k] ?? snappedLength(at[k], pointer));
  return { at: [x, y], guides: inLine.filter((anchor): anchor is Point => !!anchor && !samePoint(anchor, [x, y])) };
}
