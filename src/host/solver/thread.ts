// The entry of the thread that does the jobs.
import { parentPort } from "node:worker_threads";
import { connectPeer, type Channel } from "../protocol";
import { createJobs, type JobEvents } from "./jobs";

const channel: Channel = {
  send: (message) => parentPort!.postMessage(message, [message.buffer]),
  listen: (receive) => parentPort!.on("message", receive),
};
const jobs = createJobs({ progress: (progress) => void caller.progress(progress) });
const caller = connectPeer<JobEvents>(channel, jobs, ["progress"]);
