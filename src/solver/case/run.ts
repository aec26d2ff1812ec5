import { isAnswer, type Result } from "../result";
import type { Case, RunContext, Study } from "../study";
import { formatNumber } from "../units";
import { parameterLabel } from "./labels";
import { parseCase } from "./parse";
import { joinSweeps, sweepCases, sweepPoint } from "./sweep";

/** A sweep of points quicker than this reports its result so far only this often. */
const PARTIAL_INTERVAL_MS = 50;

const SECONDS = {
  title: "Time taken",
  unit: "s",
  definition: "Wall-clock seconds from reading the case to the result.",
  numerical: true,
};

async function runTimed(study: Study, input: Case, context: RunContext, start: number): Promise<Result> {
  const result = await study.run(input, context);
  const seconds = { ...SECONDS, value: (performance.now() - start) / 1000 };
  return { ...result, quantities: { ...result.quantities, seconds } };
}

/**
 * Solves a case of any study, with its sweep if it has one.
 * @param start the `performance.now()` at which the case was read.
 */
export async function runCase(
  raw: unknown,
  given: Partial<RunContext> = {},
  start = performance.now(),
): Promise<Result> {
  const context: RunContext = { report: () => {}, ...given };
  const parsed = await parseCase(raw);
  const { study, input } = parsed;
  if (!input.sweep) return runTimed(study, input, context, start);

  const { values } = input.sweep;
  const cases = sweepCases(parsed);
  const parameter = parameterLabel(study.schema, input, input.sweep.parameter);
  const points: Result[] = [];
  let { previous } = context;
  let reported = -Infinity;
  for (const [index, single] of cases.entries()) {
    const text = `${parameter.title} ${formatNumber(values[index])} (${index + 1} of ${values.length})`;
    context.report({ kind: "stage", text });
    const report: RunContext["report"] = (progress) =>
      context.report(progress.kind === "stage" ? { kind: "stage", text: `${text}. ${progress.text}` } : progress);
    const result = await runTimed(study, single, { ...context, previous, report }, start);
    start = performance.now();
    if (isAnswer(result.status) || result.restart) previous = result;
    points.push(sweepPoint(parameter, values[index], result));
    if (points.length === values.length) break;
    if (start - reported > PARTIAL_INTERVAL_MS) {
      context.report({ kind: "partial", result: joinSweeps(points) });
      reported = performance.now();
    }
  }
  return joinSweeps(points);
}
