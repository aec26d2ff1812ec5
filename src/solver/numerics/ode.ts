/** Writes dy/dx at (x, y) into `slope`. */
export type Derivative = (x: number, y: Float64Array, slope: Float64Array) => void;

/** Midpoint substeps of the stages of one step, which make it of order twelve. */
const SUBSTEPS = [2, 4, 6, 8, 10, 12];
const MAXIMUM_STEPS = 100_000;

/**
 * The solution of y′ = derivative(x, y) at each of the rising `points`, from `initial` at the first. Gragg's midpoint
 * rule, extrapolated to zero step. The error of a step is held to `tolerance` of each component's largest size so far.
 */
export function integrate(
  derivative: Derivative,
  initial: ArrayLike<number>,
  points: ArrayLike<number>,
  tolerance = 1e-12,
): Float64Array[] {
  let y: Float64Array = Float64Array.from(initial);
  const size = y.map(Math.abs);
  const solution = [y];
  let [x, h] = [points[0], (points[points.length - 1] - points[0]) / 100];
  for (let steps = 0; solution.length < points.length; steps++) {
    if (steps > MAXIMUM_STEPS) throw new Error(`The integration makes no headway at ${x}.`);
    const target = points[solution.length];
    const next = Math.min(target, x + h);
    const [best, second] = extrapolatedStep(derivative, x, y, next - x);
    const error = best.reduce((worst, value, i) => {
      const scale = Math.max(size[i], Math.abs(value), Number.MIN_VALUE);
      return Math.max(worst, Math.abs(value - second[i]) / scale / tolerance);
    }, 0);
    const factor = Math.min(3, Math.max(0.2, 0.8 * error ** (-1 / 11) || 0));
    if (next < target || !(error <= 1)) h = factor * (next - x);
    if (!(error <= 1)) continue;
    [x, y] = [next, best];
    y.forEach((value, i) => (size[i] = Math.max(size[i], Math.abs(value))));
    if (x === target) solution.push(y);
  }
  return solution;
}

/** The two best estimates of Neville's table in h², the best first. */
function extrapolatedStep(derivative: Derivative, x: number, y: Float64Array, span: number): Float64Array[] {
  const table: Float64Array[] = [];
  SUBSTEPS.forEach((substeps, stage) => {
    table.push(midpointRule(derivative, x, y, span / substeps, substeps));
    for (let k = stage - 1; k >= 0; k--) {
      const [coarse, fine, gain] = [table[k], table[k + 1], (substeps / SUBSTEPS[k]) ** 2 - 1];
      for (let i = 0; i < y.length; i++) coarse[i] = fine[i] + (fine[i] - coarse[i]) / gain;
    }
  });
  return table;
}

function midpointRule(derivative: Derivative, x: number, y: Float64Array, h: number, substeps: number): Float64Array {
  const [before, current, slope] = [y.slice(), y.slice(), y.slice()];
  for (let step = 0; step < substeps; step++) {
    derivative(x + step * h, current, slope);
    for (let i = 0; i < y.length; i++) {
      const next = before[i] + (step ? 2 : 1) * h * slope[i];
      before[i] = current[i];
      current[i] = next;
    }
  }
  return current;
}
