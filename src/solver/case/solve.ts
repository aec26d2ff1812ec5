// One case, and several of which each starts from the one before.
import { isAnswer, type Result } from "../result";
import type { CaseNumbers, Errand, RunContext } from "../study";
import { numberLabel } from "./labels";
import { parseCase, type ParsedCase } from "./parse";
import { splitPath, valueAtPath } from "./paths";
import { withNumbers } from "./vary";

const SECONDS = {
  title: "Time taken",
  unit: "s",
  definition: "Wall-clock seconds from reading the case to the result.",
  numerical: true,
};

/** @param start the `performance.now()` from which the result's time counts. */
export function timedFrom(start: number, result: Result): Result {
  const seconds = { ...SECONDS, value: (performance.now() - start) / 1000 };
  return { ...result, quantities: { ...result.quantities, seconds } };
}

const caseNumbers = (parsed: ParsedCase): CaseNumbers => ({
  written: parsed.raw,
  varied: (numbers) => withNumbers(parsed, numbers).input,
  label: (path) => numberLabel(parsed, path),
  value(path) {
    const given = valueAtPath(parsed.input, splitPath(path));
    const value = typeof given === "string" || typeof given === "number" ? Number(given) : NaN;
    return Number.isFinite(value) ? value : undefined;
  },
  after: (numbers) => caseNumbers(withNumbers(parsed, numbers)),
});

export const solveCase = async (parsed: ParsedCase, context: RunContext, start: number): Promise<Result> =>
  timedFrom(start, await parsed.study.run(parsed.input, { ...context, numbers: caseNumbers(parsed) }));

/** What the next solve starts from. A failure that came part of the way serves too. */
export const startAfter = (result: Result, previous?: Result): Result | undefined =>
  isAnswer(result.status) || result.restart ? result : previous;

/** Solves each case from the one before. Only the first is watched: after it the sweep so far is the better thing to show. */
export async function* solveInTurn(
  points: readonly { parsed: ParsedCase; stage: string }[],
  context: RunContext,
): AsyncGenerator<Result> {
  let { previous, watched } = context;
  for (const { parsed, stage } of points) {
    context.report({ kind: "stage", text: stage });
    const report: RunContext["report"] = (progress) =>
      context.report(progress.kind === "stage" ? { kind: "stage", text: `${stage}. ${progress.text}` } : progress);
    const result = await solveCase(parsed, { ...context, previous, report, watched }, performance.now());
    [previous, watched] = [startAfter(result, previous), false];
    yield result;
  }
}

/** Nothing that this thread has solved before bears on the results, and they bear on nothing that it solves after. */
export async function runErrand(errand: Errand, context: RunContext, solved: (result: Result) => void): Promise<void> {
  const { previous, heldMesh, dropsFrames } = errand;
  const whole = await parseCase(errand.case);
  const points = errand.points.map(({ numbers, stage }) => ({ parsed: withNumbers(whole, numbers), stage }));
  let mayGiveUp = errand.isTentative;
  await whole.study.forget?.();
  try {
    for await (const result of solveInTurn(points, { ...context, previous, heldMesh, pool: undefined })) {
      if (mayGiveUp && !isAnswer(result.status)) return;
      mayGiveUp = false;
      solved(dropsFrames ? { ...result, series: undefined } : result);
    }
  } finally {
    await whole.study.forget?.();
  }
}
