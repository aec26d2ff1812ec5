import { BandedMatrix } from "../banded";

export type Vector = readonly number[];
export type Model = (step: Vector) => number;

export const lengthOf = (vector: Vector): number => Math.hypot(...vector);

/** Holds the slope and the curvature at 0 in the directions about which the samples say nothing. */
const RIDGE = { slope: 1e-14, curvature: 1e-9 };

const termsOf = (step: Vector): number[] => [1, ...step, ...step.flatMap((a, i) => step.slice(i).map((b) => a * b))];

/**
 * The quadratic that best fits some samples near the origin, by least squares. Its error grows as the cube of the
 * distance, so a sample beyond the unit ball counts less by as much.
 */
export function fitQuadratic(steps: readonly Vector[], values: Vector): Model {
  const dimensions = steps[0].length;
  const size = termsOf(steps[0]).length;
  const normal = new BandedMatrix(size, size - 1, size - 1);
  const coefficients = new Float64Array(size);
  const weights = steps.map((step) => Math.max(lengthOf(step), 0.5) ** -6);
  const heaviest = Math.max(...weights);
  const level = values[weights.indexOf(heaviest)];
  steps.forEach((step, k) => {
    const [terms, weight] = [termsOf(step), weights[k] / heaviest];
    terms.forEach((a, i) => {
      coefficients[i] += weight * a * (values[k] - level);
      terms.forEach((b, j) => normal.add(i, j, weight * a * b));
    });
  });
  for (let i = 1; i < size; i++) normal.add(i, i, i > dimensions ? RIDGE.curvature : RIDGE.slope);
  if (!normal.solve(coefficients)) coefficients.fill(0);

  return (step) => {
    let [sum, term] = [coefficients[0], dimensions + 1];
    for (let i = 0; i < dimensions; i++) {
      sum += coefficients[i + 1] * step[i];
      for (let j = i; j < dimensions; j++) sum += coefficients[term++] * step[i] * step[j];
    }
    return level + sum;
  };
}
