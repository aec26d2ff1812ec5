import type { PlotFigure } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import { formatValue, type UnitSystem } from "../../solver/units";
import { layOutFrame, type Frame, type FrameRequest } from "../frame/layout";
import { shortName, toAxis } from "../frame/scale";
import type { Viewport } from "../frame/viewport";
import { path, rectangleRing, type Mark } from "../marks";
import { memo } from "../memo";
import { clippedLine, simplified, type Polyline } from "../paths/polyline";
import type { Scene, View } from "../scene";
import { entry, frameLabel, resultAt, type Sources } from "../sources";
import type { Style } from "../style";
import { textWidth, typeset } from "../text/typeset";
import { plotAxis, sharedLabel } from "./axes";
import { legendInside, legendOutside, touches } from "./legend";
import { WALL_SHEAR } from "./profile";
import { seriesName, seriesOf, type Series } from "./series";
import { markerRadius, strokeMarks, strokesOf } from "./strokes";

type Rule = { axis: "x" | "y"; at: number; label: string };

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
function rulesOf({ rules = [], profiles = [], frame }: PlotFigure, { result }: Sources): Rule[] {
  const zero: PlotFigure["rules"] = profiles.some(({ field }) => field === WALL_SHEAR) ? [{ axis: "y", at: 0 }] : [];
  return [...rules, ...zero].flatMap(({ axis, at, label }) => {
    const quantity = typeof at === "string" && result ? entry(resultAt(result, frame).quantities, at) : undefined;
    const value = typeof at === "number" ? at : quantity?.value;
    return value === undefined ? [] : { axis, at: value, label: label ?? (quantity ? shortName(quantity) : "") };
  });
}

/** A rule's label goes at the first of its ends and sides that no curve crosses. It then joins the obstacles. */
function ruleMarks({ axis, at, label }: Rule, viewport: Viewport, obstacles: Polyline[], style: Style): Mark[] {
  const { x, y, width, height } = viewport.area;
  const em = style.fontSize;
  const place =
    axis === "x" ? viewport.pixelX(toAxis(viewport.scales.x, at)) : viewport.pixelY(toAxis(viewport.scales.y, at));
  const line = axis === "x" ? [place, y, place, y + height] : [x, place, x + width, place];
  if (!viewport.shows([line[0], line[1]])) return [];
  const size = { width: textWidth(label, style), height: 1.2 * em };
  const boxes = [0, 1, 0.5]
    .flatMap((end) =>
      [0, 1].map((side) =>
        axis === "x"
          ? {
              x: place + (side ? 0.5 * em : -0.5 * em - size.width),
              y: y + 0.4 * em + end * (height - 2 * em),
              ...size,
            }
          : { x: x + 0.5 * em + (1 - end) * (width - em - size.width), y: place + (side ? 0.3 : -1.5) * em, ...size },
      ),
    )
    .filter((box) => viewport.shows([box.x, box.y]) && viewport.shows([box.x + box.width, box.y + box.height]));
  const box = boxes.find((each) => !touches(each, obstacles, 0.2 * em)) ?? boxes[0];
  obstacles.push(line, ...(box ? [rectangleRing(box)] : []));
  return [
    path([line], { stroke: style.text, width: 0.8 * style.line, dash: [4 * style.line, 3 * style.line] }),
    ...(box ? typeset(label, [box.x, box.y + box.height / 2], style) : []),
  ];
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
  const { units } = sources.input;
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
    caption: followsFrame ? frameLabel(sources, figure.frame) : undefined,
  };
}

/** Whether a plot changes from frame to frame, unlike one of the whole sweep or history. */
export function showsFrame({ curves, profiles = [] }: PlotFigure, { result }: Sources): boolean {
  const tables = result?.series?.frames.at(-1)?.tables;
  return tables !== undefined && (profiles.length > 0 || curves.some(({ table }) => entry(tables, table)));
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
    const [all, rules] = [seriesOf(figure, sources), rulesOf(figure, sources)];
    return { all, rules, request: frameRequest(figure, all, rules, sources) };
  });

export function plotScene(figure: PlotFigure, sources: Sources, style: Style, view: View): Scene {
  const { all, rules, request } = plotPlan(figure, sources);
  const { strokes, legend } = strokesOf(all, style);

  function draw(
    reserve?: FrameRequest["reserve"],
    box?: Box,
  ): { frame: Frame; content: Mark[]; obstacles: Polyline[] } {
    const frame = layOutFrame({ ...request, box, reserve }, style);
    const traces = all.map((series) => trace(series, frame.viewport, style));
    const obstacles = traces.flatMap(({ lines, points, bars }) => [
      ...lines,
      ...bars,
      ...points.map((at) => [...at, ...at]),
    ]);
    const content = [
      ...rules.flatMap((rule) => ruleMarks(rule, frame.viewport, obstacles, style)),
      ...traces.flatMap(({ lines, points, bars }, k) => [
        path(bars, { stroke: strokes[k].colour, width: style.line }),
        ...strokeMarks(strokes[k], lines, points, style),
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
    read: reader(all, frame.viewport, sources.input.units),
  };
}
