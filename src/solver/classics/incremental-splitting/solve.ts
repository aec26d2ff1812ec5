import type { Cell, Column, Diagnosis, Table } from "../../result";
import type { RunContext } from "../../study";
import { formatNumber } from "../../units";
import { solveSteady } from "../../analyses/steady/steady";
import { checkedMesh } from "../../equations/levels";
import { FlowModel } from "../../equations/model";
import { restartOf, warmStart, type Snapshot } from "../../equations/restart";
import type { Stage } from "../../fem/ramp";
import { measuredQuantities } from "../../measures";
import { momentum } from "../../physics/momentum";
import { polymerPiece, weissenbergRamp } from "../../physics/polymer";
import type { FlowProblem } from "../../problem/problem";
import type { FlowOutcome } from "../../results/outcome";
import { FlowFields } from "../../solution/fields";
import type { FlowState } from "../../solution/state";
import type { SplittingOptions } from "./method";
import { Splitting } from "./splitting";

const FIRST_WEISSENBERG = 0.6;
const INCREMENT = 0.2;
const MAXIMUM_INCREMENTS = 500;
const TIME_STEP = 0.1;

const WEISSENBERG: Column = { name: "weissenberg", title: "Weissenberg number", symbol: "Wi" };

interface Solution {
  stage: Stage;
  snapshot: Snapshot;
}

interface March {
  /** The increments that converged. */
  solved: (Solution & { steps: number; state: FlowState })[];
  /** The change at each step, and the Weissenberg number there. */
  steps: [change: number, weissenberg: number][];
  failure?: Pick<FlowOutcome, "status" | "diagnosis">;
}

const weissenbergOf = (model: FlowModel, stage: Stage): number => model.ruling("gauge")?.at(stage) ?? 0;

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

function march(
  splitting: Splitting,
  model: FlowModel,
  options: SplittingOptions,
  context: RunContext,
  warm?: Solution,
): March {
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
    solved.push({ stage, snapshot: splitting.snapshot, steps: taken, state: splitting.flowState(stage) });
  }
  return { solved, steps };
}

function stepTable(marches: readonly (readonly [incremental: boolean, March])[]): Table {
  return {
    title: "Steps of the march",
    columns: [
      { name: "formulation", title: "Formulation" },
      { name: "step", title: "Step" },
      { name: "change", title: "Relative change in one step" },
      WEISSENBERG,
    ],
    rows: marches.flatMap(([incremental, { steps }]) =>
      steps.map((row, k) => [incremental ? "Incremental" : "From rest", k + 1, ...row]),
    ),
  };
}

function incrementTable(model: FlowModel, { solved }: March): Table {
  const measured = solved.map(({ state }) => measuredQuantities(new FlowFields(model.problem, state)));
  const columns = Object.entries(measured.at(-1) ?? {}).map(([name, { title, unit }]) => ({ name, title, unit }));
  const rows = solved.map(({ stage, steps }, k): Cell[] => [
    weissenbergOf(model, stage),
    steps,
    ...columns.map(({ name }) => measured[k][name]?.value ?? null),
  ]);
  return { title: "Increments", columns: [WEISSENBERG, { name: "iterations", title: "Steps" }, ...columns], rows };
}

const iterations = (value: number): FlowOutcome["quantities"] => ({
  iterations: { value, title: "Iterations", definition: "Time steps, summed over the increments.", numerical: true },
});

export function solveBySplitting(problem: FlowProblem, options: SplittingOptions, context: RunContext): FlowOutcome {
  // Without elasticity there is no stress equation to split off.
  if (problem.fluid.modes.length === 0) return { ...solveSteady(problem, context), quantities: iterations(1) };

  const model = new FlowModel(problem, [momentum, { piece: (own) => polymerPiece(own, "conformation") }]);
  const mesh = checkedMesh(model, context);
  const timeStep = options.timeStep ? options.timeStep * problem.units.rate : TIME_STEP;
  const splitting = new Splitting(mesh, model, timeStep, context);

  const warm = options.incremental && !options.compare ? warmStart(context.previous, model, mesh) : undefined;
  const isBelow = warm && weissenbergOf(model, warm.stage) < (1 - 1e-9) * problem.scales.weissenberg;
  const own = march(splitting, model, options, context, isBelow ? warm : undefined);
  const marches = [[options.incremental, own] as const];
  if (options.compare)
    marches.push([
      !options.incremental,
      march(splitting, model, { ...options, incremental: !options.incremental }, context),
    ]);

  const last = own.solved.at(-1);
  return {
    ...(own.failure ?? { status: "converged" }),
    state: last?.state,
    unknowns: splitting.size,
    quantities: iterations(own.steps.length),
    tables: { steps: stepTable(marches), increments: incrementTable(model, own) },
    restart: last && restartOf(model, last.stage, last.snapshot),
  };
}
