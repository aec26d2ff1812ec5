import { newRun } from "../files/project/project";
import type { Problem, RunOutcome } from "../host/api";
import { createJobs, type RunOptions } from "../host/solver/jobs";
import type { Progress } from "../solver/study";
import { progressLine } from "./terminal";

type Solve = (problem: Problem, options: RunOptions, report: (progress: Progress) => void) => Promise<RunOutcome>;

/** Ctrl-C, and what a job scheduler sends at its time limit. */
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A single case has nothing to keep when it is stopped, so it is spared the start of a thread. */
const solveHere: Solve = async (problem, options, progress) => {
  const jobs = createJobs({ progress });
  await jobs.prepare(String(problem.case.study));
  return { is: "finished", run: newRun(problem.case, await jobs.run(problem, options)) };
};

/** A sweep runs in a thread, so that this one can hear a signal and keep the finished points. */
const solveInThread: Solve = async (problem, options, report) => {
  const [{ Solver }, { launchThread }] = await Promise.all([
    import("../host/solver/solver"),
    import("../host/solver/launch"),
  ]);
  const solver = new Solver(launchThread);
  await solver.jobs.prepare(String(problem.case.study));
  // The listeners stay, since npm passes on a second copy of Ctrl-C, which must not cut the saving short.
  for (const signal of STOP_SIGNALS) process.on(signal, () => solver.stop());
  return solver.run(problem, options, report);
};

export async function solve(problem: Problem, options: RunOptions): Promise<RunOutcome> {
  const line = progressLine();
  return (problem.case.sweep ? solveInThread : solveHere)(problem, options, line.report).finally(line.clear);
}
