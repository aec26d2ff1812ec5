import type { Model, Vector } from "./quadratic";

/** The least and greatest value of each coordinate. It holds the origin, and is about 1 across. */
export type Bounds = readonly (readonly [number, number])[];

const NUDGE = 1e-5;
const PENALTY = { first: 30, growth: 3, rounds: 9 };

const inside = (point: Vector, bounds: Bounds): Vector =>
  point.map((value, i) => Math.min(Math.max(value, bounds[i][0]), bounds[i][1]));

const gradientOf = (f: Model, point: Vector): Vector =>
  point.map((value, i) => (f(point.with(i, value + NUDGE)) - f(point.with(i, value - NUDGE))) / (2 * NUDGE));

/** How much a function changes within a unit of the origin. */
export function variationOf(f: Model, dimensions: number): number {
  const origin = new Array<number>(dimensions).fill(0);
  return Math.max(...origin.flatMap((_, i) => [-1, 1].map((end) => Math.abs(f(origin.with(i, end)) - f(origin)))));
}

/** Projected gradients, with the step of Barzilai and Borwein halved until it goes down. */
function descend(f: Model, start: Vector, bounds: Bounds): Vector {
  let [point, value, gradient, length] = [start, f(start), gradientOf(f, start), 1];
  for (let attempt = 0; attempt < 150; attempt++) {
    const next = inside(
      point.map((x, i) => x - length * gradient[i]),
      bounds,
    );
    const move = next.map((x, i) => x - point[i]);
    if (move.every((part) => Math.abs(part) < 1e-10)) break;
    if (!(f(next) < value)) {
      length /= 2;
      continue;
    }
    const nextGradient = gradientOf(f, next);
    const bend = move.reduce((sum, part, i) => sum + part * (nextGradient[i] - gradient[i]), 0);
    length = bend > 0 ? Math.hypot(...move) ** 2 / bend : 4 * length;
    [point, value, gradient] = [next, f(next), nextGradient];
  }
  return point;
}

/**
 * Where a cheap, smooth function is least in a box, with each constraint at or below 0, by the augmented Lagrangian.
 * If they cannot all be met, it is where they are broken least.
 */
export function minimiseInBox(objective: Model, constraints: readonly Model[], bounds: Bounds): Vector {
  const [f, ...limits] = [objective, ...constraints].map((model): Model => {
    const scale = variationOf(model, bounds.length) || 1;
    return (point) => model(point) / scale;
  });
  const shifts = limits.map(() => 0);
  let penalty = PENALTY.first;
  const excess = (point: Vector, k: number): number => Math.max(0, limits[k](point) + shifts[k]);
  const merit: Model = (point) => shifts.reduce((sum, _, k) => sum + penalty * excess(point, k) ** 2, f(point));
  let point: Vector = bounds.map(() => 0);
  for (let round = 0; round < (limits.length > 0 ? PENALTY.rounds : 1); round++) {
    point = descend(merit, point, bounds);
    for (const k of shifts.keys()) shifts[k] = excess(point, k) / PENALTY.growth;
    penalty *= PENALTY.growth;
  }
  return point;
}
