import type { MessagePort } from "node:worker_threads";
import type { Work } from "../../solver/linalg/team";

/** The shared integers through which the caller hands out a round. */
export const Slot = { signal: 0, unclaimed: 1, unfinished: 2, task: 3, step: 4, count: 5, failed: 6 } as const;

export const createBoard = (): Int32Array => new Int32Array(new SharedArrayBuffer(4 * Object.keys(Slot).length));

export interface WorkerData {
  board: Int32Array;
  member: number;
  /** Brings pages to touch, and a `Briefing` before the first round that needs it. It takes errors back. */
  port: MessagePort;
}

/** The data for a task, by its index in `TASKS`. It replaces any earlier data for that task. */
export interface Briefing {
  task: number;
  serial: number;
  data: unknown;
}

/** Rounds often follow within microseconds, which is sooner than a sleeping thread wakes. */
const SPINS = 20_000;

export function awaitChange(board: Int32Array, slot: number, from: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, slot) !== from) return;
  Atomics.wait(board, slot, from);
}

export function wakeWorkers(board: Int32Array): void {
  Atomics.add(board, Slot.signal, 1);
  Atomics.notify(board, Slot.signal);
}

/**
 * Claims and does items until none is left. A round cannot end while a claimed item is unfinished, so what is read
 * from the board after a claim belongs to that item's round.
 */
export function takeItems(board: Int32Array, work: Work, fail: (error: unknown) => void): void {
  for (let left; (left = Atomics.load(board, Slot.unclaimed)) > 0;) {
    if (Atomics.compareExchange(board, Slot.unclaimed, left, left - 1) !== left) continue;
    try {
      work(board[Slot.step], board[Slot.count] - left);
    } catch (error) {
      fail(error);
    }
    if (Atomics.sub(board, Slot.unfinished, 1) === 1) Atomics.notify(board, Slot.unfinished);
  }
}
