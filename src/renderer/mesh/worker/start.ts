import { createBirpc, type BirpcReturn } from "birpc";
import type { MeshJobs } from "./program";

/** A thread that starts with its first job. */
export function meshWorker(): () => BirpcReturn<MeshJobs> {
  let jobs: BirpcReturn<MeshJobs> | undefined;
  return () => {
    if (jobs) return jobs;
    const worker = new Worker(new URL("./program.ts", import.meta.url), { type: "module" });
    return (jobs = createBirpc<MeshJobs>(
      {},
      {
        post: (message) => worker.postMessage(message),
        on: (receive) => worker.addEventListener("message", ({ data }) => receive(data)),
        timeout: -1,
      },
    ));
  };
}
