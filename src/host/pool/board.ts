// What the threads of a pool share, and what they write to one another.
import type { MessagePort } from "node:worker_threads";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Progress } from "../../solver/study";
import type { Fault } from "../protocol";

export const Slot = {
  /** The threads that may hold a solve, the caller's included. */
  lanes: 0,
  /** 1 while the caller is on an errand. */
  callerIsBusy: 1,
  busyHands: 2,
  /** The largest memory that any thread has asked for, in megabytes. */
  largest: 3,
} as const;

/** The state of one errand, in a shared integer of its own. */
export const Claim = { open: 0, taken: 1, withdrawn: 2 } as const;

export const sharedIntegers = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));

export const take = (claim: Int32Array): boolean =>
  Atomics.compareExchange(claim, 0, Claim.open, Claim.taken) === Claim.open;

export const busyThreads = (board: Int32Array): number =>
  Atomics.load(board, Slot.callerIsBusy) + Atomics.load(board, Slot.busyHands);

/** A solve holds smaller systems beside its largest, and its thread has code, meshes and results. */
const MEMORY_OF_LANE = { timesLargest: 2, bytes: 200e6 };

export function noteMemory(board: Int32Array, bytes: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  for (let known; (known = Atomics.load(board, Slot.largest)) < megabytes;)
    Atomics.compareExchange(board, Slot.largest, known, megabytes);
}

/** How many solves like the largest so far fit side by side. One always may try. */
export function lanesThatFit(board: Int32Array, memoryLimit = Infinity): number {
  const { timesLargest, bytes } = MEMORY_OF_LANE;
  return Math.max(1, Math.floor(memoryLimit / (bytes + timesLargest * 1e6 * Atomics.load(board, Slot.largest))));
}

export interface HandData {
  board: Int32Array;
  port: MessagePort;
  /** Of the whole pool, and the most that one solve may use. */
  threads: number;
  teamSize: number;
  memoryLimit?: number;
  importedMesh?: Mesh;
}

/** Every hand is told of every errand, and the first to claim it does it. */
export interface Notice {
  id: number;
  claim: Int32Array;
  /** The packed `Errand`, in shared memory. */
  errand: Uint8Array;
}

export type Letter = { id: number } & (
  | { is: "progress"; progress: Progress }
  /** `result` is packed. */
  | { is: "solved"; index: number; result: Uint8Array }
  | { is: "ended"; refusal?: Fault }
);
