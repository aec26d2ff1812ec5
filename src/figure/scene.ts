import type { Box } from "../solver/geometry/box";
import type { Point } from "../solver/geometry/vector";
import type { Frame } from "./frame/layout";
import type { Mark } from "./marks";

/** How a figure is being looked at, apart from its settings. */
export interface View {
  /** Where the user has panned and zoomed to, in the numbers of the case. */
  box?: Box;
  /** In the midst of a gesture, what is slow to draw may be left out. */
  moving?: boolean;
}

/** A line of the box that follows the cursor. The name is markup. */
export interface Reading {
  name: string;
  value: string;
}

/** A figure, laid out. */
export interface Scene {
  /** Absent from a drawing that has no axes. */
  frame?: Frame;
  height: number;
  /** What lies within the frame, and what is drawn over and around it. */
  content: Mark[];
  annotations: Mark[];
  grid?: boolean;
  /** The values at a pixel, or at the nearest point of a curve, whose pixel is then `at`. */
  read?(pixel: Point): { at?: Point; readings: Reading[] } | undefined;
}
