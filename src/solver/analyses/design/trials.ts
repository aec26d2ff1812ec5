import { InputError } from "../../errors";
import type { Vector } from "../../numerics/search/quadratic";
import { isBetter, type Finding } from "../../numerics/search/samples";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Column, type Result } from "../../result";
import type { RunContext } from "../../study";
import type { DesignSettings } from ".";
import type { Solve } from "../analysis";
import { carrierOf, numbersOf, onMesh, plain, variedProblem, type Carrier, type Numbers } from "../neighbours";
import { aimOf, Goal, type Values } from "./goal";

/** A number that the design varies. */
export interface Variable extends Column {
  low: number;
  high: number;
}

export interface Trial {
  /** From 1. */
  number: number;
  at: Vector;
  /** Its quantities and parameters. */
  values: Values;
  finding?: Finding;
  /** Why it has no finding. */
  failure?: string;
}

/** A trial that was the best when it was made. */
export interface Leader extends Trial {
  finding: Finding;
  problem: FlowProblem;
  result: Result;
  /** Where its mesh was made, and the means to carry that to a trial nearby. */
  anchor: { at: Vector; carry: Carrier };
}

/**
 * A new mesh changes a quantity by more than the last steps of a search do. So within this part of each range of the
 * best trial, its mesh is moved to the new shape, until that is three times as far from where the mesh was made.
 */
const MESH_HELD = 0.02;

export const valueAt = ({ low, high }: Variable, share: number): number => low * (1 - share) + high * share;

const isWithin = (a: Vector, b: Vector, reach: number): boolean => a.every((x, i) => Math.abs(x - b[i]) <= reach);

export const valuesOf = ({ input }: FlowProblem, { quantities }: Result): Values => ({
  ...input.parameters,
  ...Object.fromEntries(Object.entries(quantities).map(([name, { value }]) => [name, value])),
});

/** Solves one design after another, each from the best so far. */
export class Trials {
  readonly all: Trial[] = [];
  best?: Leader;
  goal?: Goal;

  constructor(
    private readonly problem: FlowProblem,
    readonly settings: DesignSettings,
    readonly variables: readonly Variable[],
    private readonly context: RunContext,
    private readonly solve: Solve,
  ) {}

  async make(at: Vector): Promise<Trial> {
    const trial = await this.attempt({ number: this.all.length + 1, at, values: {} });
    this.all.push(trial);
    return trial;
  }

  /** The best design once more, with the analyses that the trials leave out. */
  async examine({ at, result }: Leader): Promise<Result> {
    const problem = variedProblem(this.problem, this.context, this.numbersAt(at));
    return this.solve(problem, { ...this.contextAt(at, "The best design"), previous: result });
  }

  private numbersAt(at: Vector): Numbers {
    return Object.fromEntries(this.variables.map((variable, i) => [variable.name, valueAt(variable, at[i])]));
  }

  private contextAt(at: Vector, stage: string): RunContext {
    const { context } = this;
    const [numbers, own] = [numbersOf(context), this.numbersAt(at)];
    context.report({ kind: "stage", text: stage });
    return {
      ...context,
      watched: false,
      previous: this.best?.result ?? context.previous,
      numbers: numbers.after(own),
      report(progress) {
        if (progress.kind === "iteration") context.report({ ...progress, fraction: undefined });
      },
    };
  }

  private async attempt(trial: Trial): Promise<Trial> {
    const { at, number } = trial;
    let solved: Pick<Leader, "problem" | "result" | "anchor">;
    try {
      solved = await this.solveAt(at, `Trial ${number}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...trial, failure: error.path === "values" ? error.problem : error.message };
    }
    const { problem, result } = solved;
    if (!isAnswer(result.status)) return { ...trial, failure: result.diagnosis?.cause ?? result.status };

    const values = valuesOf(problem, result);
    this.goal ??= new Goal(this.settings, [...Object.keys(values), ...Object.keys(problem.input.measure)]);
    const finding = this.goal.judge(values);
    if (!finding) return { ...trial, values, failure: "a formula of the design has no finite value." };
    const judged = { ...trial, values, finding };
    if (isBetter(finding, this.best?.finding, aimOf(this.settings))) this.best = { ...judged, ...solved };
    return judged;
  }

  private async solveAt(at: Vector, stage: string): Promise<Pick<Leader, "problem" | "result" | "anchor">> {
    const { best } = this;
    const problem = plain(variedProblem(this.problem, this.context, this.numbersAt(at)));
    const context = this.contextAt(at, stage);
    const isNear = best && isWithin(at, best.at, MESH_HELD) && isWithin(at, best.anchor.at, 3 * MESH_HELD);
    const variesMesh = this.variables.some(({ name }) => name.startsWith("mesh."));
    const held = isNear && !variesMesh && problem.input.method.name === "newton" && best.anchor.carry(problem);
    const result = await this.solve(held ? onMesh(problem, held) : problem, context);
    return { problem, result, anchor: held ? best.anchor : { at, carry: carrierOf(problem, result, context) } };
  }
}
