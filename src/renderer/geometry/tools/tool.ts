import type { DrawnGeometry } from "../../../solver/geometry/schema";
import type { Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import type { Selection } from "../selection";
import type { Snapped } from "./snap";

export interface Edit {
  geometry?: DrawnGeometry;
  selection?: Selection;
  snapped?: Snapped;
  /** A length to show beside the pointer. */
  reading?: { symbol: string; value: number; at: Point };
  /** How far the part that should seem to stand still has moved, for the view to follow. */
  drift?: Point;
}

/** What a press would take hold of. No geometry is the empty page. */
export type Tool = (geometry: DrawnGeometry | undefined, pointer: Pointer) => Grip<Edit> | undefined;
