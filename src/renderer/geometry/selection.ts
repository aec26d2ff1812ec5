import { contains, type Polyline } from "../../figure/paths/polyline";
import type { Box } from "../../solver/geometry/box";
import { distanceTo, flatten, type Curve } from "../../solver/geometry/curve";
import * as editing from "../../solver/geometry/editing";
import { encloses } from "../../solver/geometry/intersection";
import type { Circle, OutlineGeometry } from "../../solver/geometry/schema";
import { edgesOf, outlinesOf } from "../../solver/geometry/shape";
import type { Place } from "../../solver/geometry/validity";
import type { Segment } from "../../solver/problem/segments";
import type { Pointer } from "./canvas/drag";

/** A part of a free outline. A whole loop has the index 0. */
export interface Part extends Place {
  is: "vertex" | "edge" | "loop";
}

export type Selection = Part | { is: "several"; parts: Part[] } | { is: "boundary"; name: string };

export const partsOf = (selection?: Selection): Part[] =>
  !selection || selection.is === "boundary" ? [] : selection.is === "several" ? selection.parts : [selection];

export const selectionOf = (parts: Part[]): Selection | undefined =>
  parts.length > 1 || (parts[0]?.is === "loop" && parts[0].loop === 0) ? { is: "several", parts } : parts[0];

export const isSamePart = (a: Part, b: Part): boolean => a.is === b.is && a.loop === b.loop && a.index === b.index;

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

/** A vertex comes before an edge, and an edge before the inside of a hole. A fillet is part of its vertex. */
export function partUnder(geometry: OutlineGeometry, { at, reach }: Pointer): Part | undefined {
  const vertex = editing.nearestVertex(geometry, at);
  if (vertex.distance <= reach) return partAt("vertex", vertex);
  const edge = editing.nearestEdge(geometry, at);
  if (edge.distance <= reach)
    return circleOf(geometry, edge.loop) ? wholeLoop(edge.loop) : partAt(edge.cut ? "vertex" : "edge", edge);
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
          : partsOf(selection).some(
              (part) => part.loop === loop && (part.is === "loop" || (part.is === "edge" && part.index === index)),
            );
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

/** The vertices that move with some parts, each once. */
export function verticesIn(geometry: OutlineGeometry, parts: readonly Part[]): Place[] {
  const outlines = outlinesOf(geometry);
  const places = parts.flatMap(({ is, loop, index }) => {
    const ends = is === "edge" ? [index, (index + 1) % outlines[loop].length] : [index];
    return (is === "loop" ? [...outlines[loop].keys()] : ends).map((end) => ({ loop, index: end }));
  });
  return [...new Map(places.map((place) => [`${place.loop} ${place.index}`, place])).values()];
}

/** The vertices in a box, and as one part each loop that is wholly in it. */
export const partsWithin = (geometry: OutlineGeometry, box: Box): Part[] =>
  outlinesOf(geometry).flatMap((outline, loop) => {
    const inside = outline.flatMap(({ at }, index) =>
      contains(box, ...at) ? [partAt("vertex", { loop, index })] : [],
    );
    return inside.length === outline.length ? [wholeLoop(loop)] : circleOf(geometry, loop) ? [] : inside;
  });

/** A hole with too few vertices left goes altogether. Undefined means that the outline would. */
function withoutPart(geometry: OutlineGeometry, part: Part): OutlineGeometry | undefined {
  const isWhole = part.is === "loop" || circleOf(geometry, part.loop);
  const rest = isWhole ? undefined : editing.deleteVertex(geometry, part);
  return rest ?? (part.loop > 0 ? editing.removeHole(geometry, part.loop) : undefined);
}

/** From the last to the first, so that those still to go keep their places. */
export function withoutParts(geometry: OutlineGeometry, parts: readonly Part[]): OutlineGeometry | undefined {
  let rest: OutlineGeometry | undefined = geometry;
  let last: Part | undefined;
  for (const part of parts.toSorted((a, b) => b.loop - a.loop || b.index - a.index)) {
    const holes: number | undefined = rest?.holes?.length;
    const isGone = last?.loop === part.loop && (last.is === "loop" || last.index === part.index);
    if (!rest || isGone) continue;
    rest = withoutPart(rest, part);
    last = rest?.holes?.length === holes ? part : wholeLoop(part.loop);
  }
  return rest;
}
