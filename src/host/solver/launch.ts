import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { errorCode } from "../../files/disk";
import type { Channel } from "../protocol";

/** A thread or process that serves `Jobs`. */
export interface SolverLink extends Channel {
  /** Called with the cause, in words, if it ends. */
  onEnd(listener: (cause: string) => void): void;
  kill(): void;
}

export type Launcher = () => SolverLink;

/** Every built file lies one folder below `out`, so this holds from any of them. */
export const builtPath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const OUT_OF_MEMORY = "The solver ran out of memory. Try a coarser mesh.";
export const OUT_OF_MEMORY_STATUS = 3;

export function causeOfExit(status: number | null, signal?: string | null): string {
  if (status === OUT_OF_MEMORY_STATUS) return OUT_OF_MEMORY;
  if (signal === "SIGKILL") return "The system ended the solver, perhaps for lack of memory.";
  return `The solver ended unexpectedly (${signal ?? `status ${status}`}).`;
}

export const launchThread: Launcher = () => {
  // A script's own flags, such as --input-type, may not suit a thread.
  const worker = new Worker(builtPath("solver/thread.js"), { execArgv: [] });
  return {
    send: (message) => worker.postMessage(message),
    listen: (receive) => worker.on("message", receive),
    onEnd(listener) {
      worker.on("error", (error: Error) =>
        listener(errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? OUT_OF_MEMORY : error.message),
      );
      worker.on("exit", (status) => listener(causeOfExit(status)));
    },
    kill: () => void worker.terminate(),
  };
};

export const launchProcess: Launcher = () => {
  const child = fork(builtPath("solver/process.js"), { serialization: "advanced", execArgv: [] });
  return {
    send: (message) => child.send(message),
    listen: (receive) => child.on("message", receive),
    onEnd(listener) {
      child.on("error", (error) => listener(`The solver cannot be reached: ${error.message}.`));
      child.on("exit", (status, signal) => listener(causeOfExit(status, signal)));
    },
    kill: () => child.kill("SIGKILL"),
  };
};
