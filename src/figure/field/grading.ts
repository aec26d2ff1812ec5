// Levels that lie closer near zero, for a field that is small over most of the area, as the speed in a die is.
import type { Range } from "../../solver/figures";
import { labelled, numberLabel, type Ticks } from "../frame/ticks";
import { magnitude } from "../statistics";

/** The typical value is given this place on the scale, unless that takes a root outside these limits. */
const TYPICAL_PLACE = 0.4;
const [LEAST_GRADING, MOST_GRADING] = [1.6, 3];
/** Round numbers, the roundest first. */
const SERIES = [[1], [1, 2, 5], [1, 1.5, 2, 3, 5, 7], [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9]];

/** Places on the colour bar go as a root of the distance from an origin. */
export interface Grading {
  root: number;
  origin: number;
}

const rooted = (value: number, root: number): number => Math.sign(value) * Math.abs(value) ** (1 / root);

export const placeOf = (value: number, grading?: Grading): number =>
  grading ? rooted(value - grading.origin, grading.root) : value;

/** The root that spreads the colours over the area. There is none if even levels will do, or the range lacks the origin. */
export function gradingOf([low, high]: Range, typicalSize: number, origin: number): Grading | undefined {
  const root = Math.log(typicalSize / magnitude([low - origin, high - origin])) / Math.log(TYPICAL_PLACE);
  const isWorthIt = low <= origin && high >= origin && root >= LEAST_GRADING;
  return isWorthIt ? { root: Math.min(root, MOST_GRADING), origin } : undefined;
}

function nearestIn(series: number[], value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  const miss = (digit: number): number => Math.abs(Math.log((digit * power) / value));
  return Number((power * [...series, 10].reduce((a, b) => (miss(b) < miss(a) ? b : a))).toPrecision(3));
}

/** About `count` bands of equal length on the colour bar, between round numbers. One band lies across zero. */
export function gradedEdges(range: Range, count: number, { root, origin }: Grading): number[] {
  const [low, high] = range.map((end) => end - origin);
  const step = (rooted(high, root) - rooted(low, root)) / count;
  const side = (end: number): number[] => {
    const places = Array.from({ length: Math.floor(rooted(end, root) / step) }, (_, k) => (k + 1.5) * step);
    const edges = places.map((place) => {
      const choices = SERIES.map((series) => nearestIn(series, place ** root));
      return choices.find((edge) => Math.abs(rooted(edge, root) - place) < 0.35 * step) ?? choices[choices.length - 1];
    });
    return [...new Set(edges)].filter((edge) => rooted(edge, root) < rooted(end, root) - 0.4 * step);
  };
  const below = side(-low)
    .map((edge) => origin - edge)
    .reverse();
  return [range[0], ...below, ...side(high).map((edge) => origin + edge), range[1]];
}

/** Ticks at the origin and at the roundest edges, as far apart as `count` even spaces would be. */
export function gradedTicks(edges: number[], count: number, grading: Grading): Ticks {
  const range: Range = [edges[0], edges[edges.length - 1]];
  const gap = (0.8 * (placeOf(range[1], grading) - placeOf(range[0], grading))) / Math.max(count, 1);
  const roundness = (edge: number): number => {
    const size = Number(Math.abs(edge - grading.origin).toPrecision(6));
    return [...SERIES, undefined].findIndex((series) => !series || nearestIn(series, size) === size);
  };
  const places = [grading.origin];
  for (const edge of edges.filter((edge) => edge !== grading.origin).sort((a, b) => roundness(a) - roundness(b)))
    if (places.every((other) => Math.abs(placeOf(other, grading) - placeOf(edge, grading)) >= gap)) places.push(edge);
  const { exponent } = labelled([], range);
  const digits = grading.origin ? 10 : 4;
  return {
    major: places.sort((a, b) => a - b).map((at) => ({ at, label: numberLabel(at / 10 ** exponent, digits) })),
    minor: [],
    exponent,
  };
}
