import { InputError } from "../../errors";
import type { Vector } from "../../numerics/search/quadratic";
import { isBetter, type Finding } from "../../numerics/search/samples";
import type { FlowCase } from "../../problem/case";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Column, type Result } from "../../result";
import type { Progress, RunContext } from "../../study";
import type { DesignSettings } from ".";
import type { Solve } from "../analysis";
import { carrierOf, numbersOf, onMesh, plain, variedProblem, type Carrier, type Numbers } from "../neighbours";
import { Foresight, type Setup } from "./foresight";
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

type Solved = Pick<Leader, "problem" | "result" | "anchor">;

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
  private readonly foresight?: Foresight;

  constructor(
    private readonly problem: FlowProblem,
    readonly settings: DesignSettings,
    readonly variables: readonly Variable[],
    private readonly context: RunContext,
    private readonly solve: Solve,
  ) {
    if (context.pool && this.sharesNoFactors)
      this.foresight = new Foresight(
        context.pool,
        numbersOf(context),
        (at) => this.setUp(at),
        (progress) => this.report(progress),
      );
  }

  /** @param ahead trials that may follow, which other threads can begin. */
  async make(at: Vector, ahead: readonly Vector[]): Promise<Trial> {
    const trial = await this.attempt({ number: this.all.length + 1, at, values: {} }, ahead);
    this.all.push(trial);
    return trial;
  }

  /** No more trials will be made. */
  close(): void {
    this.foresight?.keepOnly([]);
  }

  /** The best design once more, with the analyses that the trials leave out. */
  async examine({ at, result }: Leader): Promise<Result> {
    const problem = variedProblem(this.problem, this.context, this.numbersAt(at));
    return this.solve(problem, { ...this.contextAt(at, "The best design"), previous: result });
  }

  /** Steady trials on one mesh save more by each other's factors than they would gain on threads of their own. */
  private get sharesNoFactors(): boolean {
    const { input } = this.problem;
    if (input.time || input.method.name !== "newton") return true;
    const meshKeyAt = (share: number): string => {
      const { geometry, mesh } = numbersOf(this.context).varied(
        this.numbersAt(this.variables.map(() => share)),
      ) as FlowCase;
      return JSON.stringify([geometry, mesh]);
    };
    try {
      return meshKeyAt(0.25) !== meshKeyAt(0.75);
    } catch (error) {
      // A range that holds invalid cases is most likely that of a dimension.
      if (error instanceof InputError) return true;
      throw error;
    }
  }

  private numbersAt(at: Vector): Numbers {
    return Object.fromEntries(this.variables.map((variable, i) => [variable.name, valueAt(variable, at[i])]));
  }

  private report(progress: Progress): void {
    if (progress.kind === "iteration") this.context.report({ ...progress, fraction: undefined });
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
      report: (progress) => this.report(progress),
    };
  }

  private async attempt(trial: Trial, ahead: readonly Vector[]): Promise<Trial> {
    const { at, number } = trial;
    let solved: Solved;
    try {
      solved = await this.solveAt(at, ahead, `Trial ${number}`);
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
    if (!isBetter(finding, this.best?.finding, aimOf(this.settings))) return judged;
    this.best = { ...judged, ...solved };
    // What was foreseen starts from a flow that is no longer the best.
    this.foresight?.keepOnly([]);
    return judged;
  }

  private setUp(at: Vector): Setup {
    const { best } = this;
    const numbers = this.numbersAt(at);
    const problem = plain(variedProblem(this.problem, this.context, numbers));
    const isNear = best && isWithin(at, best.at, MESH_HELD) && isWithin(at, best.anchor.at, 3 * MESH_HELD);
    const variesMesh = this.variables.some(({ name }) => name.startsWith("mesh."));
    const mayHold = isNear && !variesMesh && problem.input.method.name === "newton";
    const heldMesh = mayHold ? best.anchor.carry(problem) : undefined;
    return { numbers, problem, heldMesh, previous: best?.result ?? this.context.previous };
  }

  private async solveAt(at: Vector, ahead: readonly Vector[], stage: string): Promise<Solved> {
    const { best, foresight } = this;
    const begun = foresight?.begin(at, ahead);
    const { problem, heldMesh } = begun?.setup ?? this.setUp(at);
    const context = this.contextAt(at, stage);
    const result =
      (await begun?.result()) ?? (await this.solve(heldMesh ? onMesh(problem, heldMesh) : problem, context));
    return {
      problem,
      result,
      anchor: best && heldMesh ? best.anchor : { at, carry: carrierOf(problem, result, context) },
    };
  }
}
