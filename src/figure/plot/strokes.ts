import type { Point } from "../../solver/geometry/vector";
import { INTERPOLATORS, lightness } from "../field/colours";
import { path, regularRing, type Mark } from "../marks";
import type { Polyline } from "../paths/polyline";
import type { Style } from "../style";
import type { Series } from "./series";

/** How a series is drawn: with a line if it has `dash`, which is empty for a solid one, and perhaps with markers. */
export interface Stroke {
  colour: string;
  dash?: number[];
  marker?: number;
  open: boolean;
}

export interface LegendEntry {
  name: string;
  stroke: Stroke;
}

/** In widths of the line. */
const DASHES = [[], [4.5, 2], [1.2, 1.6], [6, 1.8, 1.2, 1.8], [9, 2.5], [6, 1.6, 1.2, 1.6, 1.2, 1.6]];
/** Corners, turn and size of a square, a triangle, a diamond and an upturned triangle. The circle comes before them. */
const POLYGONS = [
  [4, Math.PI / 4, 1.25],
  [3, 0, 1.35],
  [4, 0, 1.3],
  [3, Math.PI, 1.35],
];

const lineWidth = ({ line }: Style): number => 1.75 * line;

const hasMarkers = ({ style }: Series): boolean => style === "points" || style === "line-and-points";

/** Numbers keys from 0, in the order in which they are first met. */
function numbering(): (key: unknown) => number {
  const numbers = new Map<unknown, number>();
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
}

/** The first series with each key. */
function firstOfEach(all: Series[], keyOf: (series: Series) => unknown): Series[] {
  const number = numbering();
  let found = 0;
  return all.filter((series) => number(keyOf(series)) === found && ++found);
}

/** More runs, frames or groups than there are colours get a ramp, along which their order shows. */
function palette(variants: number, { curves, grey, background }: Style): (k: number) => string {
  const [first, last] = lightness(background) > 0.5 ? [0, 0.88] : [0.3, 1];
  const isRamp = variants > curves.length && !grey;
  return (k) =>
    isRamp && k < variants
      ? INTERPOLATORS.viridis(first + ((last - first) * k) / (variants - 1))
      : curves[k % curves.length];
}

/**
 * Colour tells runs, frames and groups apart, and dashes and markers the curves within each. Without colour, every
 * series has dashes or markers of its own. A lone set of measured points is black.
 */
export function strokesOf(all: Series[], style: Style): { strokes: Stroke[]; legend: LegendEntry[] } {
  const [varied, plain] = [
    all.filter(({ variant }) => variant !== undefined),
    all.filter(({ variant }) => variant === undefined),
  ];
  const [variants, curves] = [
    firstOfEach(varied, ({ variant }) => variant),
    firstOfEach(varied, ({ source }) => source),
  ];
  const [colourNumber, dashNumber, markerNumber] = [numbering(), numbering(), numbering()];
  for (const { variant } of variants) colourNumber(variant);
  const colourOf = palette(variants.length, style);
  const measured = plain.filter(({ labels }) => !labels);

  function dashOf(series: Series): number[] | undefined {
    if (series.style === "points") return undefined;
    if (series.style === "dashed" && !style.grey) return DASHES[1];
    const isPatterned = !hasMarkers(series) && (style.grey || (series.variant !== undefined && curves.length > 1));
    return DASHES[isPatterned ? dashNumber(style.grey ? series : series.source) % DASHES.length : 0];
  }
  const strokeOf = (series: Series): Stroke => ({
    colour:
      measured.length === 1 && series === measured[0] ? style.ink : colourOf(colourNumber(series.variant ?? series)),
    dash: dashOf(series),
    marker: hasMarkers(series) ? markerNumber(style.grey ? series : series.source) : undefined,
    open: series.style === "points",
  });
  const strokes = all.map(strokeOf);

  const entry = (series: Series, name = series.name): LegendEntry => ({ name, stroke: strokeOf(series) });
  const inInk = ({ name, stroke }: LegendEntry): LegendEntry => ({ name, stroke: { ...stroke, colour: style.ink } });
  const keys =
    style.grey && curves.length > 1
      ? varied.map((series) => entry(series, `${series.name}, ${series.variant}`))
      : [
          ...variants.map((series) => entry(series, series.variant)),
          ...(curves.length > 1 ? curves : []).map((series) => inInk(entry(series))),
        ];
  return { strokes, legend: [...keys, ...plain.map((series) => entry(series))] };
}

export const markerRadius = ({ fontSize }: Style): number => 0.23 * fontSize;

/** A series or its sample in a legend, from lines and points in pixels. */
export function strokeMarks(
  { colour, dash, marker, open }: Stroke,
  lines: Polyline[],
  points: Point[],
  style: Style,
): Mark[] {
  const width = lineWidth(style);
  const marks = dash
    ? [path(lines, { stroke: colour, width, dash: dash.length ? dash.map((part) => part * width) : undefined })]
    : [];
  if (marker === undefined) return marks;
  const radius = markerRadius(style) * (points.length > 150 ? 0.6 : 1);
  const look = { fill: open ? undefined : colour, stroke: colour, width: (open ? 1.25 : 0.5) * style.line };
  const polygon = POLYGONS[(marker % (POLYGONS.length + 1)) - 1];
  if (!polygon) return [...marks, path([], { ...look, circles: points.map(([x, y]) => [x, y, radius]) })];
  const [corners, turn, size] = polygon;
  return [
    ...marks,
    path(
      points.map((at) => regularRing(at, size * radius, corners, turn)),
      look,
    ),
  ];
}
