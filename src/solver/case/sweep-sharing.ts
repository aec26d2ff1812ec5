// How a sweep is cut into errands. The cuts follow from the case and the number of threads, and never from the clock.
import type { Result } from "../result";
import type { Errand, Offer, Pool, RunContext } from "../study";
import { solveInTurn, startAfter } from "./solve";
import { sweepPart } from "./sweep";
import type { SweepPoint, SweepRecord } from "./sweep-record";

/**
 * By what a point takes from the one before: the fewest points that repay the start of a stretch, the length beyond
 * which a stretch is cut again, to even out the load, and the most stretches for each thread.
 */
const STRETCHES = {
  nothing: { least: 1, ample: 1, most: 32 },
  start: { least: 1, ample: 6, most: 4 },
  factors: { least: 8, ample: 48, most: 4 },
};
/** The rest of a shorter row does not repay its own analysis and factors. */
const LEAST_ROW = 3;

interface Sharing {
  record: SweepRecord;
  context: RunContext;
  pool: Pool;
}

type Manner = Pick<Errand, "previous" | "isTentative"> & { watched?: boolean };

function offer(
  { record, context, pool }: Sharing,
  points: readonly SweepPoint[],
  { watched, ...manner }: Manner,
  then?: (result: Result, point: SweepPoint) => void,
): Offer {
  const { sweep: _sweep, ...single } = record.parsed.raw;
  const errand = { ...manner, case: single, points: points.map(({ numbers, stage }) => ({ numbers, stage })) };
  function solved(result: Result, index: number): void {
    record.add(points[index], result);
    then?.(result, points[index]);
  }
  return pool.offer({ ...errand, dropsFrames: true }, { solved, report: context.report, watched });
}

function stretchesOf(
  points: readonly SweepPoint[],
  { least, ample, most }: typeof STRETCHES.start,
  threads: number,
): SweepPoint[][] {
  const each = Math.min(most, Math.ceil(points.length / (ample * threads)));
  const count = Math.min(each * threads, Math.floor(points.length / least));
  return Array.from({ length: count }, (_, k) => sweepPart(points, k + 1, count));
}

/** The first point, which has the longest way to go, on all threads. It gives what the next starts from. */
async function solveFirst({ record, context }: Sharing): Promise<Result | undefined> {
  const [[point]] = record.lines;
  let { previous } = context;
  for await (const result of solveInTurn([point], context)) {
    record.add(point, result);
    previous = startAfter(result, previous);
  }
  return previous;
}

async function solveApart(sharing: Sharing, stretches: readonly SweepPoint[][]): Promise<void> {
  const offers = stretches.map((points, k) => offer(sharing, points, { watched: sharing.context.watched && k === 0 }));
  for (const each of offers) await each.finish();
}

/** Every stretch starts from the first point. One for which that is too far starts again from the end of the one before. */
async function solveFromFirst(sharing: Sharing, stretches: readonly SweepPoint[][]): Promise<void> {
  const first = await solveFirst(sharing);
  const ends: (Result | undefined)[] = [];
  const begin = (k: number, manner: Manner): Offer =>
    offer(sharing, stretches[k], manner, (result) => (ends[k] = startAfter(result, ends[k] ?? manner.previous)));
  const offers = stretches.map((_, k) => begin(k, { previous: first, isTentative: k > 0 }));
  for (const [k, each] of offers.entries()) {
    await each.finish();
    if (k > 0 && !ends[k]) await begin(k, { previous: ends[k - 1] }).finish();
  }
}

/** The first column is solved in turn, and each row goes on from its point of it, just as on one thread. */
async function solveByRows(sharing: Sharing): Promise<void> {
  const { lines } = sharing.record;
  let previous = await solveFirst(sharing);
  const rows: Offer[] = [];
  const beginRow = (row: number): void => void rows.push(offer(sharing, lines[row].slice(1), { previous }));
  beginRow(0);
  const heads = lines.slice(1).map(([head]) => head);
  const column = offer(sharing, heads, { previous }, (result, { row }) => {
    previous = startAfter(result, previous);
    beginRow(row);
  });
  try {
    await column.finish();
  } finally {
    // The rows before one that is refused are kept.
    for (const row of rows) await row.finish();
  }
}

/** The way to solve a sweep on the pool, if its points can be solved side by side and that pays. */
export async function sharingOf(
  record: SweepRecord,
  context: RunContext,
  pool: Pool,
): Promise<(() => Promise<void>) | undefined> {
  const sharing = { record, context, pool };
  const { lines, parsed } = record;
  const points = lines.flat();
  const inputs = points.map((point) => point.parsed.input);
  const reliance = (await parsed.study.reliance?.(inputs, context)) ?? "nothing";
  if (reliance === "branch")
    return lines.length > 1 && lines[0].length >= LEAST_ROW ? () => solveByRows(sharing) : undefined;
  const [solve, shared] = reliance === "nothing" ? [solveApart, points] : [solveFromFirst, points.slice(1)];
  const stretches = stretchesOf(shared, STRETCHES[reliance], pool.size);
  return stretches.length > 1 ? () => solve(sharing, stretches) : undefined;
}
