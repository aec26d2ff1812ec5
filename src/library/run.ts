import { withoutFrames } from "../files/project/project";
import { resultAsJson } from "../files/summary";
import { launchThread } from "../host/solver/launch";
import { Solver } from "../host/solver/solver";
import { InputError } from "../solver/errors";
import type { Progress } from "../solver/study";
import { checkOptions, wholeNumber } from "./options";
import { carriedBy, load, shownResult } from "./sources";
import type * as Vena from "./vena";

/** Each run has a new solver, so it can be ended at any moment, and never depends on the runs before it. */
export const run: typeof Vena.run = async (source, options = {}) => {
  checkOptions(options, {
    onProgress: [(value) => typeof value === "function", "a function"],
    signal: [(value) => value instanceof AbortSignal, "an AbortSignal"],
    threads: wholeNumber(1, 256),
    from: [(value) => carriedBy(value)?.run !== undefined, "a result that run or readProject gave"],
  });
  const { onProgress, signal, threads, from } = options;
  const { project, warnings } = await load(source);
  signal?.throwIfAborted();

  const solver = new Solver(launchThread);
  const stop = (): void => solver.stop();
  const thrown: unknown[] = [];
  function report(progress: Progress): void {
    try {
      onProgress?.(progress.kind === "partial" ? { kind: "partial", result: resultAsJson(progress.result) } : progress);
    } catch (error) {
      thrown.push(error);
      stop();
    }
  }

  signal?.addEventListener("abort", stop);
  const start = (carriedBy(from) ?? project).run;
  const problem = { case: project.case, importedMesh: project.importedMesh };
  const outcome = await solver.run(problem, { threads, previous: start && withoutFrames(start) }, report);
  signal?.removeEventListener("abort", stop);
  stop();

  if (outcome.is === "finished") return shownResult({ ...project, run: outcome.run, part: undefined }, warnings);
  if (outcome.is === "stopped") throw thrown.length > 0 ? thrown[0] : signal?.reason;
  if (outcome.is === "crashed") throw new Error(outcome.message);
  const { message, path } = outcome;
  throw new InputError(path ? message.slice(`${path}: `.length) : message, path);
};
