import { nodeCount } from "../mesh/mesh";
import type { Column, Frame, Quantity } from "../result";
import { FIELD_NAMES } from "../solution/field-labels";
import type { FlowState } from "../solution/state";
import type { RunContext } from "../study";
import { jetQuantities } from "./jets";
import type { FlowOutcome } from "./outcome";
import type { FlowProblem } from "../problem/problem";
import { builtInQuantities, physicalQuantities } from "./describe";
import { FlowFields } from "../solution/fields";
import { measuredQuantities } from "../measures";
import { separationsOf, separationTable } from "../solution/separations";
import { throughFlowQuantities } from "./through-flow";

const TIME: Column = { name: "t", title: "Time", symbol: "t", unit: "s" };
const MAXIMUM_FRAMES = 60;
const FRAME_BUDGET_BYTES = 200e6;

/** Collects a flow in time: its measures at every step, and its fields at a bounded number of them. */
export class FlowHistory {
  private readonly columns = new Map<string, Column>();
  private readonly steps: { t: number; values: Map<string, number> }[] = [];
  private readonly frames: Frame[] = [];
  private nextFrameAt = 0;

  constructor(
    private readonly problem: FlowProblem,
    private readonly context: Pick<RunContext, "numbersOnly"> = {},
  ) {}

  /**
   * Says whether this instant became a frame.
   * @param state its arrays are kept, so they must not be written to afterwards.
   */
  record(t: number, state: FlowState): boolean {
    const flow = new FlowFields(this.problem, state);
    const measured = measuredQuantities(flow, () => builtInQuantities(flow));
    const through = throughFlowQuantities(flow);
    const quantities: Record<string, Quantity> = { ...measured, ...through, ...jetQuantities(flow, through) };
    const entries = Object.entries(quantities);
    for (const [name, { title, symbol, unit }] of entries) this.columns.set(name, { name, title, symbol, unit });
    this.steps.push({ t, values: new Map(entries.map(([name, { value }]) => [name, value])) });

    const end = this.problem.input.time?.end ?? t;
    const affordable = Math.floor(FRAME_BUDGET_BYTES / (8 * FIELD_NAMES.length * nodeCount(state.mesh)));
    const interval = end / Math.max(1, Math.min(MAXIMUM_FRAMES, affordable));
    if (t < Math.min(this.nextFrameAt, end) - 1e-9 * end) return false;
    this.nextFrameAt = (Math.floor(t / interval + 1e-6) + 1) * interval;
    const tables = { separations: separationTable(separationsOf(flow)) };
    const fields = flow.all({ deriving: !this.context.numbersOnly });
    this.frames.push({ value: t, mesh: state.mesh, fields, quantities: physicalQuantities(flow), tables });
    return true;
  }

  /** The table `history` and the frames, to be spread into the outcome. */
  outcome(): Required<Pick<FlowOutcome, "tables" | "series">> {
    const names = [...this.columns.keys()];
    const rows = this.steps.map(({ t, values }) => [t, ...names.map((name) => values.get(name) ?? null)]);
    return {
      tables: { history: { title: "History", columns: [TIME, ...this.columns.values()], rows } },
      series: { parameter: TIME, frames: [...this.frames] },
    };
  }
}
