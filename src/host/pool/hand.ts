// The whole life of a worker thread of a pool. An error other than bad input ends it, and the caller takes over.
import { workerData } from "node:worker_threads";
import { decode, encode } from "../../files/packing";
import { runErrand } from "../../solver/case/solve";
import { InputError } from "../../solver/errors";
import { watchMemory } from "../../solver/linalg/memory";
import type { Errand, Progress } from "../../solver/study";
import { toFault } from "../protocol";
import { startTeam } from "../threads/team";
import { busyThreads, Claim, lanesThatFit, noteMemory, Slot, take } from "./board";
import type { HandData, Letter, Notice } from "./board";
import { elasticTeam } from "./elastic-team";

const ITERATION_INTERVAL_MS = 50;

const { board, port, threads, teamSize, memoryLimit, importedMesh } = workerData as HandData;
const team = elasticTeam(startTeam(teamSize), () => threads / busyThreads(board));
const post = (letter: Letter, transfer: ArrayBuffer[] = []): void => port.postMessage(letter, transfer);

class Withdrawn extends Error {}

watchMemory((bytes) => {
  noteMemory(board, bytes);
  // This ends the thread alone. The caller sees why on the board.
  if (lanesThatFit(board, memoryLimit) < Atomics.load(board, Slot.lanes)) process.exit();
});

async function attend({ id, claim, errand }: Notice): Promise<void> {
  if (!take(claim)) return;
  let [index, reportedAt] = [0, -Infinity];
  function report(progress: Progress): void {
    if (Atomics.load(claim, 0) === Claim.withdrawn) throw new Withdrawn();
    if (progress.kind === "partial") return;
    if (progress.kind === "iteration") {
      if (performance.now() - reportedAt < ITERATION_INTERVAL_MS) return;
      reportedAt = performance.now();
    }
    post({ id, is: "progress", progress });
  }

  Atomics.add(board, Slot.busyHands, 1);
  try {
    await runErrand(decode(errand.slice()) as Errand, { report, team, memoryLimit, importedMesh }, (solved) => {
      const result = encode(solved);
      post({ id, is: "solved", index: index++, result }, [result.buffer]);
    });
    post({ id, is: "ended" });
  } catch (error) {
    if (error instanceof InputError) post({ id, is: "ended", refusal: toFault(error) });
    else if (!(error instanceof Withdrawn)) throw error;
  } finally {
    Atomics.sub(board, Slot.busyHands, 1);
  }
}

let queue = Promise.resolve();
port.on("message", (notice: Notice) => (queue = queue.then(() => attend(notice))));
