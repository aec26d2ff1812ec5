import { drawnMesh } from "../../equations/restart";
import { InputError } from "../../errors";
import { clamp } from "../../geometry/vector";
import type { Mesh } from "../../mesh/mesh";
import type { FlowCase } from "../../problem/case";
import { checkedProblem } from "../../problem/check";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Column, type Result } from "../../result";
import type { CaseNumbers, RunContext } from "../../study";
import { inText } from "../../units";
import type { Solve } from "../analysis";
import type { OnsetRange } from ".";
import { BaseFlow } from "./base-flow";
import { withFinding } from "./describe";
import { examine, onMesh, quietly, type Finding, type Subject } from "./examine";
import { polish, SETTLED, type Mode } from "./mode";
import { leastStableModes } from "./spectrum";

/** The flow at one value of the parameter, and the mode that is being followed. */
interface Trial extends Subject {
  value: number;
  mode?: Mode;
  finding?: Finding;
}

/** The root is found to this part of itself, or of the range. */
const TOLERANCE = 5e-5;
/** A growth rate, in units of U/L, that counts as zero. */
const NEUTRAL = 1e-3;
/** The mesh follows the case in steps, so it is held once the root is as near as this. */
const NEAR = 0.02;
/** A mode is followed in steps of at most this part of the range. */
const LONGEST_STEP = 0.35;
const MOST_STEPS = 20;
const MOST_MODES = 4;
/** Where both ends are stable, these parts of the way are tried. */
const BETWEEN = [0.5, 0.25, 0.75];
/** An end with no steady flow is drawn in to these parts of the way. */
const RETREATS = [1, 0.7, 0.4, 0.2];

const growthAt = ({ mode }: Trial): number => mode?.z.re ?? -Infinity;
const isUnstable = (trial: Trial): boolean => growthAt(trial) > 0;

/** Where the line through two trials' growth rates crosses zero. */
const secant = (a: Trial, b: Trial): number =>
  b.value - (growthAt(b) * (b.value - a.value)) / (growthAt(b) - growthAt(a));

class OnsetSearch {
  readonly label: Column;
  private readonly numbers: CaseNumbers;
  private readonly span: number;

  constructor(
    private readonly asked: FlowProblem,
    private readonly range: OnsetRange,
    private readonly context: RunContext,
    private readonly solve: Solve,
  ) {
    if (!context.numbers) throw new Error("An onset needs the numbers of its case.");
    this.numbers = context.numbers;
    this.span = Math.abs(range.to - range.from);
    for (const end of ["from", "to"] as const) this.problemAt(range[end], end);
    this.label = this.numbers.label(range.parameter);
  }

  place(value: number): string {
    return `${this.range.parameter} = ${inText(value, this.label.unit, this.asked.input.units, 5)}`;
  }

  /** With its least stable mode. One that grows is tried on a second mesh, as it may be of the mesh. */
  async surveyed(value: number, previous?: Result): Promise<Trial> {
    const trial = await this.solved(value, previous);
    const flow = BaseFlow.of(trial.problem, trial.result, this.context);
    const modes = flow && leastStableModes(flow);
    if (modes && !(modes[0]?.z.re > 0)) return { ...trial, mode: modes[0] };
    const finding = await examine(trial, { modes });
    return { ...trial, finding, mode: finding.modes[0] };
  }

  /** Follows the mode of the unstable end, by the secant rule kept within the bracket, to where it is neutral. */
  async root(stable: Trial, unstable: Trial): Promise<Trial> {
    let [low, high, last] = [stable.value, unstable.value, unstable];
    let next = high + (low - high) * clamp((secant(stable, unstable) - high) / (low - high) || 0, 0.1, LONGEST_STEP);
    let held: Mesh | undefined;
    for (let step = 0; step < MOST_STEPS; step++) {
      const trial = await this.followed(next, last, held);
      if (!trial.mode) return trial;
      if (isUnstable(trial)) high = trial.value;
      else low = trial.value;
      const scale = Math.min(this.span, Math.abs(trial.value) || this.span);
      const reach = LONGEST_STEP * this.span;
      next = clamp(secant(last, trial), trial.value - reach, trial.value + reach);
      const isFound = Math.abs(next - trial.value) < TOLERANCE * scale && Math.abs(growthAt(trial)) < NEUTRAL;
      if (isFound || Math.abs(high - low) < TOLERANCE * scale) return trial;
      if (!((next - low) * (next - high) < 0)) next = (low + high) / 2;
      if (!held && Math.abs(next - trial.value) < NEAR * scale) {
        // The bracket was that of other meshes.
        [held, low, high] = [drawnMesh(trial.result), stable.value, unstable.value];
      }
      last = trial;
    }
    return last;
  }

