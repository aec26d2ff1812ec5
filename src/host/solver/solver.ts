import { valueAtPath, withValue } from "../../solver/case/paths";
import { newRun, type RawCase, type Run } from "../../files/project/project";
import { InputError } from "../../solver/errors";
import type { Result } from "../../solver/result";
import type { Progress } from "../../solver/study";
import type { Problem, RunOutcome } from "../api";
import { restorer, type SlimProgress } from "../partials";
import { connectPeer, toFault, type Peer } from "../protocol";
import type { JobEvents, Jobs, RunOptions } from "./jobs";
import type { Launcher, SolverLink } from "./launch";

/** What a job is rejected with when its solver is stopped. */
export class Stopped extends Error {}

/** The last stage of a single solve. It is no answer, and says so wherever it goes. */
function stageRun(input: RawCase, partial: Result): Run {
  const cause = `The run was cut short at ${partial.reached}. That stage is shown, and its numbers are rough.`;
  const advice = partial.restart ? "Run goes on from there." : "Run starts again from rest.";
  return newRun(input, { ...partial, diagnosis: { cause, advice } });
}

/** The last stage, or else the finished points of a sweep with the case of just those points. */
function unfinishedRun(input: RawCase, partial?: Result): Run | undefined {
  if (partial?.reached && !partial.tables.sweep) return stageRun(input, partial);
  const values = valueAtPath(input, ["sweep", "values"]);
  // Threads finish points out of turn, so these need not be the first.
  const done = partial?.tables.sweep?.rows.map(([value]) => value);
  if (!partial || !done?.length || !Array.isArray(values)) return undefined;
  const warnings = [...partial.warnings, `The sweep was stopped after ${done.length} of its ${values.length} values.`];
  return newRun(withValue(input, ["sweep", "values"], done) as RawCase, { ...partial, warnings });
}

/** A solver that lives from job to job. It is launched when needed, and again after it is stopped or has died. */
export class Solver {
  private live?: { link: SolverLink; jobs: Peer<Jobs> };
  private onProgress?: (progress: SlimProgress) => void;

  constructor(private readonly launch: Launcher) {}

  get jobs(): Jobs {
    if (this.live) return this.live.jobs;
    const link = this.launch();
    const events: JobEvents = { progress: (progress) => this.live?.link === link && this.onProgress?.(progress) };
    this.live = { link, jobs: connectPeer<Jobs>(link, events, []) };
    link.onEnd((cause) => this.live?.link === link && this.end(new Error(cause)));
    return this.live.jobs;
  }

  /** Launches the solver ahead of time, while the user is still looking at the case. */
  prepare(): void {
    this.jobs.prepare("flow").catch(() => undefined);
  }

  /** One run at a time: stop the last before starting another. */
  async run(problem: Problem, options: RunOptions, report?: (progress: Progress) => void): Promise<RunOutcome> {
    const restore = restorer();
    let partial: Result | undefined;
    this.onProgress = (slim) => {
      const progress = restore(slim);
      if (progress.kind === "partial") partial = progress.result;
      report?.(progress);
    };
    try {
      return { is: "finished", run: newRun(problem.case, await this.jobs.run(problem, options)) };
    } catch (error) {
      const run = unfinishedRun(problem.case, partial);
      if (error instanceof Stopped) return { is: "stopped", run };
      if (error instanceof InputError) return { is: "refused", message: error.message, path: error.path, run };
      return { is: "crashed", message: toFault(error).message, run };
    }
  }

  stop(): void {
    this.end(new Stopped());
  }

  private end(reason: Error): void {
    const { link, jobs } = this.live ?? {};
    this.live = undefined;
    jobs?.$rejectPendingCalls(({ reject }) => reject(reason));
    link?.kill();
  }
}
