import { InputError } from "../errors";

const PAGE_BYTES = 2 ** 16;
/** What 32-bit WebAssembly can address, less a page so that no loop ends at address zero. */
export const ADDRESSABLE_BYTES = 2 ** 32 - PAGE_BYTES;

/**
 * An estimate of the bytes that a flow takes with single-precision factors, from its counts alone: n log n, times a
 * factor for cells with more than the nine unknowns of Q2/Q1. It is fitted to square meshes; slender ones need less.
 */
export function predictMemory(unknowns: number, cells: number): number {
  const richness = Math.max(1, unknowns / (9 * Math.max(1, cells)));
  return Math.round(95 * richness ** 1.45 * unknowns * Math.log2(unknowns + 1));
}

/** Refuses a system that needs more than `limit` bytes, or than can be addressed, and says what size would fit. */
export function requireMemory(unknowns: number, cells: number, bytes: number, limit = Infinity): void {
  const available = Math.min(limit, ADDRESSABLE_BYTES);
  if (bytes <= available) return;
  const fitting = (count: number): string => roundedDown(((0.95 * available) / bytes) * count);
  throw new InputError(
    `${cells.toLocaleString("en")} cells with ${unknowns.toLocaleString("en")} unknowns need about ${amount(bytes)} ` +
      `of memory, and the solver can have ${amount(available)}. About ${fitting(cells)} cells would fit.`,
    "mesh",
  );
}

const roundedDown = (count: number): string =>
  Math.floor(count).toLocaleString("en", { maximumSignificantDigits: 2, roundingMode: "floor" });
const amount = (bytes: number): string =>
  bytes < 1e9 ? `${Number((bytes / 1e6).toPrecision(3))} MB` : `${Number((bytes / 1e9).toPrecision(3))} GB`;

let watcher: ((bytes: number) => void) | undefined;

/** Tells of each memory before this thread makes it, so that solves side by side can be kept from crowding the computer. */
export function watchMemory(beforeMaking?: (bytes: number) => void): void {
  watcher = beforeMaking;
}

/** Memory that threads can share. Its pages cost nothing until they are touched. */
export function sharedMemory(bytes: number): WebAssembly.Memory {
  watcher?.(bytes);
  const pages = Math.ceil(bytes / PAGE_BYTES);
  return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
}

/** A collection takes a processor from the solve, so a thread provokes one only after so many bytes of memories. */
const BYTES_BETWEEN_COLLECTIONS = 2 ** 28;
const ballast = new WeakMap<WebAssembly.Memory, ArrayBuffer | undefined>();
let uncounted = 0;

/**
 * The garbage collector does not count shared memory, and would let dropped systems pile up. So now and then a thread
 * that begins to use one also takes a buffer that is counted, and that costs nothing because it is never touched.
 */
export function weighOnCollector(memory: WebAssembly.Memory): void {
  if (ballast.has(memory)) return;
  ballast.set(memory, undefined);
  uncounted += memory.buffer.byteLength;
  if (uncounted < BYTES_BETWEEN_COLLECTIONS) return;
  ballast.set(memory, new ArrayBuffer(BYTES_BETWEEN_COLLECTIONS));
  uncounted = 0;
}
