import type { Problem } from "./problem";
import { relax, type Controls, type Run } from "./relax";
import { RULES } from "./rules";
import { optimumSor, SCAN_RUNS } from "./scan";
import { METHODS, type Method, type RelaxationCase } from "./schema";

/** Visits of a node: for the chosen method, and for each of those run only for comparison. */
const WORK_LIMIT = 1e10;
const COMPARISON_WORK_LIMIT = 5e7;
/** A visit that must evaluate the convection costs about this many plain ones. */
const NONLINEAR_COST = 10;

function affordableSweeps({ nodes, reweigh }: Problem, method: Method, work: number): number {
  const cost = nodes.length * (reweigh ? NONLINEAR_COST : 1) * (method === "optimum-sor" ? SCAN_RUNS : 1);
  return Math.ceil(work / cost);
}

function runMethod(problem: Problem, method: Method, controls: Controls & { omega?: number }): Run {
  if (method === "optimum-sor") return optimumSor(problem, controls);
  const { omega = 1 } = controls;
  return relax(problem, method === "sor" ? () => omega : RULES[method](problem.grid), controls);
}

export function runChosen(problem: Problem, input: RelaxationCase, report: Controls["report"]): Run {
  const maxIterations = Math.min(input.maxIterations, affordableSweeps(problem, input.method, WORK_LIMIT));
  return runMethod(problem, input.method, { ...input, maxIterations, report });
}

/** Every method that has a fair chance within a limited effort, on the same problem as the `chosen` run. */
export function runAll(problem: Problem, input: RelaxationCase, chosen: Run): Map<Method, Run> {
  const sweeps = chosen.measures.length;
  const patience = Math.min(input.maxIterations, Math.max(1000, 4 * sweeps));
  const runs = new Map([[input.method, chosen]]);
  for (const method of METHODS) {
    if (method === input.method || (method === "sor" && input.omega === undefined)) continue;
    const maxIterations = Math.min(patience, affordableSweeps(problem, method, COMPARISON_WORK_LIMIT));
    if (maxIterations >= Math.min(sweeps, 1000))
      runs.set(method, runMethod(problem, method, { ...input, maxIterations }));
  }
  return runs;
}
