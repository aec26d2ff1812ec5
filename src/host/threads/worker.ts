// The whole life of a worker thread. It never returns to its event loop, and reads its messages synchronously.
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Work } from "../../solver/linalg/team";
import { awaitChange, Slot, takeItems, type Briefing, type WorkerData } from "./board";
import { TASKS } from "./tasks";

const { board, member, port } = workerData as WorkerData;
const briefings: Briefing[] = [];
const opened: (Work | undefined)[] = [];
const untouched: Int32Array[] = [];

const PAGE_WORDS = 1024;
/** Few enough that a round does not wait for this thread. */
const WORDS_AT_ONCE = 16 * PAGE_WORDS;

function readLetters(): void {
  for (let letter; (letter = receiveMessageOnPort(port));) {
    const message = letter.message as Briefing | Int32Array;
    if (message instanceof Int32Array) untouched.push(message);
    else [briefings[message.task], opened[message.task]] = [message, undefined];
  }
}

/**
 * To exchange zero for zero changes nothing, even in a page that another thread has begun to use. `Atomics.add` would
 * read first, and a new page that is read before it is written is mapped twice, which interrupts every other thread.
 */
function touchSome(): void {
  const pages = untouched.shift()!;
  for (let at = 0; at < Math.min(pages.length, WORDS_AT_ONCE); at += PAGE_WORDS)
    Atomics.compareExchange(pages, at, 0, 0);
  if (pages.length > WORDS_AT_ONCE) untouched.unshift(pages.subarray(WORDS_AT_ONCE));
}

function work(step: number, item: number): void {
  readLetters();
  const task = board[Slot.task];
  (opened[task] ??= TASKS[task].open(briefings[task].data as never, member))(step, item);
}

function fail(error: unknown): void {
  Atomics.store(board, Slot.failed, 1);
  port.postMessage(error instanceof Error ? error : new Error(String(error)));
}

for (;;) {
  const signal = Atomics.load(board, Slot.signal);
  readLetters();
  takeItems(board, work, fail);
  while (untouched.length > 0 && Atomics.load(board, Slot.signal) === signal) touchSome();
  awaitChange(board, Slot.signal, signal);
}
