import type { Result } from "../result";
import type { RunContext } from "../study";
import { parseCase } from "./parse";
import { solveCase, solveInTurn, startAfter } from "./solve";
import { SweepRecord } from "./sweep-record";

/** Each point starts from the one before, and the first of a map's row from the first of the row before. */
async function sweepInTurn(record: SweepRecord, context: RunContext): Promise<void> {
  let { previous } = context;
  for (const [k, line] of record.lines.entries()) {
    let index = 0;
    for await (const result of solveInTurn(line, { ...context, previous, watched: context.watched && k === 0 })) {
      if (index === 0) previous = startAfter(result, previous);
      record.add(line[index++], result);
    }
  }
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
  const { sweep } = parsed.input;
  if (!sweep) return solveCase(parsed, context, start);

  const record = new SweepRecord(parsed, sweep, context.report, start);
  const within = { ...context, report: record.report };
  const { pool } = context;
  const shared = pool && (await (await import("./sweep-sharing")).sharingOf(record, within, pool));
  await (shared ? shared() : sweepInTurn(record, within));
  return record.result();
}
