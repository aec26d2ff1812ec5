import { tidy } from "../../../solver/geometry/dimensions/formulas";
import { vertexAt, type Outline } from "../../../solver/geometry/outline";
import { angleBetween, distance, minus, rotate, samePoint, type Point } from "../../../solver/geometry/vector";

export type Pen = { is: "idle" } | { is: "drawing"; points: readonly Point[] };

/** Points arrive snapped. `back` takes the last one away. */
export type PenInput = { is: "point"; at: Point } | { is: "close" } | { is: "back" } | { is: "cancel" };

const IDLE: Pen = { is: "idle" };

/** The length of a stroke, and its angle from the x axis in degrees. */
export interface Stroke {
  length: number;
  angle: number;
}

export const strokeBetween = (from: Point, to: Point): Stroke => ({
  length: distance(from, to),
  angle: (angleBetween([1, 0], minus(to, from)) * 180) / Math.PI,
});

/** A level or upright stroke is exactly so. */
export function endOf(from: Point, { length, angle }: Stroke): Point {
  const step = rotate([length, 0], (angle * Math.PI) / 180);
  const isNothing = (value: number): boolean => Math.abs(value) < 1e-12 * length;
  return from.map((start, k) =>
    isNothing(step[k]) ? start : isNothing(start + step[k]) ? 0 : tidy(start + step[k]),
  ) as Point;
}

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
      if (distance(input.at, points[0]) <= 1e-9 * distance(input.at, points[points.length - 1]))
        return penStep(state, { is: "close" });
      if (samePoint(input.at, points[points.length - 1])) return { next: state };
      return { next: { ...state, points: [...points, input.at] } };
  }
}
