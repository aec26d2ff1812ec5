// The entry of a thread that zips one project.
import { parentPort, workerData } from "node:worker_threads";
import { zipSync, type Zippable } from "fflate";

const zip = zipSync(workerData as Zippable);
parentPort!.postMessage(zip, [zip.buffer as ArrayBuffer]);
