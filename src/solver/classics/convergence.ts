import { z } from "zod";
import type { Result } from "../result";
import type { RunContext } from "../study";
import { iterationReporter, quantitiesOf, tableOfRecords } from "../reporting";

export const maxIterationsField = (usual: number): z.ZodDefault<z.ZodInt> =>
  z.int().min(1).max(10_000_000).default(usual).meta({ title: "Most iterations", advanced: true });

export interface Convergence {
  status: "converged" | "diverged" | "not-converged";
  iterations: number;
  /** It was still making progress when it reached the limit of iterations. */
  exhausted?: boolean;
  history: { iteration: number; residual: number }[];
}

const BLOWN_UP = 1e9;

export interface Stopping {
  tolerance: number;
  maxIterations: number;
  minIterations?: number;
  /** Gives up after this many iterations in which the residual has not halved. */
  patience?: number;
}

/** Repeats a step, which returns its residual, and keeps a history that thins out as it grows. */
export function iterate(step: (iteration: number) => number, stopping: Stopping, context: RunContext): Convergence {
  const { tolerance, maxIterations, minIterations = 0, patience = Infinity } = stopping;
  const report = iterationReporter(context);
  const history: Convergence["history"] = [];
  let [mark, markedAt] = [Infinity, 0];
  for (let iteration = 1, recorded = 0; ; iteration++) {
    const residual = step(iteration);
    if (!(residual < BLOWN_UP)) return { status: "diverged", iterations: iteration, history };
    if (residual < mark / 2 || iteration <= minIterations) [mark, markedAt] = [residual, iteration];
    const converged = residual < tolerance && iteration >= minIterations;
    const exhausted = !converged && iteration === maxIterations;
    const last = converged || exhausted || iteration - markedAt > patience;
    if (last || iteration >= 1.005 * recorded) history.push({ iteration: (recorded = iteration), residual });
    if (last) return { status: converged ? "converged" : "not-converged", iterations: iteration, exhausted, history };
    report(iteration, residual);
  }
}

/**
 * Tries each of a ladder of ever more cautious settings, until one converges. Rungs that the user's own choices have
 * made equal count once. `patience` is infinite when there is only one, which then gets all of its iterations.
 * If none converges, it returns the last that stayed finite.
 */
export function firstToConverge<Settings, Run extends Convergence>(
  ladder: Settings[],
  context: RunContext,
  attempt: (settings: Settings, patience: number) => Run,
): Run {
  const [first, ...others] = new Map(ladder.map((settings) => [JSON.stringify(settings), settings])).values();
  let run = attempt(first, others.length > 0 ? 1 : Infinity);
  for (const settings of others) {
    if (run.status === "converged" || run.exhausted) break;
    context.report({ kind: "stage", text: "Starting again with more cautious settings" });
    const next = attempt(settings, 1);
    if (next.status !== "diverged" || run.status === "diverged") run = next;
  }
  return run;
}

const ITERATIONS = { title: "Iterations", definition: "Those of the run that is reported.", numerical: true };

export const convergenceReport = ({
  status,
  iterations,
  history,
}: Convergence): Pick<Result, "status" | "quantities" | "tables"> => ({
  status,
  quantities: quantitiesOf({ iterations: ITERATIONS }, { iterations }),
  tables: {
    convergence: tableOfRecords(
      "Convergence",
      { iteration: { title: "Iteration" }, residual: { title: "Residual" } },
      history,
    ),
  },
});

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}
