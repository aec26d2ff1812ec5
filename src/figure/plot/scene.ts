import type { PlotFigure } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import { formatValue, unitsOf, type UnitSystem } from "../../solver/units";
import { layOutFrame, type Frame, type FrameRequest } from "../frame/layout";
import { shortName, toAxis } from "../frame/scale";
import type { Viewport } from "../frame/viewport";
import { path, type Mark } from "../marks";
import { memo } from "../memo";
import { clippedLine, simplified, type Polyline } from "../paths/polyline";
import { ruleMarks, rulesOf, type Rule } from "../rules";
import type { Scene, View } from "../scene";
import { entry, frameLabel, ignoresPhase, shortfall, type Sources } from "../sources";
import type { Style } from "../style";
import { plotAxis, sharedLabel } from "./axes";
import { legendInside, legendOutside } from "./legend";
import { WALL_SHEAR } from "./profile";
import { plotted, seriesName, type Series } from "./series";
import { markerRadius, strokeMarks, strokesOf } from "./strokes";
import { byStability, unstableKey } from "./unstable";

/** A series in pixels, cut to the frame. */
interface Trace {
  lines: Polyline[];
  points: Point[];
  bars: Polyline[];
}

/** Values that have blown up are brought in to this many pixels, where their lines still leave the frame upright. */
const FAR = 1e7;
/** A line with more points than this is drawn without their markers. */
const MOST_MARKED = 80;
const REACH = 40;

function trace(series: Series, viewport: Viewport, style: Style): Trace {
  const { x, y, width, height } = viewport.area;
  const clip = (line: Polyline): Polyline[] =>
    clippedLine(
      line.map((value) => Math.max(-FAR, Math.min(FAR, value))),
      { left: x - 0.01, right: x + width + 0.01, bottom: y - 0.01, top: y + height + 0.01 },
    );
  const stretches: Polyline[] = [[]];
  const points = new Map<number, Point>();
  const bars: Polyline[] = [];
  const isMarked = series.style === "points" || (series.style === "line-and-points" && series.x.length <= MOST_MARKED);
  series.x.forEach((value, i) => {
    const pixel = viewport.toPixel([value, series.y[i]]);
    if (!Number.isFinite(pixel[0] + pixel[1])) return stretches.push([]);
    stretches[stretches.length - 1].push(pixel[0], pixel[1]);
    if (!viewport.shows(pixel)) return;
    if (isMarked) points.set(Math.round(pixel[0]) * 65536 + Math.round(pixel[1]), pixel);
    const error = Math.abs(series.errors?.[i] ?? 0);
    if (!error) return;
    const ends = [error, -error]
      .map((offset) => viewport.toPixel([value, series.y[i] + offset])[1])
      .map((end) => (Number.isNaN(end) ? FAR : end));
    const [left, right] = [pixel[0] - markerRadius(style), pixel[0] + markerRadius(style)];
    bars.push(...[[pixel[0], ends[0], pixel[0], ends[1]], ...ends.map((end) => [left, end, right, end])].flatMap(clip));
  });
  const lines = series.style === "points" ? [] : stretches.flatMap(clip).map((line) => simplifiedInParts(line));
  return { lines, points: [...points.values()], bars };
}

/** In parts, since a long oscillation is the worst case of the whole at once. */
function simplifiedInParts(line: Polyline): Polyline {
  const PART = 2000;
  const starts = Array.from({ length: Math.ceil((line.length - 2) / PART) }, (_, k) => k * PART);
  return starts.flatMap((start) => simplified(line.slice(start, start + PART + 2), 0.03, 0.03).slice(start ? 2 : 0));
}

/** A wall shear stress has a rule at zero, where the flow separates. */
function plotRules(figure: PlotFigure, sources: Sources): Rule[] {
  const hasShear = figure.profiles?.some(({ field }) => field === WALL_SHEAR);
  return [...rulesOf(figure, sources), ...(hasShear ? [{ axis: "y" as const, at: 0, label: "" }] : [])];
}

function reader(all: Series[], viewport: Viewport, system: UnitSystem): Scene["read"] {
  return ([px, py]) => {
    let nearest: { series: Series; i: number; at: Point } | undefined;
    let least = REACH;
    for (const series of all)
      for (let i = 0; i < series.x.length; i++) {
        const at = viewport.toPixel([series.x[i], series.y[i]]);
        const distance = Math.hypot(at[0] - px, at[1] - py);
        if (distance < least && viewport.shows(at)) [nearest, least] = [{ series, i, at }, distance];
      }
    if (!nearest) return undefined;
    const { series, i, at } = nearest;
    const values = (["y", "x"] as const).map((axis) => {
      const label = series.labels?.[axis] ?? sharedLabel(all, axis);
      return { name: shortName(label), value: formatValue(series[axis][i], label.unit, system) };
    });
    return { at, readings: [...(all.length > 1 ? [{ name: seriesName(series, all), value: "" }] : []), ...values] };
  };
}

