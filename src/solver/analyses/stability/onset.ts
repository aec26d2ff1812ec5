import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Result } from "../../result";
import type { RunContext } from "../../study";
import type { Solve } from "../analysis";
import type { OnsetRange } from ".";
import { withFinding } from "./describe";
import { examine, type Finding } from "./examine";
import { NEUTRAL } from "./mode";
import { growthAt, isUnstable, OnsetSearch, type Trial } from "./onset-search";

const MOST_MODES = 4;
/** Where both ends are stable, these parts of the way are tried. */
const BETWEEN = [0.5, 0.25, 0.75];
/** An end with no steady flow is drawn in to these parts of the way. */
const RETREATS = [0.7, 0.4, 0.2];
const WIDEN = "Change the range, so that the flow is stable at one end of it only.";

/** The flow of a trial, as the result of a search that failed. */
async function failure(search: OnsetSearch, trial: Trial, cause: string, advice: string): Promise<Result> {
  const { result, problem, value } = trial;
  const shown = isAnswer(result.status)
    ? withFinding(result, trial.finding ?? (await examine(trial)), problem)
    : result;
  const causes = [cause, result.diagnosis?.cause].filter(Boolean).join(" ");
  const diagnosis = { cause: causes, advice: result.diagnosis?.advice ?? advice };
  return { ...shown, status: "not-converged", diagnosis, reached: result.reached ?? search.place(value) };
}

function atOnset(search: OnsetSearch, trial: Trial, finding: Finding, value = trial.value): Result {
  const { title, symbol, unit } = search.label;
  const criticalValue = {
    value,
    title: `Critical ${title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())}`,
    symbol,
    unit,
    definition: "Where the growth rate of the least stable mode is zero. The other numbers are those of that flow.",
  };
  const result = { ...trial.result, quantities: { criticalValue, ...trial.result.quantities } };
  return withFinding(result, finding, trial.problem, search.place(value));
}

/** The result of a trial that is only near the root. None unless its mode is the leading one, and is of the flow. */
async function extrapolated(search: OnsetSearch, near?: Trial): Promise<Result | undefined> {
  if (near?.root === undefined) return undefined;
  const neutral = NEUTRAL + 1.1 * Math.abs(growthAt(near));
  const finding = await examine(near, { neutral, known: near.mode });
  if (finding.obstacle || finding.modes[0].z.re > growthAt(near) + NEUTRAL) return undefined;
  const result = atOnset(search, near, finding, near.root);
  const warning = `The critical value is extrapolated from ${search.place(near.value)}, whose flow is shown. On a mesh that is not quite symmetric, a steady mode cannot be followed all the way. If the shape has a mirror line, draw half of it.`;
  return { ...result, warnings: [warning, ...result.warnings] };
}

/** The flow at the value of a number at which it loses its stability. */
export async function findOnset(
  problem: FlowProblem,
  range: OnsetRange,
  context: RunContext,
  solve: Solve,
): Promise<Result> {
  const search = new OnsetSearch(problem, range, context, solve);
  let far = await search.surveyed(range.to, context.previous);
  for (const share of RETREATS)
    if (!isAnswer(far.result.status)) far = await search.surveyed(range.from + share * (range.to - range.from));
  if (!isAnswer(far.result.status)) return failure(search, far, "No steady flow was found in the range.", "");
  const between = `between ${search.place(range.from)} and ${search.place(far.value)}`;

  // The other end needs no survey if this one is unstable, since the root has one.
  let trial = isUnstable(far) ? far : await search.surveyed(range.from, far.result);
  const end = isUnstable(far) ? range.from : far.value;
  if (!isAnswer(trial.result.status)) return failure(search, trial, "The range does not start at a steady flow.", "");
  if (!isUnstable(trial)) {
    const near = (await search.approach(trial, far.value)) ?? (await search.approach(far, range.from));
    const result = await extrapolated(search, near);
    if (result) return result;
    for (const share of BETWEEN)
      if (!isUnstable(trial))
        trial = await search.surveyed(range.from + share * (far.value - range.from), trial.result);
    if (!isUnstable(trial)) return failure(search, far, `No mode was found to grow ${between}.`, WIDEN);
    return settle(search, trial, range.from, between);
  }
  return settle(search, trial, end, between);
}

/** From an unstable flow towards an end of the range, to where no mode grows and one is neutral. */
async function settle(search: OnsetSearch, unstable: Trial, end: number, between: string): Promise<Result> {
  let trial = unstable;
  // Another mode may have crossed before the one that was followed.
  for (let count = 0; count < MOST_MODES && isUnstable(trial); count++) {
    trial = await search.root(trial, end);
    const result = await extrapolated(search, trial);
    if (result) return result;
    if (!trial.mode || trial.root !== undefined) break;
    if (trial.value === end && isUnstable(trial))
      return failure(search, trial, `The flow is unstable all the way ${between}.`, WIDEN);
    const finding = await examine(trial, { neutral: NEUTRAL, known: trial.mode });
    trial = { ...trial, finding, mode: finding.modes[0] };
    if (finding.obstacle) break;
    if (Math.abs(growthAt(trial)) < NEUTRAL) return atOnset(search, trial, finding);
  }
  const cause = `The flow loses its stability ${between}, but no neutral mode was resolved at ${search.place(trial.value)}.`;
  return failure(search, trial, cause, "Try a finer mesh or a narrower range. The steady flow may also end at a fold.");
}