  /**
   * On a mesh that is not quite symmetric a pitchfork is imperfect: the flow slides onto the other branch, and its rate
   * turns back just short of zero. The root is then extrapolated from the stable side.
   */
  async approach(start: Trial, towards: number): Promise<{ trial: Trial; value: number } | undefined> {
    if (!start.mode || start.mode.z.im) return undefined;
    let [last, next] = [start, start.value + 0.1 * (towards - start.value)];
    for (let step = 0; step < MOST_STEPS / 2; step++) {
      const trial = await this.followed(next, last);
      if (!trial.mode || trial.mode.z.im || growthAt(trial) <= growthAt(last)) return undefined;
      const value = secant(last, trial);
      if (isUnstable(trial) || Math.abs(value - trial.value) < NEAR * Math.abs(value))
        return (value - start.value) * (value - towards) < 0 ? { trial, value } : undefined;
      next = trial.value + 0.7 * (value - trial.value);
      if ((next - start.value) * (next - towards) >= 0) return undefined;
      last = trial;
    }
    return undefined;
  }

  private problemAt(value: number, field = "from"): FlowProblem {
    const { importedMesh, coarsening, team, meshes, input: own } = this.asked;
    try {
      const input = this.numbers.varied({ [this.range.parameter]: value }) as FlowCase;
      const isSameShape = JSON.stringify(input.geometry) === JSON.stringify(own.geometry);
      return { ...checkedProblem(input, importedMesh), coarsening, team, meshes: isSameShape ? meshes : undefined };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.path === "parameter") throw new InputError(error.problem, "stability.onset.parameter");
      throw new InputError(error.path === "values" ? error.problem : error.message, `stability.onset.${field}`);
    }
  }

  private async solved(value: number, previous?: Result, held?: Mesh): Promise<Trial> {
    const { context, solve } = this;
    context.report({ kind: "stage", text: `Looking for the onset, at ${this.place(value)}` });
    const problem = this.problemAt(value);
    const isSameShape = JSON.stringify(problem.input.geometry) === JSON.stringify(this.asked.input.geometry);
    const result = await solve(held && isSameShape ? onMesh(problem, held) : problem, quietly(context, previous));
    return { value, problem, result, context: quietly(context), solve };
  }

  private async followed(value: number, from: Trial, held?: Mesh): Promise<Trial> {
    const trial = await this.solved(value, from.result, held);
    const flow = BaseFlow.of(trial.problem, trial.result, this.context);
    const mode = flow && from.mode && polish(flow, from.mode);
    return { ...trial, mode: mode && mode.residual < SETTLED ? mode : flow && leastStableModes(flow)?.[0] };
  }
}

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
  const result = withFinding(trial.result, finding, trial.problem, search.place(value));
  const { title, symbol, unit } = search.label;
  const criticalValue = {
    value,
    title: `Critical ${title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())}`,
    symbol,
    unit,
    definition: "Where the growth rate of the least stable mode is zero. The other numbers are those of that flow.",
  };
  return { ...result, quantities: { criticalValue, ...result.quantities } };
}

/** The flow at the value of a number at which it loses its stability. */
export async function findOnset(
  problem: FlowProblem,
  range: OnsetRange,
  context: RunContext,
  solve: Solve,
): Promise<Result> {
  const search = new OnsetSearch(problem, range, context, solve);
  const along = (share: number): number => range.from + share * (range.to - range.from);
  const first = await search.surveyed(range.from, context.previous);
  if (!isAnswer(first.result.status)) return failure(search, first, "The range does not start at a steady flow.", "");
  let second = first;
  for (const share of RETREATS) {
    second = await search.surveyed(along(share), first.result);
    if (isAnswer(second.result.status)) break;
  }
  const farthest = second;
  const between = `between ${search.place(first.value)} and ${search.place(farthest.value)}`;

  if (!isUnstable(first) && !isUnstable(second)) {
    const near = (await search.approach(first, second.value)) ?? (await search.approach(second, first.value));
    const finding = near && (await examine(near.trial, { neutral: Infinity }));
    if (near && finding && !finding.obstacle) {
      const result = atOnset(search, near.trial, finding, near.value);
      const warning = `The critical value is extrapolated from ${search.place(near.trial.value)}, whose flow is shown, as the growth rate may turn back just short of zero. If the shape is symmetric, draw half of it with a symmetry boundary.`;
      return { ...result, warnings: [warning, ...result.warnings] };
    }
    for (const share of BETWEEN)
      if (!isUnstable(second))
        second = await search.surveyed(first.value + share * (farthest.value - first.value), second.result);
  }
  if (isUnstable(first) === isUnstable(second)) {
    const cause = isUnstable(first)
      ? `The flow is unstable at both ends, ${between}.`
      : `No mode was found to grow ${between}.`;
    return failure(search, farthest, cause, "Widen the range, so that the flow is stable at one end of it only.");
  }

  const stable = isUnstable(first) ? second : first;
  let trial = isUnstable(first) ? first : second;
  // Another mode may have crossed before the one that was followed.
  for (let count = 0; count < MOST_MODES && isUnstable(trial); count++) {
    trial = await search.root(stable, trial);
    if (!trial.mode) break;
    const finding = await examine(trial, { neutral: NEUTRAL, known: trial.mode });
    trial = { ...trial, finding, mode: finding.modes[0] };
    if (finding.obstacle) break;
    if (Math.abs(growthAt(trial)) < NEUTRAL) return atOnset(search, trial, finding);
  }
  const cause = `The flow loses its stability ${between}, but no neutral mode was resolved at ${search.place(trial.value)}.`;
  return failure(search, trial, cause, "Try a finer mesh or a narrower range. The steady flow may also end at a fold.");
}
