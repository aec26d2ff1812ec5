import { FlowModel } from "../../equations/model";
import { profiler } from "../../equations/profiler";
import { drawnMesh, restartOf, snapshotOf, stateFrom, warmStart, type Snapshot } from "../../equations/restart";
import { addScaled } from "../../fem/newton";
import type { FlowCase } from "../../problem/case";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Result } from "../../result";
import { describeFlow } from "../../results/describe";
import { solveTransient } from "../transient/transient";
import { BaseFlow } from "./base-flow";
import { branchAlong } from "./branch";
import { withFinding } from "./describe";
import { examine, onMesh, quietly, type Finding, type Subject } from "./examine";
import { polish } from "./mode";
import { Unfolding } from "./unfold";

/** A branch may itself be unstable to a steady mode, which is followed in turn. */
const MOST_BRANCHES = 3;
const USUAL_AMPLITUDE = 0.01;
/** The error of a step must be small beside the mode, and not only beside the flow. */
const TOLERANCE_PER_AMPLITUDE = 5e-4;

/** A steady flow on the whole domain, and what is known of its stability. */
interface Examined {
  subject: Subject;
  finding: Finding;
  notes: string[];
}

/**
 * Solves a problem from a state near its solution. The factorisations that led to that state are counted in: those of the
 * subject, and so many `more`.
 */
async function solvedFrom(snapshot: Snapshot, problem: FlowProblem, subject: Subject, more = 0): Promise<Subject> {
  const model = new FlowModel(problem);
  const restart = restartOf(model, model.finalStage, snapshot);
  const previous = { status: "converged", warnings: [], quantities: {}, tables: {}, mesh: snapshot.mesh, restart };
  const own = onMesh(problem, snapshot.mesh);
  const result = await subject.solve(own, quietly(subject.context, previous));
  const { newtonSteps } = result.quantities;
  const earlier = (subject.result.quantities.newtonSteps?.value ?? 0) + more;
  const counted = newtonSteps && { newtonSteps: { ...newtonSteps, value: newtonSteps.value + earlier } };
  return { ...subject, problem: own, result: { ...result, quantities: { ...result.quantities, ...counted } } };
}

/** None if the mode does not fit the whole domain, or if the flow cannot be solved there. */
async function unfolded(subject: Subject, finding: Finding): Promise<Examined | undefined> {
  const { problem, result, context } = subject;
  const [leader, ...others] = finding.modes;
  const unfolding = new Unfolding(problem, finding.lines, leader?.parity ?? []);
  if (unfolding.copies === 1) return { subject, finding, notes: [] };
  const [model, mesh] = [new FlowModel(problem), drawnMesh(result)];
  const half = mesh && warmStart(result, model, mesh)?.snapshot;
  if (!half || !unfolding.holdsMode) return undefined;

  context.report({ kind: "stage", text: "Solving on the whole domain" });
  const { unknowns } = model.form;
  const whole = await solvedFrom(unfolding.snapshot(half, unknowns), unfolding.problem(half.mesh), subject);
  if (!isAnswer(whole.result.status)) return undefined;
  const shape = leader?.shape?.map((part) => unfolding.snapshot(part, unknowns, true));
  const note = `The result is that of the whole domain, so rates and forces are for ${unfolding.copies === 2 ? "both halves" : "all four quarters"}.`;
  return {
    subject: whole,
    finding: { ...finding, lines: [], modes: leader ? [{ ...leader, shape }, ...others] : [] },
    notes: [note],
  };
}

/** The flow ready to be disturbed, and the real part of its leading mode as a vector of its unknowns. */
function disturbance({ subject, finding: { modes } }: Examined): { flow: BaseFlow; mode: Float64Array } | undefined {
  const flow = BaseFlow.of(subject.problem, subject.result, subject.context);
  if (!flow || modes.length === 0) return undefined;
  const [leader] = modes;
  // After unfolding, the mode is symmetric in any lines that are left.
  const parity = flow.lines.map(() => false);
  const [shape] = polish(flow, { ...leader, parity })?.shape ?? [];
  const [given] = leader.shape ?? [];
  if (!shape) return undefined;
  const mode = stateFrom(shape, flow.equations);
  // Mirror images share the largest velocity, so rounding would choose between them.
  const isTurned = given && flow.equations.dot(mode, stateFrom(given, flow.equations)) < 0;
  return { flow, mode: isTurned ? mode.map((value) => -value) : mode };
}

