import { Search } from "../../numerics/search/search";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Frame, type Result } from "../../result";
import type { RunContext } from "../../study";
import type { DesignSettings } from ".";
import type { Solve } from "../analysis";
import { numbersOf, requireNumber } from "../neighbours";
import { aimOf } from "./goal";
import { FLATNESS, optimumTable, TRIAL, trialsTable } from "./tables";
import { Trials, type Leader, type Variable } from "./trials";
import { driftWarnings, edgeWarnings, shortfallOf } from "./verdict";

const TRIALS_FOR_EACH = 60;
/** The flows of so many improving trials are kept, beside that of the best. */
const MOST_FRAMES = 24;

function variablesOf({ vary }: DesignSettings, context: RunContext): Variable[] {
  return Object.entries(vary).map(([path, ends]) => {
    requireNumber(context, path, ends[0], "design.vary");
    return { ...numbersOf(context).label(path), name: path, low: Math.min(...ends), high: Math.max(...ends) };
  });
}

/** The case's own value, as a share of the range, or else the middle. */
function startOf({ name, low, high }: Variable, context: RunContext): number {
  const share = ((numbersOf(context).value(name) ?? NaN) - low) / (high - low);
  return share >= 0 && share <= 1 ? share : 0.5;
}

const frameOf = (value: number, { mesh, fields, quantities, tables }: Result): Frame => ({
  value,
  mesh,
  fields,
  quantities,
  tables,
});

function noDesign(trials: Trials): Result {
  return {
    status: "not-converged",
    diagnosis: {
      cause: `All ${trials.all.length} trials failed. The first: ${trials.all[0].failure}`,
      advice: "Make the case run without the design, and give ranges that hold its values.",
    },
    warnings: [],
    quantities: {},
    tables: { trials: trialsTable(trials) },
  };
}

/** The result of the best design, with the trials that led to it. */
export async function runDesign(
  problem: FlowProblem,
  settings: DesignSettings,
  context: RunContext,
  solve: Solve,
): Promise<Result> {
  const variables = variablesOf(settings, context);
  const trials = new Trials(problem, settings, variables, context, solve);
  let frames: Frame[] = [];

  function described(best: Leader, result: Result, flat?: number[][]): Result {
    const tables = { optimum: optimumTable(trials, best, flat), trials: trialsTable(trials), ...result.tables };
    const earlier = frames.filter(({ value }) => value < best.number);
    const series = result.series ?? { parameter: TRIAL, frames: [...earlier, frameOf(best.number, result)] };
    return { ...result, tables, series };
  }

  const search = new Search(
    async (at, ahead) => {
      const { finding, number } = await trials.make(at, ahead);
      const { best } = trials;
      if (best?.number === number && frames.length < MOST_FRAMES) frames = [...frames, frameOf(number, best.result)];
      if (best && context.watched) {
        const reached = `trial ${best.number}, the best of ${number}`;
        const result = { ...described(best, best.result), status: "not-converged", reached, restart: undefined };
        context.report({ kind: "partial", result });
      }
      return finding;
    },
    aimOf(settings),
    settings.trials ?? TRIALS_FOR_EACH * variables.length,
  );
  const start = variables.map((variable) => startOf(variable, context));
  const hasSettled = await search.run(start).finally(() => trials.close());
  const { best } = trials;
  if (!best) return noDesign(trials);

  const diagnosis = shortfallOf(trials, best, search, hasSettled);
  const warnings = edgeWarnings(trials, best);
  if (diagnosis) {
    const shown = described(best, best.result);
    return { ...shown, status: "not-converged", diagnosis, warnings: [...warnings, ...shown.warnings] };
  }
  const { estimateError, accuracy, sensitivities } = problem.input;
  const result = estimateError || accuracy || sensitivities ? await trials.examine(best) : best.result;
  const drift = isAnswer(result.status) ? driftWarnings(trials, best, result) : [];
  const flat = settings.target ? undefined : search.flatRanges(FLATNESS * Math.abs(best.finding.values[0]));
  return { ...described(best, result, flat), warnings: [...warnings, ...drift, ...result.warnings] };
}
