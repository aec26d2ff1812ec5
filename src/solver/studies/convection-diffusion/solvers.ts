import { BandedMatrix } from "../../numerics/banded";
import { largestMagnitude } from "../../numerics/sequences";
import type { RunContext } from "../../study";
import { iterationReporter } from "../../reporting";
import type { ConvectionDiffusionCase } from "./schema";
import type { Equations } from "./schemes";

const DIVERGENCE = 1e12;

export interface Solution {
  end: "converged" | "diverged" | "not-converged" | "singular";
  phi: Float64Array;
  /** The Euclidean norm of the change in each sweep of an iteration. */
  changes?: number[];
}

/** A nearly singular matrix gives its huge solution, since that is what the scheme really does. */
export function eliminate({ rows, source, left, right }: Equations): Solution {
  const phi = new Float64Array(rows.length + 2);
  phi.set(source, 1);
  const inner = phi.subarray(1, -1);
  const matrix = new BandedMatrix(rows.length, 2, 1);
  rows.forEach((row, i) =>
    row.forEach((weight, place) => {
      const column = i + place - 2;
      if (column < 0) inner[i] -= weight * left;
      else if (column === rows.length) inner[i] -= weight * right;
      else matrix.add(i, column, weight);
    }),
  );
  const solved = matrix.solve(inner) && largestMagnitude(inner) < Infinity;
  if (!solved) inner.fill(NaN);
  phi[0] = left;
  phi[rows.length + 1] = right;
  return { end: solved ? "converged" : "singular", phi };
}

/** φ ← φ + ω D⁻¹(b − A φ), from the old values (JOR) or in place from left to right (SOR). */
export function iterate(
  { x, rows, source, left, right }: Equations,
  { solver, omega, tolerance, maxIterations, length }: ConvectionDiffusionCase,
  context: RunContext,
): Solution {
  const phi = x.map((at) => left + ((right - left) * at) / length);
  const limit = DIVERGENCE * Math.max(1, Math.abs(left), Math.abs(right));
  const report = iterationReporter(context);
  const changes: number[] = [];
  while (changes.length < maxIterations) {
    let [behind, squares] = [left, 0];
    for (let i = 1; i <= rows.length; i++) {
      const row = rows[i - 1];
      const old = phi[i];
      const change = (omega * (source[i - 1] - row[1] * behind - row[2] * old - row[3] * phi[i + 1])) / row[2];
      phi[i] += change;
      behind = solver === "sor" ? phi[i] : old;
      squares += change * change;
    }
    report(changes.push(Math.sqrt(squares)), Math.sqrt(squares));
    if (!(largestMagnitude(phi) <= limit)) return { end: "diverged", phi, changes };
    if (Math.sqrt(squares) < tolerance) return { end: "converged", phi, changes };
  }
  return { end: "not-converged", phi, changes };
}
