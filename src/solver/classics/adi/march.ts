import { largestMagnitude } from "../convergence";
import type { Equations } from "./equations";
import { ONE } from "./forms";
import { LineFactor } from "./line-factor";
import { BLOCK, type Staggered } from "./staggered";
import { TermTable } from "./terms";

/** The pseudo-time coefficients, each over the pseudo-time step. */
export interface Inertia {
  pressureInertia: number;
  velocityInertia: number;
  stressInertia: number;
}

/**
 * Marches from rest in pseudo-time (Gong and Güçeri 1992):
 *
 *     (D + A_η) Δq* = −Res(q),    (D + A_ξ) Δq = D Δq*,    q ← q + Δq.
 */
export class March {
  readonly state: Float64Array;
  private readonly residual: TermTable;
  private readonly factors: [eta: LineFactor, xi: LineFactor];
  private readonly diagonal: Float64Array;
  private readonly change: Float64Array;
  private steps = 0;

  constructor(
    grid: Staggered,
    equations: Equations,
    inertia: Inertia,
    private readonly refactorEvery: number,
    private readonly filter?: (state: Float64Array) => void,
  ) {
    this.diagonal = diagonalOf(grid, inertia);
    this.state = new Float64Array(grid.size);
    this.state[ONE] = 1;
    this.change = new Float64Array(grid.size);
    this.residual = new TermTable(equations.residual);
    this.factors = [
      new LineFactor(grid, "eta", equations.eta, this.diagonal),
      new LineFactor(grid, "xi", equations.xi, this.diagonal),
    ];
  }

  /** Takes one step. Returns max |Res| or, since a filter keeps that from vanishing, max |D Δq|. */
  step(): number {
    const { state, change, diagonal, factors, filter } = this;
    if (this.steps++ % this.refactorEvery === 0) factors.forEach((factor) => factor.refactor(state));
    this.residual.sum(state, change);
    const residual = largestMagnitude(change);
    factors[0].solve(change);
    for (let k = 0; k < change.length; k++) change[k] *= diagonal[k];
    factors[1].solve(change);
    for (let k = 0; k < change.length; k++) {
      const before = state[k];
      state[k] -= change[k];
      change[k] = before;
    }
    if (!filter) return residual;
    filter(state);
    for (let k = 0; k < change.length; k++) change[k] = diagonal[k] * (state[k] - change[k]);
    return largestMagnitude(change);
  }
}

/** Pressure spreads along a channel by diffusion, so long cells get less of its inertia. */
function diagonalOf(
  grid: Staggered,
  { pressureInertia: p, velocityInertia: u, stressInertia: s }: Inertia,
): Float64Array {
  const diagonal = Float64Array.from({ length: grid.size }, (_, k) => [p, u, u, s, s, s][k % BLOCK]);
  for (const [a, b] of grid.places("p"))
    diagonal[grid.index("p", a, b)] /= Math.max(1, 2 * grid.metrics(a, b).xXi) ** 1.5;
  return diagonal;
}
