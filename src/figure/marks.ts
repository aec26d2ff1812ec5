import type { Point } from "../solver/geometry/vector";
import type { Polyline } from "./paths/polyline";

/** What a figure is made of, in pixels from its top left corner. */
export type Mark = PathMark | TextMark;

export interface PathMark {
  is: "path";
  lines: Polyline[];
  circles?: [x: number, y: number, radius: number][];
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

/** Text in one font, without markup. `at` is the middle of its left end, and `angle` turns it anticlockwise. */
export interface TextMark {
  is: "text";
  text: string;
  at: Point;
  size: number;
  italic: boolean;
  angle: number;
  colour: string;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

type Look = Omit<PathMark, "is" | "lines">;

export const path = (lines: Polyline[], look: Look): PathMark => ({ is: "path", lines, ...look });

// prettier-ignore
export const rectangleRing = ({ x, y, width, height }: Rectangle): Polyline =>
  [x, y, x + width, y, x + width, y + height, x, y + height, x, y];

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** With its first corner at the top. */
export function regularRing([x, y]: Point, radius: number, corners: number, turn = 0): Polyline {
  const angles = Array.from({ length: corners + 1 }, (_, k) => turn + (2 * Math.PI * (k % corners)) / corners);
  return angles.flatMap((angle) => [x + radius * Math.sin(angle), y - radius * Math.cos(angle)]);
}

/** A slender triangle with its tip at `tip`, pointing away from `tail`. */
export function arrowHead(tail: Point, [x, y]: Point, length: number): Polyline {
  const scale = length / (Math.hypot(x - tail[0], y - tail[1]) || 1);
  const [dx, dy] = [scale * (tail[0] - x), scale * (tail[1] - y)];
  return [x, y, x + dx - 0.28 * dy, y + dy + 0.28 * dx, x + dx + 0.28 * dy, y + dy - 0.28 * dx, x, y];
}
