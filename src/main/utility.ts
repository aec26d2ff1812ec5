import { utilityProcess } from "electron";
import { builtPath, causeOfExit, type Launcher } from "../host/solver/launch";

export const launchUtility: Launcher = () => {
  const child = utilityProcess.fork(builtPath("solver/process.js"), [], { serviceName: "Vena Solver" });
  // A fatal error is followed by `exit`. Unheard, it would be thrown in this process.
  child.on("error", () => undefined);
  return {
    send: (message) => child.postMessage(message),
    listen: (receive) => child.on("message", receive),
    onEnd: (listener) => child.on("exit", (status) => listener(causeOfExit(status))),
    // Until it has a process id, there is nothing to kill.
    kill: () => child.kill() || child.once("spawn", () => child.kill()),
  };
};
