import { roundStep } from "../../../figure/frame/ticks";
import { clippedLine, clippedRing, pointsOf, type Polyline } from "../../../figure/paths/polyline";
import { clamp, type Point } from "../../../solver/geometry/vector";
import type { Box } from "../../../solver/geometry/box";

export interface Size {
  width: number;
  height: number;
}

/** A window on the plane, at true aspect. y runs up in the plane, and down in pixels. */
export interface View extends Size {
  centre: Point;
  /** Pixels to a unit of length. */
  scale: number;
}

/** Pixels left round a framed shape, for its dimensions and names. */
const MARGIN = { x: 96, y: 72 };
/** The fewest pixels between two grid lines, near enough. */
const GRID_PIXELS = 14;

export const toPixel = ({ centre, scale, width, height }: View, [x, y]: Point): Point => [
  width / 2 + scale * (x - centre[0]),
  height / 2 - scale * (y - centre[1]),
];

export const toPlane = ({ centre, scale, width, height }: View, [x, y]: Point): Point => [
  centre[0] + (x - width / 2) / scale,
  centre[1] - (y - height / 2) / scale,
];

export function framing({ left, right, bottom, top }: Box, { width, height }: Size): View {
  const room = (size: number, margin: number): number => Math.max(size - 2 * margin, size / 2, 1);
  const scale = Math.min(room(width, MARGIN.x) / (right - left), room(height, MARGIN.y) / (top - bottom));
  return { centre: [(left + right) / 2, (bottom + top) / 2], scale: Number.isFinite(scale) ? scale : 1, width, height };
}

export const panned = (view: View, [dx, dy]: Point): View => ({
  ...view,
  centre: [view.centre[0] - dx / view.scale, view.centre[1] + dy / view.scale],
});

/** The point under the pixel `about` stays there. */
export function zoomed(view: View, factor: number, about: Point, [least, most] = [0, Infinity]): View {
  const closer = { ...view, scale: clamp(view.scale * factor, least, most) };
  const [x, y] = toPixel(closer, toPlane(view, about));
  return panned(closer, [about[0] - x, about[1] - y]);
}

/** The part of the plane on show, with a margin in pixels. */
export function visibleBox(view: View, margin = 0): Box {
  const [left, top] = toPlane(view, [-margin, -margin]);
  const [right, bottom] = toPlane(view, [view.width + margin, view.height + margin]);
  return { left, right, bottom, top };
}

export const gridStep = ({ scale }: View): number => roundStep(GRID_PIXELS / scale);

/** SVG path data through pixels. */
export const pixelPath = (lines: readonly Point[][]): string =>
  lines.map((line) => line.map(([x, y], k) => `${k ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("")).join("");

const projectedPath = (view: View, lines: Polyline[]): string =>
  pixelPath(lines.map((line) => pointsOf(line).map((point) => toPixel(view, point))));

/** Lines are cut off just outside the view, since a browser draws even the dashes that lie a mile away. */
export function linePath(view: View, lines: readonly Polyline[]): string {
  const box = visibleBox(view, 8);
  const visible = lines.flatMap((line) => clippedLine(line, box));
  return projectedPath(view, visible);
}

export function areaPath(view: View, rings: readonly Polyline[]): string {
  const box = visibleBox(view, 8);
  const visible = rings.map((ring) => clippedRing(ring, box));
  return projectedPath(view, visible);
}
