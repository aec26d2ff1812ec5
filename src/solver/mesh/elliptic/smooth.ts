import type { LineAttraction, PointAttraction } from "./schema";

/** Node (i, j) of `columns` by `rows` is at index i · rows + j. */
export interface NodeGrid {
  columns: number;
  rows: number;
  x: Float64Array;
  y: Float64Array;
}

export interface Attractions {
  lines: LineAttraction[];
  points: PointAttraction[];
}

/** The right sides of ∇²ξ = P and ∇²η = Q at each node. */
export interface Control {
  P: Float64Array;
  Q: Float64Array;
}

/** P = − Σ a sgn(ξ − ξ0) exp(−c r), where r is the distance in indices to the line or point; Q likewise in η. */
export function controlFunctions({ columns, rows }: NodeGrid, { lines, points }: Attractions): Control {
  const [P, Q] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  for (let xi = 1, node = 0; xi <= columns; xi++)
    for (let eta = 1; eta <= rows; eta++, node++) {
      for (const { direction, index, amplitude, decay } of lines) {
        const offset = (direction === "xi" ? xi : eta) - index;
        (direction === "xi" ? P : Q)[node] -= amplitude * Math.sign(offset) * Math.exp(-decay * Math.abs(offset));
      }
      for (const { xiIndex, etaIndex, amplitude, decay } of points) {
        const pull = amplitude * Math.exp(-decay * Math.hypot(xi - xiIndex, eta - etaIndex));
        P[node] -= pull * Math.sign(xi - xiIndex);
        Q[node] -= pull * Math.sign(eta - etaIndex);
      }
    }
  return { P, Q };
}

export interface Smoothing {
  relaxation: number;
  tolerance: number;
  maxIterations: number;
  /** Shortens the steps where the attraction is strong. The converged grid is the same. */
  damped?: boolean;
  /** A column that stays where it is. */
  heldColumn?: number;
}

export interface SmoothingOutcome {
  iterations: number;
  converged: boolean;
}

/**
 * Moves the interior nodes, by point SOR, until f = x and f = y both satisfy (Gong and Güçeri 1992)
 *
 *     b1 f_ξξ − 2 b2 f_ξη + b3 f_ηη + J² (P f_ξ + Q f_η) = 0.
 */
export function smooth(grid: NodeGrid, control: Control, smoothing: Smoothing): SmoothingOutcome {
  for (let iterations = 1; iterations <= smoothing.maxIterations; iterations++) {
    const largestMove = sweep(grid, control, smoothing);
    if (largestMove < smoothing.tolerance) return { iterations, converged: true };
    if (!Number.isFinite(largestMove)) return { iterations, converged: false };
  }
  return { iterations: smoothing.maxIterations, converged: false };
}

function sweep({ columns, rows, x, y }: NodeGrid, { P, Q }: Control, smoothing: Smoothing): number {
  const { relaxation, heldColumn } = smoothing;
  const damping = smoothing.damped ? 1 : 0;
  let largest = 0;
  for (let i = 1; i < columns - 1; i++) {
    if (i === heldColumn) continue;
    for (let n = i * rows + 1; n < (i + 1) * rows - 1; n++) {
      const east = n + rows;
      const west = n - rows;
      const xXi = (x[east] - x[west]) / 2;
      const yXi = (y[east] - y[west]) / 2;
      const xEta = (x[n + 1] - x[n - 1]) / 2;
      const yEta = (y[n + 1] - y[n - 1]) / 2;
      const b1 = xEta * xEta + yEta * yEta;
      const b2 = xXi * xEta + yXi * yEta;
      const b3 = xXi * xXi + yXi * yXi;
      const J = xXi * yEta - xEta * yXi;
      const p = J * J * P[n];
      const q = J * J * Q[n];
      const xResidual =
        b1 * (x[east] - 2 * x[n] + x[west]) -
        (b2 / 2) * (x[east + 1] - x[east - 1] - x[west + 1] + x[west - 1]) +
        b3 * (x[n + 1] - 2 * x[n] + x[n - 1]) +
        (p * xXi + q * xEta);
      const yResidual =
        b1 * (y[east] - 2 * y[n] + y[west]) -
        (b2 / 2) * (y[east + 1] - y[east - 1] - y[west + 1] + y[west - 1]) +
        b3 * (y[n + 1] - 2 * y[n] + y[n - 1]) +
        (p * yXi + q * yEta);
      const step = relaxation / (2 * (b1 + b3) + damping * (Math.abs(p) + Math.abs(q)));
      x[n] += step * xResidual;
      y[n] += step * yResidual;
      largest = Math.max(largest, Math.abs(step * xResidual), Math.abs(step * yResidual));
    }
  }
  return largest;
}

/** The least sine of any corner of any cell. It is positive on a valid grid; positive areas alone prove nothing. */
export function leastCornerSine({ columns, rows, x, y }: NodeGrid): number {
  const sine = (a: number, b: number, c: number): number => {
    const [inX, inY, outX, outY] = [x[b] - x[a], y[b] - y[a], x[c] - x[b], y[c] - y[b]];
    return (inX * outY - inY * outX) / Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY)) || 0;
  };
  let least = 1;
  for (let i = 0; i < columns - 1; i++)
    for (let a = i * rows; a < (i + 1) * rows - 1; a++) {
      const [b, c, d] = [a + rows, a + rows + 1, a + 1];
      least = Math.min(least, sine(a, b, c), sine(b, c, d), sine(c, d, a), sine(d, a, b));
    }
  return least;
}
