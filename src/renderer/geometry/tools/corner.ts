import { roundStep } from "../../../figure/frame/ticks";
import { lengthOf, sweepOf, tangentAt } from "../../../solver/geometry/curve";
import * as editing from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { edgesOf, outlinesOf, type Edge } from "../../../solver/geometry/shape";
import type { Place } from "../../../solver/geometry/validity";
import { advance, angleBetween, distance } from "../../../solver/geometry/vector";
import { partAt } from "../selection";
import { snappedLength } from "./snap";
import type { Edit, Tool } from "./tool";

export type Cut = "fillet" | "chamfer";

const STRAIGHT = 1e-6;

/** The edge before a place, its own, and the one after. */
function edgesAt(geometry: OutlineGeometry, { loop, index }: Place): Edge[] {
  const edges = edgesOf(outlinesOf(geometry)[loop]);
  return [-1, 0, 1].map((offset) => edges[(index + offset + edges.length) % edges.length]);
}

const turnBetween = (a: Edge, b: Edge): number => Math.abs(angleBetween(tangentAt(a, 1), tangentAt(b, 0)));

export function isCorner(geometry: OutlineGeometry, place: Place): boolean {
  const [before, after] = edgesAt(geometry, place);
  return turnBetween(before, after) > STRAIGHT;
}

/** Selects the new edge. Undefined if the cut does not fit. */
export function cutCorner(geometry: OutlineGeometry, place: Place, cut: Cut, size: number): Edit | undefined {
  const result = editing[cut](geometry, place, size);
  if (!result) return;
  const [before, after] = edgesAt(geometry, place);
  // A cut that uses up the edge before it takes that edge's place.
  const edges = edgesOf(outlinesOf(result)[place.loop]);
  const kept = edges.find(({ from }) => distance(from, before.from) < 1e-6 * lengthOf(before));
  const usedUp = kept && Math.abs(angleBetween(tangentAt(kept, 1), tangentAt(before, 1))) > STRAIGHT && !before.bulge;
  const index = kept ? (kept.index + (usedUp ? 0 : 1)) % edges.length : Math.min(after.index, edges.length - 1);
  return { geometry: result, selection: partAt("edge", { loop: place.loop, index }) };
}

/** A click cuts a modest piece off. In a drag, the pointer's distance from the corner is the size. */
export const cornerTool =
  (cut: Cut): Tool =>
  (geometry, pointer) => {
    if (!geometry) return;
    const outline = editing.toOutline(geometry);
    const corner = editing.nearestVertex(outline, pointer.at);
    if (corner.distance > 2 * pointer.reach || !isCorner(outline, corner)) return;
    const [before, after] = edgesAt(outline, corner);
    const room = Math.min(lengthOf(before), lengthOf(after));
    const largest = cut === "fillet" ? room / Math.tan(turnBetween(before, after) / 2) : room;
    return {
      cursor: "pointer",
      click: () => cutCorner(outline, corner, cut, roundStep(Math.min(room, largest) / 5)),
      drag(to) {
        const size = Math.min(snappedLength(distance(to.at, corner.at), to, 2), largest);
        if (size === 0) return { geometry: outline, selection: partAt("vertex", corner) };
        const edit = cutCorner(outline, corner, cut, size);
        return edit && { ...edit, reading: { symbol: cut === "fillet" ? "R" : "C", value: size, at: to.at } };
      },
    };
  };

/** The corner that an arc rounds, if it is a fillet between two straight edges. */
export function sharpened(
  geometry: OutlineGeometry,
  place: Place,
): { geometry: OutlineGeometry; corner: Place } | undefined {
  const [before, arc, after] = edgesAt(geometry, place);
  const sweep = Math.abs(sweepOf(arc));
  const isTangent = turnBetween(before, arc) < STRAIGHT && turnBetween(arc, after) < STRAIGHT;
  if (!isTangent || before.bulge || after.bulge || sweep === 0 || sweep > 0.99 * Math.PI) return;
  const at = advance(arc.from, tangentAt(before, 1), distance(arc.from, arc.to) / (2 * Math.cos(sweep / 2)));
  const rest = editing.deleteVertex(editing.moveVertex(geometry, { ...place, index: after.index }, at), place);
  const corner = { loop: place.loop, index: after.index === 0 ? 0 : place.index };
  return rest && { geometry: rest, corner };
}
