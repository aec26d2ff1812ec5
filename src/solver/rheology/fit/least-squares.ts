import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "ml-matrix";

/** A number to be fitted. One that may be zero varies linearly in steps of about `start`; any other, by its logarithm. */
export interface Unknown {
  start: number;
  low: number;
  high: number;
}

export interface Problem {
  unknowns: Unknown[];
  measured: number[];
  predict(values: number[]): number[];
}

export interface Solution {
  problem: Problem;
  values: number[];
  /** The root mean square of predicted / measured − 1. */
  relativeError: number;
}

type Residual = (x: number[]) => number[];

const toValue = ({ low, start }: Unknown, x: number): number => (low === 0 ? x * start : Math.exp(x));
const toVariable = ({ low, start }: Unknown, value: number): number => (low === 0 ? value / start : Math.log(value));
const valuesAt = ({ unknowns }: Problem, x: number[]): number[] => unknowns.map((each, k) => toValue(each, x[k]));

function dot(a: number[], b: number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

const residualOf =
  (problem: Problem, misfit: (ratio: number) => number): Residual =>
  (x) =>
    problem.predict(valuesAt(problem, x)).map((value, i) => misfit(value / problem.measured[i]));

const PROBE = 1e-7;

/** One row for each variable. */
const slopes = (f: Residual, x: number[], here = f(x)): number[][] =>
  x.map((value, k) => f(x.with(k, value + PROBE)).map((probed, i) => (probed - here[i]) / PROBE));

function gram(rows: number[][]): Matrix {
  const product = Matrix.zeros(rows.length, rows.length);
  for (let i = 0; i < rows.length; i++)
    for (let j = 0; j <= i; j++) product.set(i, j, dot(rows[i], rows[j])).set(j, i, product.get(i, j));
  return product;
}

/** Levenberg–Marquardt within a box. A variable that presses against its bound sits the step out. */
function minimise(f: Residual, start: number[], low: number[], high: number[], iterations: number): number[] {
  const clamp = (x: number[]): number[] => x.map((value, k) => Math.min(high[k], Math.max(low[k], value)));
  let x = clamp(start);
  let residual = f(x);
  let damping = 1;
  for (let iteration = 0; iteration < iterations; iteration++) {
    const rows = slopes(f, x, residual).map((row, k) => {
      const pressed = x[k] === (dot(row, residual) > 0 ? low[k] : high[k]);
      return pressed ? row.fill(0) : row;
    });
    const [normal, gradient] = [gram(rows), Matrix.columnVector(rows.map((row) => dot(row, residual)))];
    const cost = dot(residual, residual);
    for (; ; damping *= 4) {
      if (damping > 1e8 || !Number.isFinite(normal.sum())) return x;
      const factors = new CholeskyDecomposition(Matrix.eye(x.length, x.length, damping).add(normal));
      if (!factors.isPositiveDefinite()) continue;
      const step = factors.solve(gradient);
      const trial = clamp(x.map((value, k) => value - step.get(k, 0)));
      const next = f(trial);
      if (!(dot(next, next) < cost)) continue;
      [x, residual] = [trial, next];
      break;
    }
    if (damping < 1e-3 && cost - dot(residual, residual) < 1e-7 * cost) break;
    damping = Math.max(damping / 5, 1e-12);
  }
  return x;
}

/** Minimises the relative error. The errors of the logarithms go first: they pull as hard from below as from above. */
export function solve(problem: Problem): Solution {
  const [start, low, high] = (["start", "low", "high"] as const).map((key) =>
    problem.unknowns.map((unknown) => toVariable(unknown, unknown[key])),
  );
  const relative = residualOf(problem, (ratio) => ratio - 1);
  const x = minimise(relative, minimise(residualOf(problem, Math.log), start, low, high, 25), low, high, 150);
  const residual = relative(x);
  return { problem, values: valuesAt(problem, x), relativeError: Math.sqrt(dot(residual, residual) / residual.length) };
}

/** The unknowns, set to start from where a solution ended. */
export const restarted = ({ problem, values }: Solution): Unknown[] =>
  problem.unknowns.map((unknown, k) => ({ ...unknown, start: values[k] || unknown.start }));

export const bestOf = (solutions: Solution[]): Solution =>
  solutions.reduce((best, next) =>
    next.relativeError < best.relativeError || Number.isNaN(best.relativeError) ? next : best,
  );

/** No rheometer does better, so a perfect fit does not make every parameter certain. */
const LEAST_SCATTER = 1e-3;

function scatterOf({ problem: { measured }, values, relativeError }: Solution): number {
  return Math.max(LEAST_SCATTER, relativeError * Math.sqrt(measured.length / (measured.length - values.length)));
}

/** Whether the data would allow value k to be doubled or halved. This finds curved valleys that a covariance misses. */
export function isLoose(solution: Solution, k: number): boolean {
  const { problem, values, relativeError } = solution;
  const unknowns = restarted(solution);
  return [2 * values[k], values[k] / 2].some((held) => {
    const other = solve({ ...problem, unknowns: unknowns.with(k, { start: held, low: held, high: held }) });
    return problem.measured.length * (other.relativeError ** 2 - relativeError ** 2) < (3 * scatterOf(solution)) ** 2;
  });
}

/** The standard error of each fitted value, from the covariance σ² (JᵀJ)⁻¹. */
export function standardErrors(solution: Solution): number[] {
  const { problem, values } = solution;
  const x = problem.unknowns.map((unknown, k) => toVariable(unknown, values[k]));
  const scatter = scatterOf(solution);
  const normal = gram(slopes(residualOf(problem, Math.log), x));
  if (!Number.isFinite(normal.sum())) return x.map(() => Infinity);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(normal, { assumeSymmetric: true });
  return problem.unknowns.map(({ low, start }, k) => {
    const parts = realEigenvalues.map(
      (stiffness, j) => eigenvectorMatrix.get(k, j) / Math.sqrt(Math.max(stiffness, 1e-12)),
    );
    return scatter * Math.hypot(...parts) * (low === 0 ? start : values[k]);
  });
}
