import { pointAt, radiusOf } from "../../../solver/geometry/curve";
import { bendEdge, edgeAt, insertVertex, moveVertex, nearestEdge, toOutline } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { outlinesOf } from "../../../solver/geometry/shape";
import { advance, minus, type Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import { circleOf, movedPart, partAt, partUnder, wholeLoop, type Part } from "../selection";
import { anchorsOf, snap } from "./snap";
import type { Edit, Tool } from "./tool";

/** The points that move with a part. The first is the one that snaps. */
function pointsOf(geometry: OutlineGeometry, part: Part): Point[] {
  const { from, to } = edgeAt(geometry, part);
  const circle = circleOf(geometry, part.loop);
  if (part.is === "vertex") return [from];
  if (part.is === "edge") return [from, to];
  return [...(circle ? [circle.centre] : []), ...outlinesOf(geometry)[part.loop].map(({ at }) => at)];
}

/** It keeps to the line on which it began, until the pointer clearly leaves it. */
function moveGrip(geometry: OutlineGeometry, part: Part, start: Pointer): Grip<Edit> {
  const selection = circleOf(geometry, part.loop) ? wholeLoop(part.loop) : part;
  return {
    cursor: "move",
    press: { selection },
    drag(to) {
      const moving = pointsOf(geometry, part);
      const by = minus(to.at, start.at);
      const { at, guides } = snap({ ...to, at: advance(moving[0], by, 1) }, anchorsOf(geometry, moving));
      const held = at.map((value, k) => (!to.free && Math.abs(by[k]) < to.reach / 2 ? moving[0][k] : value)) as Point;
      return {
        geometry:
          part.is === "vertex" ? moveVertex(geometry, part, held) : movedPart(geometry, part, minus(held, moving[0])),
        snapped: { at: held, guides },
      };
    },
  };
}

export const moveTool: Tool = (geometry, pointer) => {
  if (!geometry || "template" in geometry) return;
  const part = partUnder(geometry, pointer);
  return part && moveGrip(geometry, part, pointer);
};

/** Adds a vertex to the edge under the pointer, and takes hold of it. */
export const splitTool: Tool = (geometry, pointer) => {
  const outline = geometry && toOutline(geometry);
  const edge = outline && partUnder(outline, pointer);
  if (!outline || edge?.is !== "edge") return;
  const { at } = snap(pointer, anchorsOf(outline));
  const inserted = insertVertex(outline, edge, at);
  const vertex: Part = { is: "vertex", loop: edge.loop, index: edge.index + 1 };
  const split = movedPart(inserted, vertex, [0, 0]);
  return { ...moveGrip(split, vertex, pointer), cursor: "copy", press: { geometry: split, selection: vertex } };
};

/** The bulges of a quarter and a half of a circle, at which an arc catches. */
const ROUND_BULGES = [Math.SQRT2 - 1, 1].flatMap((bulge) => [bulge, -bulge]);

export function withBulge(geometry: OutlineGeometry, { loop, index }: Part, bulge: number): OutlineGeometry {
  const vertices = outlinesOf(geometry)[loop];
  const bent = vertices.with(index, { ...vertices[index], bulge });
  return loop === 0 ? { ...geometry, outline: bent } : { ...geometry, holes: geometry.holes?.with(loop - 1, bent) };
}

export const bendTool: Tool = (geometry, pointer) => {
  if (!geometry) return;
  const outline = toOutline(geometry);
  const nearest = nearestEdge(outline, pointer.at);
  if (nearest.distance > pointer.reach) return;
  const selection = partAt("edge", nearest);
  return {
    cursor: "move",
    press: { selection },
    drag({ at, reach, free }) {
      const arc = edgeAt(bendEdge(outline, selection, at, free ? 0 : reach), selection);
      const catches = (bulge: number): boolean =>
        Math.hypot(...minus(pointAt({ ...arc, bulge }, 0.5), pointAt(arc, 0.5))) < reach / 2;
      const bulge = (!free && arc.bulge !== 0 && ROUND_BULGES.find(catches)) || arc.bulge;
      const reading = bulge === 0 ? undefined : { symbol: "R", value: radiusOf({ ...arc, bulge }), at };
      return { geometry: withBulge(outline, selection, bulge), reading };
    },
  };
};
