import type { Curve } from "../../solver/geometry/curve";
import { distance, type Point } from "../../solver/geometry/vector";
import { intervalOf, spline } from "../../solver/numerics/interpolation";
import { fitArcs } from "./arc-fit";
import type { DxfRecord } from "./records";

const HIGHEST_DEGREE = 11;
const MAXIMUM_SPLINE_POINTS = 10_000;

/** The group codes that differ between a SPLINE and the edge of a hatch. */
interface Codes {
  degree: number;
  weight: number;
}

/** A rational B-spline, by de Boor's recurrence on the points (w x, w y, w). */
function fromControlPoints(record: DxfRecord, points: Point[], codes: Codes): Curve[] {
  const [degree, knots, weights] = [record.number(codes.degree, 3), record.numbers(40), record.numbers(codes.weight)];
  if (!Number.isInteger(degree) || degree < 1 || degree > HIGHEST_DEGREE) record.refuse(`has the degree ${degree}.`);
  if (knots.length !== points.length + degree + 1 || knots.some((knot, k) => knot < knots[k - 1]))
    record.refuse("has knots that do not suit its control points.");
  if (weights.some((weight) => weight <= 0)) record.refuse("has a weight that is not above zero.");
  const weighted = points.map(([x, y], k) => [x, y, 1].map((value) => value * (weights[k] ?? 1)));
  const breaks = [...new Set(knots.slice(degree, points.length + 1))];
  const lastKnot = new Map(knots.map((knot, k) => [knot, k]));

  function at(t: number): Point {
    const first = (lastKnot.get(breaks[intervalOf(breaks, t)]) as number) - degree;
    const d = weighted.slice(first, first + degree + 1);
    for (let level = 1; level <= degree; level++)
      for (let j = degree; j >= level; j--) {
        const share = (t - knots[first + j]) / (knots[first + j + 1 + degree - level] - knots[first + j]);
        d[j] = d[j].map((value, axis) => share * value + (1 - share) * d[j - 1][axis]);
      }
    return [d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]];
  }
  return fitArcs(at, breaks);
}

/** A cubic spline in the length of the chords. A closed one is wrapped round, so that its ends meet smoothly. */
function throughFitPoints(given: Point[], closed: boolean): Curve[] {
  const distinct = given.filter((point, k) => k === 0 || distance(point, given[k - 1]) > 0);
  if (closed && distinct.length > 1 && distance(distinct[0], distinct[distinct.length - 1]) === 0) distinct.pop();
  if (distinct.length < 2) return [];
  const [count, lead] = [distinct.length, closed ? 12 : 0];
  const points = closed
    ? Array.from({ length: count + 1 + 2 * lead }, (_, k) => distinct[(k + lead * (count - 1)) % count])
    : distinct;
  let length = 0;
  const lengths = points.map((point, k) => (length += k && distance(point, points[k - 1])));
  const [x, y] = [0, 1].map((axis) =>
    spline(
      lengths,
      points.map((point) => point[axis]),
    ),
  );
  return fitArcs((t) => [x(t), y(t)], lengths.slice(lead, lengths.length - lead));
}

export function splineCurves(record: DxfRecord, codes: Codes = { degree: 71, weight: 41 }): Curve[] {
  const [control, fit] = [record.points(10), record.points(11)];
  if (control.length + fit.length > MAXIMUM_SPLINE_POINTS) record.refuse(`has over ${MAXIMUM_SPLINE_POINTS} points.`);
  return control.length > 0
    ? fromControlPoints(record, control, codes)
    : throughFitPoints(fit, (record.number(70) & 1) > 0);
}
