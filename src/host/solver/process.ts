// The entry of a solver process, under Node or Electron. A thread does the work, so that this one stays free
// to pass on progress and to notice that the parent has gone.
import type { Channel } from "../protocol";
import { launchThread, OUT_OF_MEMORY, OUT_OF_MEMORY_STATUS } from "./launch";

const { parentPort } = process as { parentPort?: import("electron").ParentPort };

const parent: Channel = parentPort
  ? {
      send: (message) => parentPort.postMessage(message),
      listen: (receive) => parentPort.on("message", ({ data }) => receive(data)),
    }
  : { send: (message) => process.send!(message), listen: (receive) => process.on("message", receive) };

const thread = launchThread();
parent.listen((message) => thread.send(message as Uint8Array<ArrayBuffer>));
thread.listen((message) => parent.send(message as Uint8Array<ArrayBuffer>));
thread.onEnd((cause) => {
  if (cause !== OUT_OF_MEMORY) console.error(cause);
  process.exit(cause === OUT_OF_MEMORY ? OUT_OF_MEMORY_STATUS : 1);
});
// Unlike `exit`, a signal does not wait for threads that are deep in a computation.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
