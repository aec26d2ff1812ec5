import { cellCount, type Mesh } from "../../mesh/mesh";
import type { RunContext } from "../../study";
import type { FlowOutcome } from "../method";
import type { FlowProblem } from "../../problem/problem";
import { expectStreamFunction } from "../../solution/stream-function";
import { Continuation, FINAL_TOLERANCE, type Waypoint } from "./continuation";
import { diagnose, SINGULAR } from "./diagnosis";
import { FlowEquations, workspaceOf } from "../../equations/equations";
import { flowForm, type FlowForm } from "../../equations/flow-form";
import { flowState } from "../../equations/flow-state";
import { checkedMesh, coarserMeshes, equationsOn } from "../../equations/levels";
import { Monitor } from "./monitor";
import { restartOf, snapshotOf, stateFrom, warmStart, type Snapshot } from "../../equations/restart";
import { coldPath, warmPath, type Path } from "../../problem/stage";
import { profiler } from "../../equations/profiler";

interface Run {
  problem: FlowProblem;
  context: RunContext;
  form: FlowForm;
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
const COARSE_TOLERANCE = 1e-3;

const isComplete = (trail?: Trail): trail is Trail => trail?.waypoints.at(-1)?.fraction === 1;

/** Starts from the previous result, and soon gives up if that proves too far away. */
function warm({ problem, context, form, mesh, monitor, tolerance }: Run): Trail | undefined {
  const start = warmStart(context.previous, problem, form, mesh);
  if (!start) return undefined;
  const equations = equationsOn(mesh, form, problem, context);
  const path = warmPath(problem, start.numbers);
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

/** Walks from creeping Newtonian flow on the coarsest mesh, and carries the state to each finer one in turn. */
function cold({ problem, context, form, mesh, monitor, tolerance }: Run): Trail | undefined {
  const path = coldPath(problem);
  const { density, modes, viscous } = problem.fluid;
  const isLinear = density === 0 && modes.length === 0 && viscous.model.constantViscosity;
  // All is set up first, so that other threads make its memory ready while this one is busy by itself.
  const coarser = (isLinear ? [] : coarserMeshes(problem, mesh)).map(
    (level) => new FlowEquations(workspaceOf(level, form, problem, context), form, problem),
  );
  const finest = equationsOn(mesh, form, problem, context);
  expectStreamFunction(mesh, { team: context.team });

  function walkOn(equations: FlowEquations, landmarks: Landmark[], within: number): Waypoint[] {
    monitor.announce(`Solving on ${cellCount(equations.space.mesh)} cells`);
    const continuation = new Continuation(equations, path, monitor, within);
    const start = takeUp(landmarks, equations, continuation) ?? continuation.fromRest();
    return start ? continuation.walk(start) : [];
  }
  const survey = (equations: FlowEquations, landmarks: Landmark[]): Landmark[] =>
    walkOn(equations, landmarks, COARSE_TOLERANCE).map(({ fraction, state }) => ({
      fraction,
      snapshot: snapshotOf(equations, state),
    }));

  let landmarks: Landmark[] = [];
  while (coarser.length > 0) landmarks = survey(coarser.shift() as FlowEquations, landmarks);
  const waypoints = walkOn(finest, landmarks, tolerance);
  return waypoints.length > 0 ? { equations: finest, path, waypoints } : undefined;
}

/** The steady flow of a case, by Newton's method with continuation. */
export function solveSteady(problem: FlowProblem, context: RunContext): FlowOutcome {
  profiler.reset();
  const form = flowForm(problem.fluid, problem.input.axisymmetric);
  const mesh = checkedMesh(problem, form, context);
  const monitor = new Monitor(problem, context);
  const run = {
    problem,
    context,
    form,
    mesh,
    monitor,
    tolerance: context.preview ? COARSE_TOLERANCE : FINAL_TOLERANCE,
  };

  const resumed = warm(run);
  const madeWay = resumed && resumed.waypoints.length > 1 && resumed.equations.form.kind;
  const trail = isComplete(resumed) || madeWay ? resumed : cold(run);
  if (!trail) return { status: "diverged", diagnosis: SINGULAR, unknowns: 0 };

  const { equations, path, waypoints } = trail;
  const { fraction, state } = waypoints[waypoints.length - 1];
  equations.moveTo(path(fraction), state);
  equations.impose(state);
  const factorisations = {
    value: profiler.calls("factorisation"),
    title: "Newton steps",
    definition: "Factorisations of the Jacobian, on all meshes.",
    numerical: true,
  };
  const reached = {
    value: fraction,
    title: "Part of the way reached",
    definition: "How far continuation came, from its start at 0 to the case at 1.",
    numerical: true,
  };
  return {
    ...(fraction === 1
      ? { status: "converged" }
      : { status: "not-converged", diagnosis: diagnose(problem, equations.stage) }),
    state: flowState(equations, state),
    unknowns: equations.space.size,
    quantities: { newtonSteps: factorisations, ...(fraction < 1 && { reached }) },
    tables: { residuals: monitor.table(), phases: profiler.table() },
    restart: restartOf(problem, form, equations.stage, snapshotOf(equations, state)),
  };
}
