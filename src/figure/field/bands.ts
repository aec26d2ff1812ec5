import type { FieldFigure, Range } from "../../solver/figures";
import { clamp } from "../../solver/geometry/vector";
import type { Label } from "../../solver/result";
import type { UnitSystem } from "../../solver/units";
import { chosenRange, scaleOf, toAxis, type Scale } from "../frame/scale";
import { multiples, roundStep } from "../frame/ticks";
import { drawable, magnitude, union } from "../statistics";
import { bandColours } from "./colours";
import { fringesOf } from "./fringes";
import { gradedEdges, gradingOf, placeOf, type Grading } from "./grading";
import type { Survey } from "./survey";

/** The colour scale of a field. Its numbers are coordinates of `scale`. */
export interface Bands {
  scale: Scale;
  /** From the bottom of the scale to its top, with a colour between each two. */
  edges: number[];
  colours: string[];
  /** Whether some values lie below the scale, and above it. */
  exceeded: [boolean, boolean];
  /** The colour that most of the area is near to. */
  typical: string;
  /** Present if the levels are graded. */
  grading?: Grading;
  /** Contours are traced on the logarithm of the field, which does not swing below zero between nodes. */
  inLogarithms?: boolean;
}

export const DEFAULT_BANDS = 16;
export const DEFAULT_LINES = 12;
/** Values this part of the range beyond a round number do not earn another band. */
const NEGLIGIBLE = 0.015;
/** Their zero is arbitrary, or it is their size that matters. */
const NEVER_DIVERGING = ["p", "u", "streamFunction", "temperature"];
/** Small values of these are of no more interest than large ones. */
const NEVER_GRADED = ["p", "streamFunction", "flowType"];

/** A field that falls to zero has no least logarithm. Its scale ends well below the median, and spans 3 to 6 decades. */
const logFloor = (top: number, median: number): number => clamp((median || 0) - 1.5, top - 6, top - 3);

function roundEdges(range: Range, count: number, isChosen: boolean, log: boolean): number[] {
  const [low, high] = range;
  const step = roundStep((0.8 * (high - low)) / count, log ? [1, 1.25, 2, 2.5, 5, 10] : [1, 2, 2.5, 5, 10]);
  if (isChosen) return [low, ...multiples([low + step / 10, high - step / 10], step), high];
  const slack = NEGLIGIBLE * (high - low);
  return multiples([Math.floor((low + slack) / step) * step, Math.ceil((high - slack) / step) * step], step);
}

export function bandsOf(
  figure: FieldFigure,
  label: Label,
  surveys: Survey[],
  system: UnitSystem,
  grey: boolean,
): Bands {
  const [telling, extremes] = [union(surveys.map((each) => each.telling)), union(surveys.map((each) => each.extremes))];
  const axis = figure.contours === "fringes" ? { ...figure.colour, log: false } : figure.colour;
  const scale = scaleOf(label, axis, system, figure.colour?.range ?? telling);
  const shown = (range: Range): Range => [toAxis(scale, range[0]), toAxis(scale, range[1])];
  const chosen = chosenRange(scale, figure.colour?.range);
  const range = chosen ?? drawable(shown(telling));
  const median = toAxis(scale, surveys[0].median);
  if (scale.log && !chosen) range[0] = Math.max(range[0], logFloor(range[1], median));
  const beyond = (bottom: number, top: number): Bands["exceeded"] => {
    const slack = NEGLIGIBLE * (top - bottom);
    return [shown(extremes)[0] < bottom - slack, shown(extremes)[1] > top + slack];
  };
  if (figure.contours === "fringes") {
    const { edges, colours } = fringesOf(figure, scale, range);
    return { scale, edges, colours, exceeded: beyond(edges[0], edges[edges.length - 1]), typical: colours[0] };
  }

  const straddles = !scale.log && Math.min(-range[0], range[1]) > 0.1 * magnitude(range);
  const map = figure.colourMap ?? (straddles && !NEVER_DIVERGING.includes(figure.field) ? "diverging" : "viridis");
  const count = figure.levels ?? (figure.contours === "lines" ? DEFAULT_LINES : DEFAULT_BANDS);
  const round = roundEdges(range, count, chosen !== undefined, scale.log);
  // Where a field is zero but for small errors, a contour at zero would be noise. One band lies across it instead.
  const hasPlateau =
    !scale.log && round.length > 4 && (map === "diverging" || Math.abs(median) < 0.02 * magnitude(range));
  const ends: Range = [round[0], round[round.length - 1]];
  // It is the rise of a temperature that is small over most of a die.
  const origin = figure.field === "temperature" ? ends[0] : 0;
  const sizeOf = (each: Survey): number =>
    figure.field === "temperature" ? Math.max(0, toAxis(scale, each.median) - origin) : each.medianSize / scale.factor;
  const mayGrade = figure.fitLevels && !scale.log && !NEVER_GRADED.includes(figure.field);
  const grading = mayGrade ? gradingOf(ends, Math.max(...surveys.map(sizeOf)), origin) : undefined;
  const edges = grading
    ? gradedEdges(ends, count, grading)
    : round.filter((edge, k) => !(hasPlateau && edge === 0 && k > 0 && k < round.length - 1));
  const colours = bandColours(
    edges.map((edge) => placeOf(edge, grading)),
    grey ? "grey" : map,
  );
  return {
    scale,
    edges,
    colours,
    grading,
    inLogarithms: figure.fitLevels && scale.log,
    exceeded: beyond(...ends),
    typical: colours[edges.slice(1, -1).filter((edge) => edge <= median).length],
  };
}
