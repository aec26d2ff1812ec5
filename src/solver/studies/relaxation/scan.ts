import { bottaVeldman } from "../../numerics/local-factor";
import { evenlySpaced } from "../../numerics/sequences";
import type { Problem } from "./problem";
import { relax, type Controls, type Run } from "./relax";

/** About how many runs a scan makes. */
export const SCAN_RUNS = 250;

const HIGHEST = 1.99;
const RATIO = 0.97;
const FIRST_CUT_OFF = 50;

/** Factors in steps of 3 %, down to half the smallest that the local rule takes at the start. */
function coarseFactors({ grid, nodes, start, reweigh }: Problem, highest: number): number[] {
  const rule = bottaVeldman(grid);
  let smallest = highest;
  for (const node of nodes) {
    reweigh?.(node, start[node.index]);
    smallest = Math.min(smallest, rule(node));
  }
  const count = Math.min(4 * SCAN_RUNS, Math.ceil(Math.log(smallest / 2 / highest) / Math.log(RATIO)));
  return Array.from({ length: count }, (_, step) => highest * RATIO ** step);
}

/** A converged run beats any other. Of two that converged the shorter wins, and otherwise the one that got closer. */
function isBetter(run: Run, other: Run): boolean {
  if (other.status === "converged") return run.status === "converged" && run.measures.length < other.measures.length;
  const left = ({ status, measures }: Run): number =>
    status === "diverged" ? Infinity : measures[measures.length - 1];
  return left(run) < left(other);
}

/** SOR with the constant factor that needs the fewest sweeps or, if none converges, that gets closest. */
export function optimumSor(problem: Problem, controls: Controls): Run {
  const highest = Math.min(HIGHEST, controls.omegaCap);
  const sor = (omega: number, maxIterations: number): Run =>
    relax(problem, () => omega, { ...controls, maxIterations, report: undefined });
  const bestOf = (factors: Iterable<number>, best: Run, cutOff: number): Run => {
    for (const omega of factors) {
      const run = sor(omega, best.status === "converged" ? best.measures.length : cutOff);
      if (isBetter(run, best)) best = run;
    }
    return best;
  };

  // Raising the cut-off by stages keeps the factors that never converge from using up the whole sweep limit.
  const coarse = coarseFactors(problem, highest);
  let [best, cutOff] = [sor(highest, 1), 0];
  while (best.status !== "converged" && cutOff < controls.maxIterations) {
    cutOff = Math.min(3 * cutOff || FIRST_CUT_OFF, controls.maxIterations);
    best = bestOf(coarse, sor(best.factors[0], cutOff), cutOff);
    controls.report?.(cutOff, best.measures[best.measures.length - 1]);
  }
  if (best.status !== "converged") return best;
  for (const spread of [0.03, 0.003]) {
    const near = evenlySpaced(1 - spread, 1 + spread, 20).map((share) => Math.min(share * best.factors[0], highest));
    best = bestOf(near, best, cutOff);
  }
  return best;
}
