// The whole life of a worker thread. It never returns to its event loop, and reads its messages synchronously.
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Work } from "../../solver/linalg/team";
import { awaitChange, Slot, takeItems, type Briefing, type WorkerData } from "./board";
import { TASKS } from "./tasks";

const { board, member, port } = workerData as WorkerData;
const briefings: Briefing[] = [];
const opened: (Work | undefined)[] = [];

function readBriefings(): void {
  for (let letter; (letter = receiveMessageOnPort(port));) {
    const briefing = letter.message as Briefing;
    briefings[briefing.task] = briefing;
    opened[briefing.task] = undefined;
  }
}

function work(step: number, item: number): void {
  readBriefings();
  const task = board[Slot.task];
  (opened[task] ??= TASKS[task].open(briefings[task].data as never, member))(step, item);
}

function fail(error: unknown): void {
  Atomics.store(board, Slot.failed, 1);
  port.postMessage(error instanceof Error ? error : new Error(String(error)));
}

for (;;) {
  const signal = Atomics.load(board, Slot.signal);
  readBriefings();
  takeItems(board, work, fail);
  awaitChange(board, Slot.signal, signal);
}
