// Levels that lie closer near zero, for a field that is small over most of the area, as the speed in a die is.
import type { Range } from "../../solver/figures";
import { labelled, numberLabel, type Ticks } from "../frame/ticks";
import { magnitude } from "../statistics";

/** The typical value is given this place on the scale, unless that takes a root outside these limits. */
const TYPICAL_PLACE = 0.4;
const [LEAST_GRADING, MOST_GRADING] = [1.6, 3];
/** Round numbers, the roundest first. */
const SERIES = [[1], [1, 2, 5], [1, 1.5, 2, 3, 5, 7], [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9]];

export const rooted = (value: number, grading = 1): number => Math.sign(value) * Math.abs(value) ** (1 / grading);

/** The root that spreads the colours over the area. There is none if even levels will do, or the range lacks zero. */
export function gradingOf(range: Range, typicalSize: number): number | undefined {
  const grading = Math.log(typicalSize / magnitude(range)) / Math.log(TYPICAL_PLACE);
  return range[0] <= 0 && range[1] >= 0 && grading >= LEAST_GRADING ? Math.min(grading, MOST_GRADING) : undefined;
}

function nearestIn(series: number[], value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  const miss = (digit: number): number => Math.abs(Math.log((digit * power) / value));
  return Number((power * [...series, 10].reduce((a, b) => (miss(b) < miss(a) ? b : a))).toPrecision(3));
}

/** About `count` bands of equal length on the colour bar, between round numbers. One band lies across zero. */
export function gradedEdges([low, high]: Range, count: number, grading: number): number[] {
  const step = (rooted(high, grading) - rooted(low, grading)) / count;
  const side = (end: number): number[] => {
    const places = Array.from({ length: Math.floor(rooted(end, grading) / step) }, (_, k) => (k + 1.5) * step);
    const edges = places.map((place) => {
      const choices = SERIES.map((series) => nearestIn(series, place ** grading));
      return (
        choices.find((edge) => Math.abs(rooted(edge, grading) - place) < 0.35 * step) ?? choices[choices.length - 1]
      );
    });
    return [...new Set(edges)].filter((edge) => rooted(edge, grading) < rooted(end, grading) - 0.4 * step);
  };
  return [
    low,
    ...side(-low)
      .map((edge) => -edge)
      .reverse(),
    ...side(high),
    high,
  ];
}

/** Ticks at zero and at the roundest edges, as far apart as `count` even spaces would be. */
export function gradedTicks(edges: number[], count: number, grading: number): Ticks {
  const range: Range = [edges[0], edges[edges.length - 1]];
  const gap = (0.8 * (rooted(range[1], grading) - rooted(range[0], grading))) / Math.max(count, 1);
  const roundness = (edge: number): number =>
    [...SERIES, undefined].findIndex((series) => !series || nearestIn(series, Math.abs(edge)) === Math.abs(edge));
  const places = [0];
  for (const edge of edges.filter(Boolean).sort((a, b) => roundness(a) - roundness(b)))
    if (places.every((other) => Math.abs(rooted(other, grading) - rooted(edge, grading)) >= gap)) places.push(edge);
  const { exponent } = labelled([], range);
  return {
    major: places.sort((a, b) => a - b).map((at) => ({ at, label: numberLabel(at / 10 ** exponent, 4) })),
    minor: [],
    exponent,
  };
}
