import { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import { checkedMesh, coarserMeshes } from "../../equations/levels";
import { FlowModel } from "../../equations/model";
import { profiler } from "../../equations/profiler";
import { restartOf, snapshotOf, stateFrom, warmStart, type Snapshot } from "../../equations/restart";
import { keptWorkspace, workspaceOf } from "../../equations/workspace";
import { changeBetween, coldPath, warmPath, type Path } from "../../fem/ramp";
import { cellCount, type Mesh } from "../../mesh/mesh";
import type { FlowProblem } from "../../problem/problem";
import type { FlowOutcome } from "../../results/outcome";
import { expectStreamFunction } from "../../solution/stream-function";
import type { RunContext } from "../../study";
import { SINGULAR, stoppedOnTheWay } from "../diagnosis";
import { Continuation, FINAL_TOLERANCE, type Waypoint } from "./continuation";
import { Monitor } from "./monitor";

interface Run {
  model: FlowModel;
  context: RunContext;
  mesh: Mesh;
  monitor: Monitor;
  tolerance: number;
}

/** How far a path was followed on one mesh. */
interface Trail {
  equations: FlowEquations;
  path: Path;
  waypoints: Waypoint[];
}

/** A waypoint that does not hold on to the memory of its equations. */
interface Landmark {
  fraction: number;
  snapshot: Snapshot;
}

/** A coarser mesh need only come near enough for the next one to start from. */
const COARSE_TOLERANCE = 0.02;
const PREVIEW_TOLERANCE = 1e-3;

const isComplete = (trail?: Trail): trail is Trail => trail?.waypoints.at(-1)?.fraction === 1;

/** Starts from the previous result, and soon gives up if that proves too far away. */
function warm({ model, context, mesh, monitor, tolerance }: Run): Trail | undefined {
  const start = warmStart(context.previous, model, mesh);
  if (!start) return undefined;
  const equations = new FlowEquations(keptWorkspace(mesh, model, context, { maySplit: true }), model);
  const path = warmPath(model.ramps, start.stage);
  const continuation = new Continuation(equations, path, monitor, tolerance);
  const first = { fraction: 0, state: stateFrom(start.snapshot, equations) };
  if (start.snapshot.mesh !== mesh && !continuation.correct(first).converged) return undefined;
  return { equations, path, waypoints: continuation.walk(first, 2) };
}

/** The latest of a coarser mesh's landmarks that this mesh can take up. Each refusal goes back by half. */
function takeUp(landmarks: Landmark[], equations: FlowEquations, continuation: Continuation): Waypoint | undefined {
  let limit = 1;
  for (const { fraction, snapshot } of landmarks.toReversed()) {
    if (fraction > limit || fraction === 0) continue;
    const waypoint = { fraction, state: stateFrom(snapshot, equations) };
    if (continuation.correct(waypoint, { insist: limit === 1 }).converged) return waypoint;
    limit = fraction / 2;
  }
  return undefined;
}

/** Where the previous run was cut short, if that was on this case's own path from the start. */
function whereStopped({ model, context, mesh }: Run): Landmark | undefined {
  const { fraction, stage, snapshot } = warmStart(context.previous, model, mesh) ?? {};
  if (fraction === undefined || !stage || !snapshot) return undefined;
  return changeBetween(model.ramps, stage, coldPath(model.ramps)(fraction)) < 1e-9 ? { fraction, snapshot } : undefined;
}

/** Walks from the start of the path on the coarsest mesh, or from `stop` on its own, and carries the state to each finer one. */
function cold({ model, context, mesh, monitor, tolerance }: Run, stop?: Landmark): Trail | undefined {
  const path = coldPath(model.ramps);
  const isLinear = changeBetween(model.ramps, path(0), path(1)) === 0 && !model.ruling("leastCells");
  // All is set up first, so that other threads make its memory ready while this one is busy by itself.
  const coarser = (isLinear ? [] : coarserMeshes(model, mesh))
    .filter((level) => !stop || cellCount(level) > 0.7 * cellCount(stop.snapshot.mesh))
    .map((level) => new FlowEquations(workspaceOf(level, model, context, { maySplit: true }), model));
  const finest = new FlowEquations(keptWorkspace(mesh, model, context, { maySplit: true }), model);
  if (!context.numbersOnly) expectStreamFunction(mesh, { team: context.team });

  function walkOn(equations: FlowEquations, landmarks: Landmark[], within: number): Waypoint[] {
    monitor.announce(`Solving on ${cellCount(equations.space.mesh)} cells`);
    const continuation = new Continuation(equations, path, monitor, within);
    const start = takeUp(landmarks, equations, continuation) ?? continuation.fromRest();
    if (start) monitor.passed(equations, start);
    return start ? continuation.walk(start) : [];
  }
  const survey = (equations: FlowEquations, landmarks: Landmark[]): Landmark[] =>
    walkOn(equations, landmarks, COARSE_TOLERANCE).map(({ fraction, state }) => ({
      fraction,
      snapshot: snapshotOf(equations, state),
    }));

  let landmarks = stop ? [stop] : [];
  while (coarser.length > 0) landmarks = survey(coarser.shift() as FlowEquations, landmarks);
  const waypoints = walkOn(finest, landmarks, tolerance);
  return waypoints.length > 0 ? { equations: finest, path, waypoints } : undefined;
}

/** The steady flow of a case, by Newton's method with continuation. */
export function solveSteady(problem: FlowProblem, context: RunContext): FlowOutcome {
  profiler.reset();
  const model = new FlowModel(problem);
  const mesh = checkedMesh(model, context);
  const monitor = new Monitor(model, context, mesh);
  const run = {
    model,
    context,
    mesh,
    monitor,
    tolerance: context.preview ? PREVIEW_TOLERANCE : FINAL_TOLERANCE,
  };

  const stop = whereStopped(run);
  const resumed = stop ? undefined : warm(run);
  const madeWay = resumed && resumed.waypoints.length > 1 && model.ruling("rescue");
  const trail = isComplete(resumed) || madeWay ? resumed : cold(run, stop);
  if (!trail) return { status: "diverged", diagnosis: model.ruling("cannotStart") ?? SINGULAR, unknowns: 0 };

  const { equations, path, waypoints } = trail;
  const { fraction, state } = waypoints[waypoints.length - 1];
  equations.moveTo(path(fraction), state);
  equations.impose(state);
  const factorisations = {
    value: profiler.calls("factorisation"),
    title: "Factorisations",
    definition: "Of the Jacobian, on all meshes. Other iterations use the last one again.",
    numerical: true,
  };
  const reached = {
    value: fraction,
    title: "Part of the way reached",
    definition: "How far continuation came, from its start at 0 to the case at 1.",
    numerical: true,
  };
  return {
    ...(fraction === 1 ? { status: "converged" } : stoppedOnTheWay(model, equations.stage)),
    state: flowState(equations, state),
    unknowns: equations.space.size,
    quantities: { newtonSteps: factorisations, ...(fraction < 1 && { reached }) },
    tables: { residuals: monitor.table(), phases: profiler.table() },
    restart: restartOf(model, equations.stage, snapshotOf(equations, state)),
  };
}
