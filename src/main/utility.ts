import { utilityProcess } from "electron";
import { builtPath, causeOfExit, OUT_OF_MEMORY, OUT_OF_MEMORY_STATUS, type Launcher } from "../host/solver/launch";

/** The statuses with which the solver's process ends itself. */
const OWN_STATUSES = [1, OUT_OF_MEMORY_STATUS];

/** Electron names no signal, and gives a process that the system has killed any status, even 0. */
const causeOf = (status: number): string =>
  OWN_STATUSES.includes(status)
    ? causeOfExit(status)
    : `The solver ended unexpectedly (status ${status}), perhaps for lack of memory. Try a coarser mesh.`;

export const launchUtility: Launcher = () => {
  const child = utilityProcess.fork(builtPath("solver/process.js"), [], { serviceName: "Vena Solver" });
  let isOutOfMemory = false;
  // A fatal error of V8 is followed by `exit`. Unheard, it would be thrown in this process.
  child.on("error", (_type, location, report) => {
    isOutOfMemory = /out of memory|allocation failed|heap limit/i.test(`${location} ${report}`);
  });
  return {
    send: (message) => child.postMessage(message),
    listen: (receive) => child.on("message", receive),
    onEnd: (listener) => child.on("exit", (status) => listener(isOutOfMemory ? OUT_OF_MEMORY : causeOf(status))),
    // Until it has a process id, there is nothing to kill.
    kill: () => child.kill() || child.once("spawn", () => child.kill()),
  };
};