function reported({ subject, finding, notes }: Examined): Result {
  const result = withFinding(subject.result, finding, subject.problem);
  return { ...result, warnings: [...result.warnings, ...notes] };
}

const stoppedAt = (examined: Examined, cause: string, advice: string): Result => ({
  ...reported(examined),
  status: "not-converged",
  diagnosis: { cause, advice },
});

const notUnfolded = (subject: Subject, finding: Finding): Result =>
  stoppedAt(
    { subject, finding, notes: [] },
    "The flow could not be solved on its whole domain, which must be the drawing mirrored in one line or in two at right angles.",
    "Draw the whole shape.",
  );

async function nextBranch(examined: Examined): Promise<Examined | undefined> {
  const { subject, finding, notes } = examined;
  subject.context.report({ kind: "stage", text: "Following the mode to another steady flow" });
  const { flow, mode } = disturbance(examined) ?? {};
  if (!flow || !mode) return undefined;
  const growth = finding.modes[0].z.re;
  const before = profiler.calls("factorisation");
  const state =
    branchAlong(flow, mode, growth) ??
    branchAlong(
      flow,
      mode.map((value) => -value),
      growth,
    );
  const spent = profiler.calls("factorisation") - before;
  const branch = state && (await solvedFrom(snapshotOf(flow.equations, state), subject.problem, subject, spent));
  return branch && isAnswer(branch.result.status)
    ? { subject: branch, finding: await examine(branch), notes }
    : undefined;
}

/** The stable steady flow to which the case's own leads, on the whole domain. */
export async function followSteadily(subject: Subject, finding: Finding): Promise<Result> {
  const whole = await unfolded(subject, finding);
  if (!whole) return notUnfolded(subject, finding);
  let examined = whole;
  const inTime = "Add time to the case, to follow the mode in time.";
  for (let count = 0; examined.finding.verdict === "unstable"; count++) {
    if (examined.finding.modes[0].z.im)
      return stoppedAt(examined, "The mode that grows oscillates, so it leads to no steady flow.", inTime);
    const next = count < MOST_BRANCHES && (await nextBranch(examined));
    if (!next) return stoppedAt(examined, "No stable steady flow was found along the mode that grows.", inTime);
    examined = next;
  }
  return reported(examined);
}

/** The flow in time on the whole domain, from the steady one with a little of its least stable mode. */
export async function followInTime(
  subject: Subject,
  finding: Finding,
  time: NonNullable<FlowCase["time"]>,
): Promise<Result> {
  const whole = await unfolded(subject, finding);
  if (!whole) return notUnfolded(subject, finding);
  const { flow, mode } = disturbance(whole) ?? {};
  if (!flow || !mode) return stoppedAt(whole, "There is no mode from which to start.", "Run it in time from rest.");

  const problem = { ...whole.subject.problem, input: { ...whole.subject.problem.input, time } };
  const amplitude = problem.input.stability?.amplitude ?? USUAL_AMPLITUDE;
  const start = snapshotOf(flow.equations, addScaled(mode, flow.state, amplitude, mode));
  subject.context.report({ kind: "stage", text: "Following the mode in time" });
  const schedule = {
    ...time,
    tolerance: time.tolerance ?? TOLERANCE_PER_AMPLITUDE * Math.min(amplitude, USUAL_AMPLITUDE),
  };
  const result = describeFlow(problem, solveTransient(problem, schedule, subject.context, start));
  const { eigenvalues } = reported(whole).tables;
  return { ...result, warnings: [...result.warnings, ...whole.notes], tables: { ...result.tables, eigenvalues } };
}
