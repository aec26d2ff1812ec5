import type { Point } from "../../solver/mesh/mesh";
import { INTERPOLATORS } from "../field/colours";
import { path, regularRing, type Mark } from "../marks";
import type { Polyline } from "../paths/polyline";
import type { Style } from "../style";
import type { Series } from "./series";

/** How a series is drawn. It has no line without `dash`, which is empty for a solid one, and no markers without `marker`. */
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

/**
 * Colour tells runs, frames and groups apart, and dashes and markers the curves within each. Without those, or
 * without colour, both tell the series apart.
 */
export function strokesOf(all: Series[], style: Style): { strokes: Stroke[]; legend: LegendEntry[] } {
  const variants = [...new Set(all.flatMap(({ variant }) => variant ?? []))];
  const varied = [...new Set(all.filter(({ variant }) => variant !== undefined).map(({ source }) => source))];
  const plain = all.filter(({ variant }) => variant === undefined);
  const colourOf = (k: number): string => {
    const isRamp = variants.length > style.curves.length && k < variants.length && !style.grey;
    const [first, last] = style.background === "#ffffff" ? [0, 0.88] : [0.3, 1];
    return isRamp
      ? INTERPOLATORS.viridis(first + ((last - first) * k) / (variants.length - 1))
      : style.curves[k % style.curves.length];
  };
  const rank = (series: Series, accepts: (other: Series) => boolean): number =>
    [
      ...new Set(all.filter(accepts).map(({ source, variant }) => (style.grey ? `${source} ${variant}` : source))),
    ].indexOf(style.grey ? `${series.source} ${series.variant}` : series.source);
  const hasMarkers = ({ style: kind }: Series): boolean => kind === "points" || kind === "line-and-points";

  const strokes = all.map((series): Stroke => {
    const k = series.variant === undefined ? variants.length + plain.indexOf(series) : variants.indexOf(series.variant);
    const byPattern = style.grey || (series.variant !== undefined && varied.length > 1);
    const pattern =
      series.style === "dashed" && !style.grey
        ? 1
        : byPattern && !hasMarkers(series)
          ? rank(series, (other) => !hasMarkers(other))
          : 0;
    return {
      colour: !series.labels && all.filter(({ labels }) => !labels).length === 1 ? style.ink : colourOf(k),
      dash: series.style === "points" ? undefined : DASHES[pattern % DASHES.length],
      marker: hasMarkers(series) ? rank(series, hasMarkers) : undefined,
      open: series.style === "points",
    };
  });

  const entryOf = (series: Series, name: string, change?: Partial<Stroke>): LegendEntry => ({
    name,
    stroke: { ...strokes[all.indexOf(series)], ...change },
  });
  const first = (accepts: (series: Series) => boolean): Series => all.find(accepts) as Series;
  const legend =
    style.grey && varied.length > 1
      ? all.map((series) => entryOf(series, [series.name, series.variant].filter(Boolean).join(", ")))
      : [
          ...variants.map((name) =>
            entryOf(
              first(({ variant }) => variant === name),
              name,
            ),
          ),
          ...(varied.length > 1 ? varied : [])
            .map((k) => first(({ source }) => source === k))
            .map((series) => entryOf(series, series.name, { colour: style.ink })),
          ...plain.map((series) => entryOf(series, series.name)),
        ];
  return { strokes, legend };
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
