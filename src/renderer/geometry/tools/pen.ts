import { vertexAt, type Outline } from "../../../solver/geometry/outline";
import { samePoint, type Point } from "../../../solver/geometry/vector";

export type Pen = { is: "idle" } | { is: "drawing"; points: readonly Point[] };

/** Points arrive snapped. `back` takes the last one away. */
export type PenInput = { is: "point"; at: Point } | { is: "close" } | { is: "back" } | { is: "cancel" };

const IDLE: Pen = { is: "idle" };

/** Only the finished loop reaches the document, so it is one undo step. */
export function penStep(state: Pen, input: PenInput): { next: Pen; loop?: Outline } {
  if (state.is === "idle") return { next: input.is === "point" ? { is: "drawing", points: [input.at] } : state };
  const { points } = state;
  switch (input.is) {
    case "cancel":
      return { next: IDLE };
    case "back":
      return { next: points.length > 1 ? { ...state, points: points.slice(0, -1) } : IDLE };
    case "close":
      return points.length < 3 ? { next: state } : { next: IDLE, loop: points.map((at) => vertexAt(...at, "wall")) };
    case "point":
      if (samePoint(input.at, points[0])) return penStep(state, { is: "close" });
      if (samePoint(input.at, points[points.length - 1])) return { next: state };
      return { next: { ...state, points: [...points, input.at] } };
  }
}
