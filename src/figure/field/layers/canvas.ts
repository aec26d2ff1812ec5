import type { Viewport } from "../../frame/viewport";
import { path, type Mark } from "../../marks";
import type { Polyline } from "../../paths/polyline";
import type { Style } from "../../style";
import type { Half } from "../half";

/** What every layer of a field figure draws on. */
export interface Canvas {
  halves: Half[];
  viewport: Viewport;
  style: Style;
}

/** The colour of lines over the field, and that of the faint casing that keeps them visible on every band. */
export interface Pen {
  colour: string;
  casing?: string;
}

/** What each half has, in pixels. */
export const linesOf = ({ halves, viewport }: Canvas, of: (half: Half, k: number) => Polyline[]): Polyline[] =>
  halves.flatMap((half, k) => viewport.lines(half.imageOfLines(of(half, k))));

/** Both halves share one path, so that no seam shows between them. */
export const ringsOf = ({ halves, viewport }: Canvas, of: (half: Half, k: number) => Polyline[]): Polyline[] =>
  halves.flatMap((half, k) => viewport.rings(half.imageOfLines(of(half, k))));

export function stroked(lines: Polyline[], { colour, casing }: Pen, width: number, style: Style): Mark[] {
  const under = casing ? [path(lines, { stroke: casing, width: width + 1.2 * style.line, opacity: 0.22 })] : [];
  return [...under, path(lines, { stroke: colour, width })];
}
