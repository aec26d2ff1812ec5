import type { Table } from "../../result";
import type { RunContext } from "../../study";
import type { FlowProblem } from "../../problem/problem";
import { numbersOf, weissenbergOf, type Stage } from "../../problem/stage";

const MAXIMUM_ROWS = 5000;

/** Reports each correction as it is made, and keeps them for the result. */
export class Monitor {
  private readonly rows: number[][] = [];
  private readonly symbol: "Wi" | "Re" | "θ";

  constructor(
    private readonly problem: FlowProblem,
    private readonly context: RunContext,
  ) {
    const { modes, viscous, density } = problem.fluid;
    this.symbol = modes.length > 0 ? "Wi" : density > 0 || viscous.model.constantViscosity ? "Re" : "θ";
  }

  announce(text: string): void {
    this.context.report({ kind: "stage", text });
  }

  record(residual: number, stage: Stage, fraction: number): void {
    const { problem, symbol } = this;
    const value = { Wi: weissenbergOf(problem, stage), Re: numbersOf(problem, stage).reynolds, θ: stage.thinning }[
      symbol
    ];
    if (this.rows.length < MAXIMUM_ROWS) this.rows.push([this.rows.length + 1, residual, value]);
    this.context.report({ kind: "iteration", residual, parameter: { symbol, value }, fraction });
  }

  table(): Table {
    const title = { Wi: "Weissenberg number", Re: "Reynolds number", θ: "Share of the thinning" }[this.symbol];
    return {
      title: "Convergence",
      columns: [
        { name: "iteration", title: "Iteration" },
        { name: "residual", title: "Largest correction" },
        { name: "parameter", title, symbol: this.symbol },
      ],
      rows: this.rows,
    };
  }
}
