import type { Point } from "../../../solver/geometry/vector";
import type { Viewport } from "../../frame/viewport";
import { path, type Mark } from "../../marks";
import type { Polyline } from "../../paths/polyline";
import { isWithin, splitBy } from "../../paths/regions";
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
  /** Within an odd number of these rings of pixels, the pen has another colour. */
  turns?: { rings: Polyline[]; colour: string };
}

/** What each half has, in pixels. */
export const linesOf = ({ halves, viewport }: Canvas, of: (half: Half, k: number) => Polyline[]): Polyline[] =>
  halves.flatMap((half, k) => viewport.lines(half.imageOfLines(of(half, k))));

/** Both halves share one path, so that no seam shows between them. */
export const ringsOf = ({ halves, viewport }: Canvas, of: (half: Half, k: number) => Polyline[]): Polyline[] =>
  halves.flatMap((half, k) => viewport.rings(half.imageOfLines(of(half, k))));

export function stroked(lines: Polyline[], pen: Pen, width: number, style: Style, dash?: number[]): Mark[] {
  const { colour, casing, turns } = pen;
  if (turns) {
    const { inside, outside } = splitBy(lines, turns.rings);
    return [path(outside, { stroke: colour, width, dash }), path(inside, { stroke: turns.colour, width, dash })];
  }
  const under = casing ? [path(lines, { stroke: casing, width: width + 1.2 * style.line, opacity: 0.22 })] : [];
  return [...under, path(lines, { stroke: colour, width, dash })];
}

/** The pen's colour at a pixel. */
const colourAt = ({ colour, turns }: Pen, pixel: Point): string =>
  turns && isWithin(turns.rings, pixel) ? turns.colour : colour;

/** Small shapes, each in the pen's colour at its first point. */
export function filledShapes(rings: Polyline[], pen: Pen): Mark[] {
  const colours = rings.map(([x, y]) => colourAt(pen, [x, y]));
  return [...new Set(colours)].map((fill) =>
    path(
      rings.filter((_, k) => colours[k] === fill),
      { fill },
    ),
  );
}
