import type { Table } from "../../result";
import type { RunContext } from "../../study";
import type { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import { restartOf, snapshotOf } from "../../equations/restart";
import type { FlowModel } from "../../equations/model";
import type { Stage } from "../../fem/ramp";
import type { Mesh } from "../../mesh/mesh";
import type { Gauge } from "../../physics/piece";
import { stoppedOnTheWay } from "../diagnosis";
import { Watcher } from "../watcher";

const MAXIMUM_ROWS = 5000;

/** Reports each correction as it is made, and keeps them for the result. */
export class Monitor {
  private readonly rows: number[][] = [];
  private readonly gauge: Gauge;
  private readonly watcher: Watcher;

  constructor(
    model: FlowModel,
    private readonly context: RunContext,
    /** The mesh of the result. */
    private readonly mesh: Mesh,
  ) {
    this.watcher = new Watcher(model.problem, context);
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

  /** Offers a converged stage to whoever is watching. The equations must stand at it. */
  passed(equations: FlowEquations, { fraction, state }: { fraction: number; state: Float64Array }): void {
    const { model, stage, space } = equations;
    const isCoarser = space.mesh !== this.mesh;
    if (fraction === 1 && !isCoarser) return;
    this.watcher.offer(() => {
      const { reached, fluid } = stoppedOnTheWay(model, stage);
      return {
        reached: isCoarser ? `${reached}, on a coarser mesh` : reached,
        fluid,
        state: flowState(equations, state),
        unknowns: space.size,
        tables: { residuals: this.table() },
        restart: restartOf(model, stage, snapshotOf(equations, state), fraction),
      };
    });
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
      rows: [...this.rows],
    };
  }
}
