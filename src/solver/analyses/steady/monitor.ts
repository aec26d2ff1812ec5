import type { Table } from "../../result";
import type { RunContext } from "../../study";
import type { FlowModel } from "../../equations/model";
import type { Stage } from "../../fem/ramp";
import type { Gauge } from "../../physics/piece";

const MAXIMUM_ROWS = 5000;

/** Reports each correction as it is made, and keeps them for the result. */
export class Monitor {
  private readonly rows: number[][] = [];
  private readonly gauge: Gauge;

  constructor(
    model: FlowModel,
    private readonly context: RunContext,
  ) {
    this.gauge = model.ruling("gauge") as Gauge;
  }

  announce(text: string): void {
    this.context.report({ kind: "stage", text });
  }

  record(residual: number, stage: Stage, fraction: number): void {
    const [{ symbol }, value] = [this.gauge, this.gauge.at(stage)];
    if (this.rows.length < MAXIMUM_ROWS) this.rows.push([this.rows.length + 1, residual, value]);
    this.context.report({ kind: "iteration", residual, parameter: { symbol, value }, fraction });
  }

  table(): Table {
    const { title, symbol } = this.gauge;
    return {
      title: "Convergence",
      columns: [
        { name: "iteration", title: "Iteration" },
        { name: "residual", title: "Largest correction" },
        { name: "parameter", title, symbol },
      ],
      rows: this.rows,
    };
  }
}
