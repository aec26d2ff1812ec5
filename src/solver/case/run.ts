import { isAnswer, type Result } from "../result";
import type { CaseNumbers, RunContext } from "../study";
import { formatValue, unitsOf } from "../units";
import { numberLabel } from "./labels";
import { parseCase, type ParsedCase } from "./parse";
import { splitPath, valueAtPath } from "./paths";
import { joinSweeps, mapPoint, sweepCases, sweepPoint } from "./sweep";
import { withNumbers } from "./vary";

/** A sweep of points quicker than this reports its result so far only this often. */
const PARTIAL_INTERVAL_MS = 50;

const SECONDS = {
  title: "Time taken",
  unit: "s",
  definition: "Wall-clock seconds from reading the case to the result.",
  numerical: true,
};

const caseNumbers = (parsed: ParsedCase): CaseNumbers => ({
  varied: (numbers) => withNumbers(parsed, numbers).input,
  label: (path) => numberLabel(parsed, path),
  value(path) {
    const given = valueAtPath(parsed.input, splitPath(path));
    const value = typeof given === "string" || typeof given === "number" ? Number(given) : NaN;
    return Number.isFinite(value) ? value : undefined;
  },
  after: (numbers) => caseNumbers(withNumbers(parsed, numbers)),
});

async function runTimed(parsed: ParsedCase, context: RunContext, start: number): Promise<Result> {
  const result = await parsed.study.run(parsed.input, { ...context, numbers: caseNumbers(parsed) });
  const seconds = { ...SECONDS, value: (performance.now() - start) / 1000 };
  return { ...result, quantities: { ...result.quantities, seconds } };
}

/** Solves at each value of one number, each from the one before, and reports the sweep so far. */
async function runLine(
  parsed: ParsedCase,
  { parameter: path, values }: { parameter: string; values: readonly number[] },
  context: RunContext,
  solveAt: (index: number, context: RunContext) => Promise<Result>,
  pointOf: typeof sweepPoint,
): Promise<Result> {
  const { input } = parsed;
  const parameter = numberLabel(parsed, path);
  const points: Result[] = [];
  let { previous } = context;
  let reported = -Infinity;
  for (const [index, value] of values.entries()) {
    const text = `${parameter.title} ${formatValue(value, parameter.unit, unitsOf(input))} (${index + 1} of ${values.length})`;
    context.report({ kind: "stage", text });
    const report: RunContext["report"] = (progress) =>
      context.report(progress.kind === "stage" ? { kind: "stage", text: `${text}. ${progress.text}` } : progress);
    // Once a point is finished, the sweep so far is the better thing to show, and to keep.
    const watched = context.watched && index === 0;
    const result = await solveAt(index, { ...context, previous, report, watched });
    if (isAnswer(result.status) || result.restart) previous = result;
    points.push(pointOf(parameter, value, result, input.units));
    if (points.length === values.length) break;
    if (performance.now() - reported > PARTIAL_INTERVAL_MS) {
      context.report({ kind: "partial", result: joinSweeps(points) });
      reported = performance.now();
    }
  }
  return joinSweeps(points);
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
  const { input } = parsed;
  if (!input.sweep) return runTimed(parsed, context, start);

  const { sweep } = input;
  const cases = sweepCases(parsed);
  function runOne(single: ParsedCase, within: RunContext): Promise<Result> {
    return runTimed(single, within, start).finally(() => (start = performance.now()));
  }
  const { across } = sweep;
  if (!across) return runLine(parsed, sweep, context, (k, within) => runOne(cases[k][0], within), sweepPoint);
  return runLine(
    parsed,
    sweep,
    context,
    (k, within) => {
      const report: RunContext["report"] = (progress) => progress.kind !== "partial" && within.report(progress);
      const quiet = { ...within, report, watched: false };
      return runLine(parsed, across, quiet, (j, inner) => runOne(cases[k][j], inner), sweepPoint);
    },
    mapPoint,
  );
}
