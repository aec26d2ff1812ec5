import { combined, type Combination } from "../../../solver/geometry/combining";
import { contacts, encloses } from "../../../solver/geometry/intersection";
import { addHole } from "../../../solver/geometry/editing";
import { holeOutline, vertexAt, type Circle, type Outline } from "../../../solver/geometry/outline";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { edgesOf, shapeOf, toleranceOf } from "../../../solver/geometry/shape";
import { distance } from "../../../solver/geometry/vector";
import { unusedName } from "../../state/edit";
import { edgeNames } from "../case-edits";
import { lineOf, wholeLoop } from "../selection";
import { anchorsOf, snap, snappedLength } from "./snap";
import type { Edit, Tool } from "./tool";

/** Undefined if it meets an edge of the fluid, or surrounds one. */
function isInFluid(geometry: OutlineGeometry, loop: Outline | Circle): boolean | undefined {
  const [shape, edges] = [shapeOf(geometry), edgesOf(holeOutline(loop))];
  const tolerance = toleranceOf(shape);
  const meets = shape.loops.flat().some((edge) => edges.some((own) => contacts(edge, own, tolerance).length > 0));
  if (meets || shape.loops.some(([{ from }]) => encloses(edges, from))) return undefined;
  return shape.loops.every((other, k) => encloses(other, edges[0].from) === (k === 0));
}

export function withLoopCombined(geometry: OutlineGeometry, loop: Outline | Circle, combination: Combination): Edit {
  const result = combined(geometry, loop, combination);
  return "problem" in result ? { geometry, ...result } : { geometry: result, selection: null };
}

/** The first loop is the outline. One that is cut from within the fluid gets a name, so that its force can be measured. */
export function withLoopAdded(
  geometry: OutlineGeometry | undefined,
  loop: Outline | Circle,
  combination: Combination,
): Edit {
  if (!geometry) return { geometry: { outline: holeOutline(loop) } };
  const ghost = lineOf(edgesOf(holeOutline(loop)));
  const isInside = isInFluid(geometry, loop);
  if (isInside === undefined) return { ...withLoopCombined(geometry, loop, combination), ghost };
  if (!isInside) return { geometry, ghost, problem: "The new shape must overlap the fluid." };
  if (combination === "unite")
    return { geometry, ghost, problem: "That is fluid already. To make a hole, choose Subtract." };
  const boundary = unusedName("body", edgeNames(geometry));
  const hole = Array.isArray(loop) ? loop.map((vertex) => ({ ...vertex, boundary })) : { ...loop, boundary };
  const holed = addHole(geometry, hole);
  return { geometry: holed, selection: wholeLoop(holed.holes?.length ?? 0) };
}

export const rectangleTool: Tool = (geometry, pointer, { combination }) => ({
  cursor: "crosshair",
  drag(to) {
    const anchors = anchorsOf(geometry);
    const snapped = snap(to, anchors);
    const [[a, b], [c, d]] = [snap(pointer, anchors).at, snapped.at];
    if (a === c || b === d) return;
    const corners = [vertexAt(a, b, "wall"), vertexAt(c, b, "wall"), vertexAt(c, d, "wall"), vertexAt(a, d, "wall")];
    return { ...withLoopAdded(geometry, corners, combination), snapped };
  },
});

export const circleTool: Tool = (geometry, pointer, { combination }) => ({
  cursor: "crosshair",
  drag(to) {
    const centre = snap(pointer, anchorsOf(geometry)).at;
    const radius = snappedLength(distance(centre, to.at), to, 2);
    if (radius === 0) return;
    const reading = { symbol: "R", value: radius, at: to.at };
    return { ...withLoopAdded(geometry, { centre, radius, boundary: "wall" }, combination), reading };
  },
});
