import type { LocalFactor } from "../../numerics/local-factor";
import { largestMagnitude } from "../../numerics/sequences";
import type { Problem } from "./problem";
import type { RelaxationCase } from "./schema";

/** A convergent run may pass through 1e4 times its start, so divergence is called late. */
const DIVERGENCE = 1e12;

export interface Controls extends Pick<RelaxationCase, "omegaCap" | "stopOn" | "tolerance" | "maxIterations"> {
  report?(iteration: number, measure: number): void;
}

export interface Run {
  status: "converged" | "diverged" | "not-converged";
  u: Float64Array;
  /** At the inner nodes, in the last sweep. */
  factors: Float64Array;
  /** What the stop test saw after each sweep. */
  measures: number[];
}

/** Sweeps u ← u + ω (Jacobi iterate − u) in place, with x rising within a row and the rows by rising y. */
export function relax(problem: Problem, rule: LocalFactor, controls: Controls): Run {
  const { nodes, start, reweigh } = problem;
  const { omegaCap, stopOn, tolerance, maxIterations } = controls;
  const u = start.slice();
  const factors = Float64Array.from(nodes, (node) => Math.min(rule(node), omegaCap));
  const row = problem.y.length > 1 ? problem.x.length : 0;

  function sweep(): { correction: number; magnitude: number } {
    let [correction, magnitude] = [0, 0];
    for (let n = 0; n < nodes.length; n++) {
      const node = nodes[n];
      const i = node.index;
      if (reweigh) {
        reweigh(node, u[i]);
        factors[n] = Math.min(rule(node), omegaCap);
      }
      const others = node.east * u[i + 1] + node.south * u[i - row] + node.north * u[i + row] - node.forcing - u[i];
      const change = node.west * u[i - 1] + others;
      u[i] += factors[n] * change;
      correction = Math.max(correction, Math.abs(change));
      magnitude = Math.max(magnitude, Math.abs(u[i]));
    }
    return { correction, magnitude };
  }

  const limit = DIVERGENCE * Math.max(1, largestMagnitude(start));
  const measures: number[] = [];
  while (measures.length < maxIterations) {
    const largest = sweep();
    measures.push(largest[stopOn]);
    controls.report?.(measures.length, largest[stopOn]);
    if (!(largest.magnitude <= limit)) return { status: "diverged", u, factors, measures };
    if (largest[stopOn] < tolerance) return { status: "converged", u, factors, measures };
  }
  return { status: "not-converged", u, factors, measures };
}
