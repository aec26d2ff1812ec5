import type { FlowModel } from "../../equations/model";
import type { Snapshot } from "../../equations/restart";
import type { Stage } from "../../fem/ramp";
import { weissenbergRamp } from "../../physics/polymer";
import type { Diagnosis } from "../../result";
import type { FlowOutcome } from "../../results/outcome";
import type { FlowState } from "../../solution/state";
import type { RunContext } from "../../study";
import { formatNumber } from "../../units";
import type { SplittingOptions } from "./method";
import type { Splitting } from "./splitting";

const FIRST_WEISSENBERG = 0.6;
const INCREMENT = 0.2;
const MAXIMUM_INCREMENTS = 500;

export interface Solution {
  stage: Stage;
  snapshot: Snapshot;
}

export interface March {
  /** The increments that converged. */
  solved: (Solution & { steps: number; residual: number; state: FlowState })[];
  /** The change at each step, and the Weissenberg number there. */
  steps: [change: number, weissenberg: number][];
  failure?: Pick<FlowOutcome, "status" | "diagnosis">;
}

export const weissenbergOf = (model: FlowModel, stage: Stage): number => model.ruling("gauge")?.at(stage) ?? 0;

function incrementsTo(model: FlowModel, first: number): Stage[] {
  const last = model.finalStage;
  const ramps = model.problem.fluid.modes.map((_, mode) => weissenbergRamp(mode));
  const target = weissenbergOf(model, last);
  const count = Math.min(MAXIMUM_INCREMENTS, Math.max(0, Math.ceil((target - first) / INCREMENT - 1e-6)));
  const at = (weissenberg: number): Stage => ({
    ...last,
    ...Object.fromEntries(ramps.map((name) => [name, (last[name] * weissenberg) / target])),
  });
  return [...Array.from({ length: count }, (_, k) => at(first + k * INCREMENT)), last];
}

function failureAt(weissenberg: number, blewUp: boolean, { maxIterations }: SplittingOptions): March["failure"] {
  const what = blewUp ? "blew up" : `had not settled after ${maxIterations} steps`;
  const diagnosis: Diagnosis = {
    cause: `The march ${what} at Wi = ${formatNumber(weissenberg, 3)}. The last increment that converged is shown, if any did.`,
    advice: `${blewUp ? "Shorten method.timeStep" : "Raise method.maxIterations"}, or use the method "newton", which reaches further.`,
  };
  return { status: blewUp ? "diverged" : "not-converged", diagnosis };
}

export function march(splitting: Splitting, options: SplittingOptions, context: RunContext, warm?: Solution): March {
  const { model } = splitting.form;
  const first = warm ? weissenbergOf(model, warm.stage) + INCREMENT : FIRST_WEISSENBERG;
  const stages = options.incremental ? incrementsTo(model, first) : [model.finalStage];
  const { solved, steps }: March = { solved: [], steps: [] };
  for (const stage of stages) {
    const start = solved.at(-1) ?? warm;
    if (start) splitting.resume(start.snapshot, start.stage, stage);
    else splitting.comeToRest();
    const parameter = { symbol: "Wi", value: weissenbergOf(model, stage) };
    let change: number;
    let taken = 0;
    do {
      change = splitting.step(stage);
      if (!Number.isFinite(change)) return { solved, steps, failure: failureAt(parameter.value, true, options) };
      steps.push([change, parameter.value]);
      context.report({ kind: "iteration", residual: change, parameter, fraction: solved.length / stages.length });
    } while (++taken < options.maxIterations && change > options.tolerance);
    if (change > options.tolerance) return { solved, steps, failure: failureAt(parameter.value, false, options) };
    const residual = splitting.stressResidual(stage);
    solved.push({ stage, snapshot: splitting.snapshot, steps: taken, residual, state: splitting.flowState(stage) });
  }
  return { solved, steps };
}
