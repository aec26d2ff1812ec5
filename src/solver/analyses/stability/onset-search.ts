import { drawnMesh } from "../../equations/restart";
import { InputError } from "../../errors";
import { clamp } from "../../geometry/vector";
import type { Mesh } from "../../mesh/mesh";
import type { FlowCase } from "../../problem/case";
import { checkedProblem } from "../../problem/check";
import type { FlowProblem } from "../../problem/problem";
import { type Column, type Result } from "../../result";
import type { CaseNumbers, RunContext } from "../../study";
import { inText } from "../../units";
import type { Solve } from "../analysis";
import type { OnsetRange } from ".";
import { BaseFlow } from "./base-flow";
import { examine, onMesh, quietly, type Finding, type Subject } from "./examine";
import { NEUTRAL, polish, SETTLED, type Mode } from "./mode";
import { leastStableModes } from "./spectrum";

/** The flow at one value of the parameter, and the mode that is being followed. */
export interface Trial extends Subject {
  value: number;
  mode?: Mode;
  finding?: Finding;
  /** Where the mode is neutral, if that had to be extrapolated from here. */
  root?: number;
}

/** The root is found to this part of itself, or of the range. */
const TOLERANCE = 5e-5;
/** The mesh follows the case in steps, so it is held once the root is as near as this. */
const NEAR = 0.02;
/** A mode is followed in steps of at most this part of the range, and first of the second. */
const LONGEST_STEP = 0.35;
const FIRST_STEP = 0.2;
const MOST_STEPS = 20;
const MOST_FAILURES = 3;

export const growthAt = ({ mode }: Trial): number => mode?.z.re ?? -Infinity;
export const isUnstable = (trial: Trial): boolean => growthAt(trial) > 0;

/** Where the line through two trials' growth rates crosses zero. */
const secant = (a: Trial, b: Trial): number =>
  b.value - (growthAt(b) * (b.value - a.value)) / (growthAt(b) - growthAt(a));

export class OnsetSearch {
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
    const modes = flow && leastStableModes(flow, { aim: "sign" });
    if (!modes || !(modes[0]?.z.re > 0)) return { ...trial, mode: modes?.[0] };
    const [mode] = (await examine(trial, { modes })).modes;
    // The search ended at the first mode that grew, so if that was false it must be made in full.
    return { ...trial, mode: mode?.z.re > 0 ? mode : (await examine(trial)).modes[0] };
  }

  /** Follows the mode of the unstable end, by the secant rule kept within the bracket, to where it is neutral. */
  async root(unstable: Trial, end: number): Promise<Trial> {
    let [low, high, last] = [end, unstable.value, unstable];
    let next = high + FIRST_STEP * (low - high);
    let held: Mesh | undefined;
    let [predicted, failures] = [NaN, 0];
    for (let step = 0; step < MOST_STEPS; step++) {
      const trial = await this.followed(next, last, held);
      const scale = Math.min(this.span, Math.abs(trial.value) || this.span);
      if (!trial.mode) {
        // The Jacobian is singular at the root of a steady mode, so there may be no flow to be had just there.
        const isNear = step > 0 && Math.abs(predicted - last.value) < NEAR * scale;
        if (isNear || ++failures > MOST_FAILURES) return isNear ? { ...last, root: predicted } : trial;
        next = last.value + 0.8 * (next - last.value);
        continue;
      }
      if (isUnstable(trial)) high = trial.value;
      else low = trial.value;
      const reach = LONGEST_STEP * this.span;
      predicted = secant(last, trial);
      next = clamp(predicted, trial.value - reach, trial.value + reach);
      const isFound = Math.abs(next - trial.value) < TOLERANCE * scale && Math.abs(growthAt(trial)) < NEUTRAL;
      if (isFound || Math.abs(high - low) < TOLERANCE * scale) return trial;
      if (!((next - low) * (next - high) < 0))
        next = low === end && Math.abs(high - end) < reach && trial.value !== end ? end : (low + high) / 2;
      if (!held && Math.abs(next - trial.value) < NEAR * scale) {
        // The bracket was that of other meshes.
        [held, low, high] = [drawnMesh(trial.result), end, unstable.value];
      }
      last = trial;
    }
    return last;
  }

  /**
   * On a mesh that is not quite symmetric a pitchfork is imperfect: the flow slides onto the other branch, and its rate
   * turns back just short of zero. The root is then extrapolated from the stable side.
   */
  async approach(start: Trial, towards: number): Promise<Trial | undefined> {
    if (!start.mode || start.mode.z.im) return undefined;
    let [last, next] = [start, start.value + 0.1 * (towards - start.value)];
    for (let step = 0; step < MOST_STEPS / 2; step++) {
      const trial = await this.followed(next, last);
      if (!trial.mode || trial.mode.z.im || growthAt(trial) <= growthAt(last)) return undefined;
      const value = secant(last, trial);
      if (isUnstable(trial) || Math.abs(value - trial.value) < NEAR * Math.abs(value))
        return (value - start.value) * (value - towards) < 0 ? { ...trial, root: value } : undefined;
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
