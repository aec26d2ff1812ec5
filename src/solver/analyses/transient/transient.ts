import { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import { checkedMesh } from "../../equations/levels";
import { FlowModel } from "../../equations/model";
import { profiler } from "../../equations/profiler";
import { stateFrom, type Snapshot } from "../../equations/restart";
import { keptWorkspace } from "../../equations/workspace";
import { clamp } from "../../geometry/vector";
import { MAXIMUM_TIME_STEPS } from "../../problem/case";
import type { FlowProblem } from "../../problem/problem";
import { FlowHistory } from "../../results/history";
import type { FlowOutcome } from "../../results/outcome";
import type { RunContext } from "../../study";
import { stoppedInTime } from "../diagnosis";
import { Watcher } from "../watcher";
import { Stepper, type Attempt } from "./stepper";

/** The error allowed in one step, in the flow's own units. */
const STEP_TOLERANCE = 5e-5;
/** Error control starts with this part of the whole time, and takes no step longer than the second. */
const FIRST_STEP = 1e-4;
const LONGEST_STEP = 1 / 50;
/** A step this much shorter than the first has met a jump in the boundary values, or else cannot be taken at all. */
const SHORTEST_STEP = 1e-3;
const REPORT_INTERVAL_MS = 30;

interface Schedule {
  end: number;
  step?: number;
}

/** By how much the error lets a step grow. Small gains are passed over, since a new step needs new factors. */
function growth({ error }: Attempt): number {
  const allowed = error === undefined ? 1 : clamp(0.9 * Math.cbrt(STEP_TOLERANCE / error), 0.2, 2);
  return allowed > 0.95 && allowed < 1.3 ? 1 : allowed;
}

/**
 * Advances to the end, and yields at each step that is to be recorded. A given step is split at the start, where
 * the first formula is of first order, and wherever Newton's method fails.
 */
function* march(stepper: Stepper, { end, step: given }: Schedule): Generator<Attempt> {
  const first = given ? Math.min(given, end) / 8 : FIRST_STEP * end;
  let step = first;
  for (let recorded = 0, tries = 0; stepper.latest.time < end && tries < 2 * MAXIMUM_TIME_STEPS; tries++) {
    const now = stepper.latest.time;
    const next = given ? Number(((recorded + 1) * given).toPrecision(14)) : end;
    const target = next > end * (1 - 1e-9) ? end : next;
    const left = target - now;
    const time = left < 1.001 * step ? target : now + Math.min(step, left / 2);
    const attempt = stepper.attempt(time);
    const isShortest = time - now < SHORTEST_STEP * first;
    const isRough = !given && (attempt?.error ?? 0) > 2 * STEP_TOLERANCE;
    if (!attempt && isShortest) return;
    if (!attempt || (isRough && !isShortest)) {
      step = (time - now) * (attempt ? growth(attempt) : 0.5);
      continue;
    }
    stepper.accept(attempt, { afterJump: isRough });
    step = given
      ? Math.min(given, 2 * (time - now), time)
      : Math.min(LONGEST_STEP * end, (time - now) * (isRough ? 1 : growth(attempt)));
    if (given && time !== target) continue;
    recorded++;
    yield attempt;
  }
}

/** The flow of a case in time, from rest or from a disturbed steady flow. */
export function solveTransient(
  problem: FlowProblem,
  schedule: Schedule,
  context: RunContext,
  start?: Snapshot,
): FlowOutcome {
  profiler.reset();
  const model = new FlowModel(problem);
  const workspace = keptWorkspace(start?.mesh ?? checkedMesh(model, context), model, context);
  const equations = new FlowEquations(workspace, model, start ? "disturbed" : "fromRest");
  const stepper = new Stepper(equations, start && stateFrom(start, equations));
  const history = new FlowHistory(problem);
  let state = flowState(equations, stepper.latest.state);
  history.record(0, state);

  const watcher = new Watcher(problem, context);
  let [steps, reached, reported] = [0, 0, -Infinity];
  for (const { time, state: solution, correction } of march(stepper, schedule)) {
    state = flowState(equations, solution);
    if (history.record((reached = time), state) && time < schedule.end)
      watcher.offer(() => ({
        ...history.outcome(),
        reached: stoppedInTime(model, time, schedule.end).reached,
        state,
        unknowns: equations.space.size,
      }));
    steps++;
    if (performance.now() - reported < REPORT_INTERVAL_MS) continue;
    reported = performance.now();
    const parameter = { symbol: "t", value: time };
    context.report({ kind: "iteration", residual: correction || undefined, parameter, fraction: time / schedule.end });
  }

  const { tables, series } = history.outcome();
  return {
    ...(reached === schedule.end ? { status: "converged" } : stoppedInTime(model, reached, schedule.end)),
    state,
    unknowns: equations.space.size,
    quantities: {
      timeSteps: { value: steps, title: "Time steps", definition: "The steps in the history.", numerical: true },
    },
    tables: { ...tables, phases: profiler.table() },
    series,
  };
}
