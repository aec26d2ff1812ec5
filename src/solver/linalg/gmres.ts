import type { SolveLimits, SolveOutcome } from "./linear-system";

/** Orthonormal vectors. When it is full, the iteration restarts. */
export interface KrylovBasis {
  count: number;
  readonly capacity: number;
  push(unit: Float64Array): void;
  /** Takes the part along each vector out of w, and returns how much that was. */
  takeOut(w: Float64Array): number[];
  lengthOf(w: Float64Array): number;
  /** w += Σ factors[k] vectors[k] */
  addCombination(w: Float64Array, factors: readonly number[]): void;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addMultiple(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

function scale(w: Float64Array, factor: number): void {
  for (let i = 0; i < w.length; i++) w[i] *= factor;
}

/** In double precision, by the modified method of Gram and Schmidt. It grows as needed. */
export class ExactBasis implements KrylovBasis {
  count = 0;
  readonly capacity = 41;
  private readonly vectors: Float64Array[] = [];

  push(unit: Float64Array): void {
    (this.vectors[this.count++] ??= new Float64Array(unit.length)).set(unit);
  }

  takeOut(w: Float64Array): number[] {
    return this.vectors.slice(0, this.count).map((unit) => {
      const component = dot(w, unit);
      addMultiple(w, -component, unit);
      return component;
    });
  }

  lengthOf(w: Float64Array): number {
    return Math.sqrt(dot(w, w));
  }

  addCombination(w: Float64Array, factors: readonly number[]): void {
    factors.forEach((factor, k) => addMultiple(w, factor, this.vectors[k]));
  }
}

/**
 * Restarted GMRES (Saad and Schultz 1986) for K x = w, from x = 0, where `apply` replaces the contents of w with K
 * times them.
 */
export function gmres(
  apply: () => void,
  w: Float64Array,
  x: Float64Array,
  basis: KrylovBasis,
  { tolerance = 1e-10, maximumIterations = 80 }: SolveLimits = {},
): SolveOutcome {
  x.fill(0);
  let residual = basis.lengthOf(w);
  const goal = tolerance * residual;
  let iterations = 0;
  const unfinished = (): boolean => residual > goal && iterations < maximumIterations;
  while (unfinished()) {
    // The Hessenberg matrix, by columns, is kept triangular by rotations, which also act on the right-hand side g.
    const columns: number[][] = [];
    const rotations: [cos: number, sin: number][] = [];
    const g = [residual];
    let length = residual;
    basis.count = 0;
    for (let k = 0; ; k++) {
      scale(w, 1 / length);
      basis.push(w);
      if (basis.count === basis.capacity) break;
      apply();
      iterations++;
      const h = basis.takeOut(w);
      length = basis.lengthOf(w);
      rotations.forEach(
        ([cos, sin], j) => ([h[j], h[j + 1]] = [cos * h[j] + sin * h[j + 1], cos * h[j + 1] - sin * h[j]]),
      );
      const diagonal = Math.hypot(h[k], length);
      const [cos, sin] = [h[k] / diagonal, length / diagonal];
      [h[k], g[k], g[k + 1]] = [diagonal, cos * g[k], -sin * g[k]];
      columns.push(h);
      rotations.push([cos, sin]);
      residual = Math.abs(g[k + 1]);
      if (!unfinished()) break;
    }
    for (let k = columns.length - 1; k >= 0; k--) {
      g[k] /= columns[k][k];
      for (let j = 0; j < k; j++) g[j] -= g[k] * columns[k][j];
    }
    basis.addCombination(x, g.slice(0, -1));
    if (unfinished()) basis.addCombination(w.fill(0), residualIn(rotations, g[columns.length]));
  }
  return { converged: Number.isFinite(residual) && residual <= goal, iterations };
}

/** The residual is the last entry of g, rotated back into the basis. */
function residualIn(rotations: readonly [number, number][], last: number): number[] {
  const factors = [last];
  for (const [cos, sin] of rotations.toReversed()) factors.splice(0, 1, -sin * factors[0], cos * factors[0]);
  return factors;
}
