import { contours, type Contour } from "../../contour/isolines";
import { boundaryPolylines } from "../../contour/boundary";
import { fromAxis, toAxis } from "../../frame/scale";
import { numberLabel } from "../../frame/ticks";
import { path, type Mark } from "../../marks";
import { memo } from "../../memo";
import type { Polyline } from "../../paths/polyline";
import type { Bands } from "../bands";
import { lightness } from "../colours";
import type { Half } from "../half";
import { labelLines } from "../line-labels";
import { linesOf, ringsOf, type Canvas, type Pen } from "./canvas";
import { domainLayer } from "./domain";

const contourSets = memo<Contour[]>();

function contoursOf(half: Half, field: string, { edges, scale, inLogarithms }: Bands): Contour[] {
  const values = half.values(field) as Float64Array;
  // A wall or a plateau may lie exactly at a level, and rounding must not decide its side.
  const nudge = 1e-7 * (edges[1] - edges[0]);
  if (inLogarithms) {
    const levels = edges.slice(1, -1).map((edge) => edge - nudge);
    const clamped = (value: number): number => (value > fromAxis(scale, edges[0]) ? toAxis(scale, value) : edges[0]);
    const key = JSON.stringify([edges, scale]);
    return contourSets(values, key, () => contours(half.mesh, values.map(clamped), levels));
  }
  const levels = edges.slice(1, -1).map((edge) => fromAxis(scale, edge - nudge));
  return contourSets(values, String(levels), () => contours(half.mesh, values, levels));
}

/** Each colour covers all that is above its level, lowest first, which leaves no hairline between bands. */
export function bandLayers(canvas: Canvas, field: string, bands: Bands): Mark[] {
  const sets = canvas.halves.map((half) => contoursOf(half, field, bands));
  const [lowest, ...others] = bands.colours;
  const above = (level: number): Polyline[] => ringsOf(canvas, (_, k) => sets[k][level].above);
  return [domainLayer(canvas, lowest), ...others.map((fill, level) => path(above(level), { fill }))];
}

/** The lightness at which black and white stand out equally. */
const MIDDLE_TONE = 0.45;

/** A pen that is dark over light bands and light over dark ones. */
export function contrastingPen(canvas: Canvas, field: string, bands: Bands): Pen {
  const sets = canvas.halves.map((half) => contoursOf(half, field, bands));
  const isLight = bands.colours.map((colour) => lightness(colour) > MIDDLE_TONE);
  const rings = isLight
    .slice(1)
    .flatMap((light, level) => (light === isLight[level] ? [] : ringsOf(canvas, (_, k) => sets[k][level].above)));
  const [colour, other] = isLight[0] ? ["#16181d", "#ffffff"] : ["#ffffff", "#16181d"];
  return { colour, turns: { rings, colour: other } };
}

/** Negative levels are dashed. */
export function lineLayers(canvas: Canvas, field: string, bands: Bands, withLabels: boolean): Mark[] {
  const { style, viewport } = canvas;
  const sets = canvas.halves.map((half) => contoursOf(half, field, bands));
  const values = bands.edges.slice(1, -1).map((edge) => (bands.scale.log ? 10 ** edge : edge));
  const levels = values.map((value, level) => ({
    label: numberLabel(value, bands.scale.log ? 2 : 8),
    lines: linesOf(canvas, (_, k) => sets[k][level].lines),
  }));
  const walls = linesOf(canvas, ({ mesh }) => boundaryPolylines(mesh));
  const { lines, labels } = withLabels
    ? labelLines(levels, walls, viewport, style)
    : { lines: levels.map((level) => level.lines), labels: [] };
  const dash = [5 * style.line, 2.5 * style.line];
  return [
    ...lines.map((each, k) =>
      path(each, { stroke: style.ink, width: style.line, dash: values[k] < 0 ? dash : undefined }),
    ),
    ...labels,
  ];
}