function frameRequest(figure: PlotFigure, all: Series[], rules: Rule[], sources: Sources): FrameRequest {
  const units = unitsOf(sources.input);
  const ruled = (axis: Rule["axis"]): number[] => rules.filter((rule) => rule.axis === axis).map(({ at }) => at);
  const isTight =
    !figure.trueAspect && ruled("x").length === 0 && all.every(({ style }) => style === "line" || style === "dashed");
  const places = all.map((series) => series.x.filter((_, i) => !Number.isNaN(series.y[i])));
  const x = plotAxis(sharedLabel(all, "x"), figure.x, units, [...places, ruled("x")], isTight);
  const inView = (series: Series, i: number): boolean => {
    const at = toAxis(x.scale, series.x[i]);
    return at >= x.range[0] && at <= x.range[1];
  };
  const heights = all.flatMap((series) =>
    (series.errors ? [-1, 0, 1] : [0]).map((side) =>
      series.y.map((value, i) => (inView(series, i) ? value + side * (series.errors?.[i] || 0) : NaN)),
    ),
  );
  const y = plotAxis(sharedLabel(all, "y"), figure.y, units, [...heights, ruled("y")], false);
  const followsFrame = !figure.everyFrame && !figure.runs?.length && showsFrame(figure, sources);
  return {
    scales: { x: x.scale, y: y.scale },
    ranges: { x: x.range, y: y.range },
    trueAspect: Boolean(figure.trueAspect) && !x.scale.log && !y.scale.log,
    widens: true,
    title: figure.title,
    caption: [followsFrame && frameLabel(sources, figure.frame), !figure.runs?.length && shortfall(sources)]
      .filter(Boolean)
      .join(", "),
  };
}

/** Whether a plot changes from frame to frame, unlike one of the whole sweep or history. */
export function showsFrame({ curves, profiles = [] }: PlotFigure, { result }: Sources): boolean {
  const tables = result?.series?.frames.at(-1)?.tables;
  return (
    tables !== undefined &&
    !ignoresPhase(result) &&
    (profiles.length > 0 || curves.some(({ table }) => entry(tables, table)))
  );
}

interface PlotPlan {
  all: Series[];
  rules: Rule[];
  request: FrameRequest;
}

const plans = memo<PlotPlan>();

/** What a plot shows, whatever its size. */
export const plotPlan = (figure: PlotFigure, sources: Sources): PlotPlan =>
  plans(sources, JSON.stringify(figure), () => {
    const [{ all, leftOut }, rules] = [plotted(figure, sources), plotRules(figure, sources)];
    const request = frameRequest(figure, all, rules, sources);
    const caption = leftOut.length > 0 ? `Nothing to plot for ${leftOut.join(", ")}` : request.caption;
    return { all, rules, request: { ...request, caption } };
  });

export function plotScene(figure: PlotFigure, sources: Sources, style: Style, view: View): Scene {
  const { all, rules, request } = plotPlan(figure, sources);
  const { strokes, legend: keys } = strokesOf(all, style);
  const legend = [...keys, ...unstableKey(all, strokes, style)];
  const pieces = all.flatMap((series, k) => byStability(series, strokes[k]));

  function draw(
    reserve?: FrameRequest["reserve"],
    box?: Box,
  ): { frame: Frame; content: Mark[]; obstacles: Polyline[] } {
    const frame = layOutFrame({ ...request, box, reserve }, style);
    const traces = pieces.map(({ series }) => trace(series, frame.viewport, style));
    const obstacles = traces.flatMap(({ lines, points, bars }) => [
      ...lines,
      ...bars,
      ...points.map((at) => [...at, ...at]),
    ]);
    const content = [
      ...rules.flatMap((rule) => ruleMarks(rule, frame.viewport, obstacles, style)),
      ...traces.flatMap(({ lines, points, bars }, k) => [
        path(bars, { stroke: pieces[k].stroke.colour, width: style.line }),
        ...strokeMarks(pieces[k].stroke, lines, points, style),
      ]),
    ];
    return { frame, content, obstacles };
  }

  // The legend's place is settled before any panning, so that the frame keeps its size under a drag.
  const needsLegend = legend.length > 1 || all.some(({ variant }) => variant !== undefined);
  const home = draw();
  const inside = needsLegend ? legendInside(legend, home.frame.viewport.area, home.obstacles, style) : [];
  const outside = inside ? undefined : legendOutside(legend, style);
  const { frame, content } = outside || view.box ? draw(outside?.reserve, view.box) : home;
  const annotations = inside ?? outside?.draw(frame) ?? [];
  return {
    frame,
    height: frame.height,
    content,
    annotations,
    grid: true,
    read: reader(all, frame.viewport, unitsOf(sources.input)),
  };
}
