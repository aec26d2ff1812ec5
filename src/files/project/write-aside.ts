import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { zipSync } from "fflate";
import type { Project } from "./project";
import { projectFiles } from "./write";
import threadSource from "./zip-thread.ts?program";

/** Fewer bytes than this are zipped sooner than a thread starts. */
const WORTH_A_THREAD = 500_000;

/** As `writeProject`, for a thread that must go on answering the user. It pays only for one copy of the numbers. */
export async function writeProjectAside(project: Project): Promise<Uint8Array> {
  const files = projectFiles(project);
  const contents = Object.values(files).map(([bytes]) => bytes);
  if (contents.reduce((sum, { length }) => sum + length, 0) < WORTH_A_THREAD) return zipSync(files);
  const transferList = contents.map(({ buffer }) => buffer as ArrayBuffer);
  const thread = new Worker(threadSource, { eval: true, execArgv: [], workerData: files, transferList });
  return (await once(thread, "message"))[0] as Uint8Array;
}
