import type { Polyline } from "../../../figure/paths/polyline";
import type { Combination } from "../../../solver/geometry/combining";
import type { Values } from "../../../solver/geometry/dimensions/formulas";
import type { DrawnGeometry, OutlineGeometry } from "../../../solver/geometry/schema";
import type { Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import type { Selection } from "../selection";
import type { Snapped } from "./snap";

export interface Edit {
  geometry?: DrawnGeometry;
  /** Present if the geometry has changed by its parameters alone. */
  parameters?: Values;
  /** Null leaves nothing selected. */
  selection?: Selection | null;
  /** Why the edit cannot be made. */
  problem?: string;
  /** A line that is shown only during the gesture. */
  ghost?: Polyline;
  snapped?: Snapped;
  /** A length to show beside the pointer. */
  reading?: { symbol: string; value: number; at: Point };
  /** How far the part that should seem to stand still has moved, for the view to follow. */
  drift?: Point;
}

/** The state of the drawing, on which some tools depend. */
export interface Settings {
  values: Values;
  selection?: Selection;
  /** What a new loop does to the fluid. */
  combination: Combination;
}

/** What a press would take hold of. No geometry is the empty page, and a template comes as an outline. */
export type Tool = (
  geometry: OutlineGeometry | undefined,
  pointer: Pointer,
  settings: Settings,
) => Grip<Edit> | undefined;
