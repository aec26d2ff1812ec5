import { pointAt, radiusOf } from "../../../solver/geometry/curve";
import { bendEdge, edgeAt, insertVertex, nearestEdge, withBulge } from "../../../solver/geometry/editing";
import { minus } from "../../../solver/geometry/vector";
import { partAt, partUnder } from "../selection";
import { moveGrip } from "./select";
import { anchorsOf, snap } from "./snap";
import type { Tool } from "./tool";

/** Adds a vertex to the edge under the pointer, and takes hold of it. */
export const splitTool: Tool = (geometry, pointer) => {
  const edge = geometry && partUnder(geometry, pointer);
  if (!geometry || edge?.is !== "edge") return;
  const vertex = partAt("vertex", { loop: edge.loop, index: edge.index + 1 });
  const inserted = insertVertex(geometry, edge, snap(pointer, anchorsOf(geometry)).at);
  return { ...moveGrip(inserted, [vertex], pointer), cursor: "copy", press: { geometry: inserted, selection: vertex } };
};

/** The bulges of a quarter and a half of a circle, at which an arc catches. */
const ROUND_BULGES = [Math.SQRT2 - 1, 1].flatMap((bulge) => [bulge, -bulge]);

export const bendTool: Tool = (outline, pointer) => {
  if (!outline) return;
  const nearest = nearestEdge(outline, pointer.at);
  if (nearest.distance > pointer.reach || nearest.cut) return;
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
