import type { Polyline } from "../../figure/paths/polyline";
import { distanceTo, flatten, type Curve } from "../../solver/geometry/curve";
import * as editing from "../../solver/geometry/editing";
import { encloses } from "../../solver/geometry/intersection";
import type { Circle, OutlineGeometry } from "../../solver/geometry/schema";
import { edgesOf, outlinesOf } from "../../solver/geometry/shape";
import type { Place } from "../../solver/geometry/validity";
import { advance, type Point } from "../../solver/geometry/vector";
import type { Segment } from "../../solver/problem/segments";
import type { Pointer } from "./canvas/drag";
import { tidy } from "./tools/snap";

/** A part of a free outline. A whole loop has the index 0. */
export interface Part extends Place {
  is: "vertex" | "edge" | "loop";
}

export type Selection = Part | { is: "boundary"; name: string };

export const partAt = (is: Part["is"], { loop, index }: Place): Part => ({ is, loop, index });
export const wholeLoop = (loop: number): Part => ({ is: "loop", loop, index: 0 });

export function circleOf({ holes }: OutlineGeometry, loop: number): Circle | undefined {
  const hole = holes?.[loop - 1];
  return Array.isArray(hole) ? undefined : hole;
}

export const lineOf = (curves: readonly Curve[]): Polyline => [
  ...curves.flatMap((curve) => flatten(curve).flat()),
  ...curves[curves.length - 1].to,
];

/** A vertex comes before an edge, and an edge before the inside of a hole. A circle has no edges of its own. */
export function partUnder(geometry: OutlineGeometry, { at, reach }: Pointer): Part | undefined {
  const vertex = editing.nearestVertex(geometry, at);
  if (vertex.distance <= reach) return partAt("vertex", vertex);
  const edge = editing.nearestEdge(geometry, at);
  if (edge.distance <= reach) return circleOf(geometry, edge.loop) ? wholeLoop(edge.loop) : partAt("edge", edge);
  const hole = outlinesOf(geometry).findIndex((outline, loop) => loop > 0 && encloses(edgesOf(outline), at));
  return hole > 0 ? wholeLoop(hole) : undefined;
}

export function boundaryUnder(segments: readonly Segment[], { at, reach }: Pointer): Selection | undefined {
  let [name, least] = ["", reach];
  for (const { from, to, boundary } of segments) {
    const gap = distanceTo({ from, to, bulge: 0 }, at);
    if (gap < least) [name, least] = [boundary, gap];
  }
  return least < reach ? { is: "boundary", name } : undefined;
}

/** The places of the edges that a selection covers. */
export const edgesIn = (geometry: OutlineGeometry, selection: Selection): Place[] =>
  outlinesOf(geometry).flatMap((outline, loop) =>
    outline.flatMap(({ boundary }, index) => {
      const covered =
        selection.is === "boundary"
          ? boundary === selection.name
          : loop === selection.loop &&
            (selection.is === "loop" || (selection.is === "edge" && index === selection.index));
      return covered ? [{ loop, index }] : [];
    }),
  );

/** The next part, or the one before: vertex, edge, vertex and so on, through every loop. */
export function neighbour(geometry: OutlineGeometry, selection: Selection | undefined, direction: 1 | -1): Part {
  const parts = outlinesOf(geometry).flatMap((outline, loop) =>
    circleOf(geometry, loop)
      ? [wholeLoop(loop)]
      : outline.flatMap((_, index) => [partAt("vertex", { loop, index }), partAt("edge", { loop, index })]),
  );
  const now = parts.findIndex(
    ({ is, loop, index }) => selection?.is === is && selection.loop === loop && selection.index === index,
  );
  return now < 0 ? parts[0] : parts[(now + direction + parts.length) % parts.length];
}

/** Sums such as 0.1 + 0.2 leave a trace in the last digit, which would show in the case. */
function tidied({ outline, holes }: OutlineGeometry, scale: number): OutlineGeometry {
  const point = (at: Point): Point => at.map((value) => (Math.abs(value) < 1e-12 * scale ? 0 : tidy(value))) as Point;
  const loop = (vertices: typeof outline): typeof outline => vertices.map((one) => ({ ...one, at: point(one.at) }));
  return {
    outline: loop(outline),
    ...(holes && {
      holes: holes.map((hole) => (Array.isArray(hole) ? loop(hole) : { ...hole, centre: point(hole.centre) })),
    }),
  };
}

export function movedPart(geometry: OutlineGeometry, part: Part, by: Point): OutlineGeometry {
  const moved = {
    vertex: () => editing.moveVertex(geometry, part, advance(editing.edgeAt(geometry, part).from, by, 1)),
    edge: () => editing.moveEdge(geometry, part, by),
    loop: () => editing.moveLoop(geometry, part.loop, by),
  }[part.is]();
  return tidied(moved, Math.hypot(...by));
}

/** A hole with too few vertices left goes altogether. Undefined means that the outline would. */
export function withoutPart(geometry: OutlineGeometry, part: Part): OutlineGeometry | undefined {
  const isWhole = part.is === "loop" || circleOf(geometry, part.loop);
  const rest = isWhole ? undefined : editing.deleteVertex(geometry, part);
  return rest ?? (part.loop > 0 ? editing.removeHole(geometry, part.loop) : undefined);
}
