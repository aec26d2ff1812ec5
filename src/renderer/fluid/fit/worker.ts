import { createBirpc, type BirpcReturn } from "birpc";
import type { FitJobs } from "./program";

export interface FitWorker {
  /** Resolves to undefined if the job was given up. */
  run<Value>(job: (jobs: BirpcReturn<FitJobs>) => Promise<Value>): Promise<Value | undefined>;
  stop(): void;
}

/** A thread for one job at a time. A fit cannot be interrupted, so a newer job ends the thread and starts another. */
export function fitWorker(): FitWorker {
  let thread: { worker: Worker; jobs: BirpcReturn<FitJobs> } | undefined;
  let giveUp: (() => void) | undefined;

  function start(): NonNullable<typeof thread> {
    const worker = new Worker(new URL("./program.ts", import.meta.url), { type: "module" });
    const jobs = createBirpc<FitJobs>(
      {},
      {
        post: (message) => worker.postMessage(message),
        on: (receive) => worker.addEventListener("message", ({ data }) => receive(data)),
        timeout: -1,
      },
    );
    return { worker, jobs };
  }

  function stop(): void {
    thread?.worker.terminate();
    giveUp?.();
    thread = giveUp = undefined;
  }

  return {
    stop,
    run(job) {
      if (giveUp) stop();
      const { jobs } = (thread ??= start());
      return new Promise((resolve, reject) => {
        giveUp = () => resolve(undefined);
        job(jobs)
          .finally(() => (giveUp = undefined))
          .then(resolve, reject);
      });
    },
  };
}
