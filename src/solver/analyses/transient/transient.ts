import { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import { checkedMesh } from "../../equations/levels";
import { FlowModel } from "../../equations/model";
import { profiler } from "../../equations/profiler";
import { stateFrom, type Snapshot } from "../../equations/restart";
import { keptWorkspace } from "../../equations/workspace";
import { RESOLUTION_SCALES } from "../../mesh/sizing";
import type { FlowCase } from "../../problem/case";
import type { FlowProblem } from "../../problem/problem";
import { FlowHistory } from "../../results/history";
import type { FlowOutcome } from "../../results/outcome";
import type { RunContext } from "../../study";
import { stoppedInTime } from "../diagnosis";
import { Watcher } from "../watcher";
import { marchEvenly, marchWithin } from "./march";
import { Stepper } from "./stepper";

/** The error allowed in one step on a normal mesh, as a root mean square in the flow's own units. */
const STEP_TOLERANCE = 5e-5;
/** Newton's method may leave this part of it. More would be taken for roughness, and lower the order. */
const NEWTON_SHARE = 0.15;
const REPORT_INTERVAL_MS = 30;

/** It follows the error of the mesh, which goes with the cube of the cells' size. */
const usualTolerance = ({ input, coarsening }: FlowProblem): number =>
  STEP_TOLERANCE * (RESOLUTION_SCALES[input.mesh.resolution] * coarsening) ** 3;

/** The flow of a case in time, from rest or from a disturbed steady flow. */
export function solveTransient(
  problem: FlowProblem,
  schedule: NonNullable<FlowCase["time"]>,
  context: RunContext,
  start?: Snapshot,
): FlowOutcome {
  profiler.reset();
  const model = new FlowModel(problem);
  const workspace = keptWorkspace(start?.mesh ?? checkedMesh(model, context), model, context);
  const equations = new FlowEquations(workspace, model, start ? "disturbed" : "fromRest");
  const { end, step, tolerance = usualTolerance(problem) } = schedule;
  const stepper = new Stepper(equations, step ? 0 : NEWTON_SHARE * tolerance, start && stateFrom(start, equations));
  const march = step ? marchEvenly(stepper, end, step) : marchWithin(stepper, end, tolerance);
  const history = new FlowHistory(problem, context);
  let state = flowState(equations, stepper.latest.state);
  history.record(0, state);

  const watcher = new Watcher(problem, context);
  let [steps, reached, reported] = [0, 0, -Infinity];
  for (const { time, state: solution, correction } of march) {
    state = flowState(equations, solution);
    if (history.record((reached = time), state) && time < end)
      watcher.offer(() => ({
        ...history.outcome(),
        reached: stoppedInTime(model, time, end).reached,
        state,
        unknowns: equations.space.size,
      }));
    steps++;
    if (performance.now() - reported < REPORT_INTERVAL_MS) continue;
    reported = performance.now();
    const parameter = { symbol: "t", value: time };
    context.report({ kind: "iteration", residual: correction || undefined, parameter, fraction: time / end });
  }

  const { tables, series } = history.outcome();
  return {
    ...(reached === end ? { status: "converged" } : stoppedInTime(model, reached, end)),
    state,
    unknowns: equations.space.size,
    quantities: {
      timeSteps: { value: steps, title: "Time steps", definition: "The steps in the history.", numerical: true },
    },
    tables: { ...tables, phases: profiler.table() },
    series,
  };
}
