import { addHole, toOutline } from "../../../solver/geometry/editing";
import { holeOutline, vertexAt, type Circle, type Outline } from "../../../solver/geometry/outline";
import type { DrawnGeometry } from "../../../solver/geometry/schema";
import { distance } from "../../../solver/geometry/vector";
import { unusedName } from "../../state/edit";
import { edgeNames } from "../case-edits";
import { wholeLoop } from "../selection";
import { anchorsOf, snap, snappedLength } from "./snap";
import type { Edit, Tool } from "./tool";

/** The first loop is the outline. Any later one is a hole with a name of its own, so that its force can be measured. */
export function withLoopAdded(geometry: DrawnGeometry | undefined, loop: Outline | Circle): Edit {
  if (!geometry) return { geometry: { outline: holeOutline(loop) } };
  const boundary = unusedName("body", edgeNames(geometry));
  const hole = Array.isArray(loop) ? loop.map((vertex) => ({ ...vertex, boundary })) : { ...loop, boundary };
  const holed = addHole(toOutline(geometry), hole);
  return { geometry: holed, selection: wholeLoop(holed.holes?.length ?? 0) };
}

export const rectangleTool: Tool = (geometry, pointer) => ({
  cursor: "crosshair",
  drag(to) {
    const anchors = anchorsOf(geometry);
    const snapped = snap(to, anchors);
    const [[a, b], [c, d]] = [snap(pointer, anchors).at, snapped.at];
    if (a === c || b === d) return;
    const corners = [vertexAt(a, b, "wall"), vertexAt(c, b, "wall"), vertexAt(c, d, "wall"), vertexAt(a, d, "wall")];
    return { ...withLoopAdded(geometry, corners), snapped };
  },
});

export const circleTool: Tool = (geometry, pointer) => ({
  cursor: "crosshair",
  drag(to) {
    const centre = snap(pointer, anchorsOf(geometry)).at;
    const radius = snappedLength(distance(centre, to.at), to, 2);
    if (radius === 0) return;
    const reading = { symbol: "R", value: radius, at: to.at };
    return { ...withLoopAdded(geometry, { centre, radius, boundary: "wall" }), reading };
  },
});
