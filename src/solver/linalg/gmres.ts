import type { SolveLimits, SolveOutcome } from "./linear-system";

/** The basis is dropped and the iteration restarted after so many steps, which bounds its memory. */
const RESTART = 40;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addMultiple(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

function setMultiple(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] = factor * x[i];
}

/**
 * Restarted GMRES (Saad and Schultz 1986) for K x = w, from x = 0, where `apply` replaces the contents of w with K
 * times them. `basis` is workspace, which grows as needed and may be kept for the next call.
 */
export function gmres(
  apply: () => void,
  w: Float64Array,
  x: Float64Array,
  basis: Float64Array[],
  { tolerance = 1e-10, maximumIterations = 2 * RESTART }: SolveLimits = {},
): SolveOutcome {
  x.fill(0);
  let residual = Math.sqrt(dot(w, w));
  const goal = tolerance * residual;
  let iterations = 0;
  const unfinished = (): boolean => residual > goal && iterations < maximumIterations;
  while (unfinished()) {
    // The Hessenberg matrix, by columns, is kept triangular by rotations, which also act on the right-hand side g.
    const columns: number[][] = [];
    const rotations: [cos: number, sin: number][] = [];
    const g = [residual];
    let length = residual;
    for (let k = 0; ; k++) {
      setMultiple(w, 1 / length, w);
      (basis[k] ??= new Float64Array(w.length)).set(w);
      if (k === RESTART) break;
      apply();
      iterations++;
      const h = basis.slice(0, k + 1).map((v) => {
        const component = dot(w, v);
        addMultiple(w, -component, v);
        return component;
      });
      length = Math.sqrt(dot(w, w));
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
      const y = g[k] / columns[k][k];
      for (let j = 0; j < k; j++) g[j] -= y * columns[k][j];
      addMultiple(x, y, basis[k]);
    }
    if (unfinished()) restoreResidual(w, basis, rotations, g[RESTART]);
  }
  return { converged: Number.isFinite(residual) && residual <= goal, iterations };
}

/** The residual is the last entry of g, rotated back into the basis. */
function restoreResidual(w: Float64Array, basis: Float64Array[], rotations: [number, number][], last: number): void {
  w.fill(0);
  let rest = last;
  for (let k = rotations.length - 1; k >= 0; k--) {
    addMultiple(w, rotations[k][0] * rest, basis[k + 1]);
    rest *= -rotations[k][1];
  }
  addMultiple(w, rest, basis[0]);
}
