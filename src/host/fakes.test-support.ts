import type { Result } from "../solver/result";
import type { Progress } from "../solver/study";
import type { Problem } from "./api";
import { slimmer } from "./partials";
import { connectPeer, type Channel } from "./protocol";
import type { JobEvents, Jobs, RunOptions } from "./solver/jobs";
import type { Launcher } from "./solver/launch";

/** The two ends of a connection within one thread. */
export function channelPair(): [Channel, Channel] {
  const receivers: ((message: Uint8Array) => void)[] = [];
  const end = (own: number): Channel => ({
    send: (message) => queueMicrotask(() => receivers[1 - own](message)),
    listen: (receive) => (receivers[own] = receive),
  });
  return [end(0), end(1)];
}

/** A run that a fake solver has been asked for, and that the test brings to its end. */
export interface FakeRun {
  problem: Problem;
  options: RunOptions;
  killed(): boolean;
  report(progress: Progress): void;
  finish(result: Result): void;
  fail(error: Error): void;
  die(cause: string): void;
}

export function fakeSolvers(): { launch: Launcher; runs: FakeRun[] } {
  const runs: FakeRun[] = [];
  const launch: Launcher = () => {
    const [near, far] = channelPair();
    let die: FakeRun["die"];
    let killed = false;
    const jobs: Partial<Jobs> = {
      prepare: async () => undefined,
      render: async (_project, { format }) => Buffer.from(`a figure as ${format}`),
      run: (problem, options) =>
        new Promise((finish, fail) => {
          const slim = slimmer();
          const report: FakeRun["report"] = (progress) => void caller.progress(slim(progress));
          runs.push({ problem, options, finish, fail, die, report, killed: () => killed });
        }),
    };
    const caller = connectPeer<JobEvents>(far, jobs, ["progress"]);
    return { ...near, onEnd: (listener) => (die = listener), kill: () => (killed = true) };
  };
  return { launch, runs };
}
