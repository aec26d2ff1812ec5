import { InputError } from "../../solver/errors";
import type { FieldFigure } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import type { Field } from "../../solver/result";
import { formatValue, unitsOf } from "../../solver/units";
import { boundaryPolylines } from "../contour/boundary";
import { aspectOf, layOutFrame } from "../frame/layout";
import { axisTitle, shortName } from "../frame/scale";
import { numberLabel } from "../frame/ticks";
import type { Viewport } from "../frame/viewport";
import { memo } from "../memo";
import { ruleMarks, rulesOf, type Rule } from "../rules";
import type { Reading, Scene, View } from "../scene";
import {
  entry,
  fieldOf,
  frameLabel,
  ignoresPhase,
  framesOf,
  namedRun,
  positionLabels,
  resultAt,
  resultOf,
  runLabel,
  shortfall,
} from "../sources";
import type { RunSource, Sources } from "../sources";
import type { Style } from "../style";
import { bandsOf, type Bands } from "./bands";
import { lyingBar, uprightBar } from "./colour-bar";
import { lightness } from "./colours";
import { frameField } from "./focus";
import type { Framing } from "./framing";
import { fringeCaption } from "./fringes";
import { boxOfMesh, Half, OPEN_ENDED } from "./half";
import { arrowLayers } from "./layers/arrows";
import { linesOf, type Canvas, type Pen } from "./layers/canvas";
import { bandLayers, contrastingPen, lineLayers } from "./layers/contours";
import { boundaryLayers, meshLayer } from "./layers/domain";
import { particleLayers, timeLabel } from "./layers/particles";
import { separationLayer, streamlineLayers } from "./layers/streamlines";
import { isTrapped, trappedLayer, trappedRings } from "./layers/trapped";
import { hasPlug, yieldLayers } from "./layers/yield-surface";
import { journeysOf, type Journeys } from "./particles";
import { survey, type Survey } from "./survey";

/** On paper, a frame lower than this many font sizes has its colour bar below. */
const LOW_FRAME = 9.5;
const FRAMES_SURVEYED = 6;

const surveys = memo<Survey>();

function halfOf(run: RunSource, figure: FieldFigure, axis?: number): Half {
  const result = resultAt(resultOf(run), figure.frame);
  if (!result.mesh) throw new InputError("This result has no fields to draw.");
  fieldOf(result, figure.field);
  return new Half(run.input, result.mesh, result, axis);
}

/** The instants of a flow in time share one colour scale, so that a colour means the same throughout. */
function instantsOf(half: Half, { everyFrame }: FieldFigure): Half[] {
  const { input, result, axis } = half;
  const frames = result && (everyFrame || result.series?.parameter.name === "t") ? framesOf(result) : [];
  if (frames.length === 0) return [half];
  return Array.from({ length: FRAMES_SURVEYED }, (_, k) => {
    const { mesh = half.mesh, fields } = frames[Math.ceil((frames.length - 1) * (1 - k / FRAMES_SURVEYED))];
    return new Half(input, mesh, result && { ...result, fields }, axis);
  });
}

function colourScale(figure: FieldFigure, field: Field, halves: Half[], box: Box, grey: boolean): Bands {
  const least = figure.colour?.log ? 0 : -Infinity;
  const found = halves
    .flatMap((half) => instantsOf(half, figure))
    .flatMap((half) => {
      // The filling of trapped fluid is no part of the data.
      const own = figure.field === OPEN_ENDED ? entry(half.result?.fields, OPEN_ENDED)?.values : undefined;
      const [values, region] = [own ?? half.values(figure.field), half.imageOfBox(box)];
      return values
        ? surveys(values, JSON.stringify([region, least]), () => survey(half.mesh, values, region, least))
        : [];
    });
  return bandsOf(figure, field, found, unitsOf(halves[0].input), grey);
}

function penOver(figure: FieldFigure, bands: Bands | undefined, canvas: Canvas): Pen {
  const { style } = canvas;
  if (!bands) return { colour: style.ink };
  if (figure.contours === "lines") return { colour: style.grey ? "#999999" : style.curves[0] };
  if (figure.contours === "fringes") return { colour: style.grey ? "#808080" : "#e8590c" };
  if (style.grey) return { colour: "#000000" };
  if (figure.legibleLines) return contrastingPen(canvas, figure.field, bands);
  return lightness(bands.typical) > 0.55
    ? { colour: "#111111", casing: "#ffffff" }
    : { colour: "#ffffff", casing: "#000000" };
}

