// Two measured curves laid over each other, on logarithmic axes.
import { polyline } from "../../numerics/interpolation";
import { findMinimum } from "../../numerics/roots";
import { evenlySpaced, spreadIndices } from "../../numerics/sequences";
import { ratesOf, stressesOf, type Measurements } from "./data";

/** Enough to follow any curve, and to keep a comparison quick. */
const MOST_POINTS = 60;
/** Closer than this in ln rate, two points are one reading repeated. */
const LEAST_SPACING = 0.02;

interface LogCurve {
  /** Rising. */
  x: number[];
  lines: ((x: number) => number)[];
}

function logCurve(data: Measurements): LogCurve {
  const logRates = ratesOf(data).map(Math.log);
  const distinct: number[] = [];
  for (const i of [...logRates.keys()].sort((a, b) => logRates[a] - logRates[b]))
    if (!(logRates[i] - logRates[distinct.at(-1) ?? -1] < LEAST_SPACING)) distinct.push(i);
  const kept = spreadIndices(distinct.length, MOST_POINTS).map((k) => distinct[k]);
  const x = kept.map((i) => logRates[i]);
  if (x.length < 2) return { x: [], lines: [] };
  return {
    x,
    lines: stressesOf(data).map((y) =>
      polyline(
        x,
        kept.map((i) => Math.log(y[i])),
      ),
    ),
  };
}

/**
 * ln(second / first) at the points of either that lie within the other, once the second has moved right by `overlapAt`.
 * Taking the points of both makes the errors of interpolation cancel.
 */
function gaps(first: LogCurve, second: LogCurve, shift: number, overlapAt = shift): number[] {
  const within = ({ x }: LogCurve, at: number): boolean =>
    at > x[0] - LEAST_SPACING && at < x[x.length - 1] + LEAST_SPACING;
  const places = [
    ...first.x.filter((x) => within(second, x - overlapAt)),
    ...second.x.filter((x) => within(first, x + overlapAt)).map((x) => x + shift),
  ];
  return first.lines.flatMap((line, k) => places.map((x) => second.lines[k](x - shift) - line(x)));
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const meanSquare = (values: number[]): number => mean(values.map((value) => value ** 2));

/** The mean and the root mean square of ln(second / first) where the two overlap. NaN if they do not. */
export function mismatch(first: Measurements, second: Measurements): { bias: number; scatter: number } {
  const differences = gaps(logCurve(first), logCurve(second), 0);
  return { bias: mean(differences), scatter: Math.sqrt(meanSquare(differences)) };
}

const SCAN_STEP = 0.1;
/** Shared among the points, this makes a long overlap win over one of a few points that agree by chance. */
const PRICE_OF_OVERLAP = 0.05;

/** ln a, by which the second must move to higher rates to lie on the first, and the scatter that is left. */
export function bestShift(firstData: Measurements, secondData: Measurements): { logFactor: number; scatter: number } {
  const [first, second] = [logCurve(firstData), logCurve(secondData)];
  const [low, high] = [first.x[0] - second.x[second.x.length - 1], first.x[first.x.length - 1] - second.x[0]];
  if (!Number.isFinite(high - low)) return { logFactor: NaN, scatter: NaN };
  let best = { shift: NaN, cost: Infinity };
  for (const shift of evenlySpaced(low, high, Math.min(400, Math.ceil((high - low) / SCAN_STEP)))) {
    const differences = gaps(first, second, shift);
    const cost = meanSquare(differences) + PRICE_OF_OVERLAP / differences.length;
    if (cost < best.cost) best = { shift, cost };
  }
  const cost = (shift: number): number => meanSquare(gaps(first, second, shift, best.shift));
  const logFactor = findMinimum(cost, best.shift - 2, best.shift + 2, 1e-7);
  return { logFactor, scatter: Math.sqrt(cost(logFactor)) };
}