function reader(figure: FieldFigure, field: Field, halves: Half[], viewport: Viewport): Scene["read"] {
  const units = unitsOf(halves[0].input);
  return (pixel: Point) => {
    const point = viewport.fromPixel(pixel);
    const value = halves.map((half) => half.sample(point, [figure.field])?.[0]).find((each) => each !== undefined);
    if (value === undefined || halves.some((half) => isTrapped(half, figure.field, point))) return undefined;
    const position = [viewport.scales.x, viewport.scales.y].map(({ name, factor, unit, unsigned }, k): Reading => ({
      name,
      value: `${formatValue((unsigned ? Math.abs(point[k]) : point[k]) / factor, undefined, "none", 4)} ${unit}`.trim(),
    }));
    return { readings: [{ name: shortName(field), value: formatValue(value, field.unit, units) }, ...position] };
  };
}

interface FieldPlan {
  halves: Half[];
  field: Field;
  framing: Framing;
  bands?: Bands;
  journeys?: Journeys;
  rules: Rule[];
  caption: string;
}

/** What a field figure shows, whatever its size. */
export function fieldPlan(figure: FieldFigure, sources: Sources, grey: boolean): FieldPlan {
  const above = figure.above === undefined ? sources : namedRun(sources, figure.above);
  const below = figure.below === undefined ? undefined : namedRun(sources, figure.below);
  const upper = halfOf(above, figure);
  const axis = boxOfMesh(upper.mesh).bottom;
  const lower = below ?? (figure.mirror && above);
  const halves = lower ? [upper, halfOf(lower, figure, axis)] : [upper];

  const field = fieldOf(resultOf(upper), figure.field);
  const rules = rulesOf(figure, above);
  const framing = frameField(figure, halves, rules);
  const journeys = figure.particles && journeysOf(figure.particles, halves, framing.region, figure.frame);
  const bands = figure.contours === "none" ? undefined : colourScale(figure, field, halves, framing.region, grey);
  const named = (run: RunSource, withName: boolean): string =>
    [withName && runLabel(run), !ignoresPhase(run.result, figure) && frameLabel(run, figure.frame), shortfall(run)]
      .filter(Boolean)
      .join(", ");
  const caption = [
    figure.contours === "lines" && bands && `Contours: ${axisTitle(bands.scale, 0)}`,
    below ? `Above: ${named(above, true)}` : named(above, above !== sources),
    below && `Below: ${named(below, true)}`,
    framing.stretch && `${shortName(positionLabels(upper.input).y)} stretched ${numberLabel(framing.stretch)} times`,
    figure.contours === "fringes" && bands && fringeCaption(bands),
    figure.yieldSurface && halves.some(hasPlug) && "Hatched: unyielded",
    bands && halves.some((half) => trappedRings(half, figure.field).length > 0) && "Grey: trapped",
    journeys && `Dots at intervals of ${timeLabel(journeys.interval, upper.input)}`,
  ];
  return { halves, field, framing, bands, journeys, rules, caption: caption.filter(Boolean).join("     ") };
}

export function fieldScene(figure: FieldFigure, sources: Sources, style: Style, view: View): Scene {
  const { halves, field, framing, bands, journeys, rules, caption } = fieldPlan(figure, sources, style.grey);
  const filled = figure.contours === "lines" ? undefined : bands;
  const height = Math.min(
    framing.trueAspect ? aspectOf(framing) * 0.75 * style.width : Infinity,
    0.7 * (style.height ?? Infinity),
  );
  const isLow = style.medium === "paper" && height < LOW_FRAME * style.fontSize;
  const bar = filled && (isLow ? lyingBar : uprightBar)(filled, style);

  const frame = layOutFrame({ ...framing, box: view.box, caption, reserve: bar?.reserve }, style);

  const canvas = { halves, viewport: frame.viewport, style };
  const pen = penOver(figure, bands, canvas);
  const content = [
    ...(filled ? [...bandLayers(canvas, figure.field, filled), trappedLayer(canvas, figure.field)] : []),
    ...(figure.mesh ? [meshLayer(canvas, pen.colour, 0.45, view.moving)] : []),
    ...(figure.yieldSurface ? yieldLayers(canvas, pen) : []),
    ...(figure.streamlines ? streamlineLayers(figure, canvas, framing.region, pen) : []),
    ...(bands && !filled ? lineLayers(canvas, figure.field, bands, !view.moving) : []),
    ...(figure.arrows ? arrowLayers(canvas, pen) : []),
    ...(journeys ? particleLayers(canvas, journeys, pen) : []),
    ...boundaryLayers(canvas, figure.chainLines ? pen : undefined),
  ];
  const walls = rules.length > 0 ? linesOf(canvas, ({ mesh }) => boundaryPolylines(mesh)) : [];
  const annotations = [
    ...(figure.streamlines ? [separationLayer(figure, canvas, framing.region)] : []),
    ...rules.flatMap((rule) => ruleMarks(rule, frame.viewport, [...walls], style)),
    ...(bar?.draw(frame) ?? []),
  ];
  return { frame, height: frame.height, content, annotations, read: reader(figure, field, halves, frame.viewport) };
}
