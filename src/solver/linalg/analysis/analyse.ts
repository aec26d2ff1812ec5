import { compileEmbedded } from "../embedded";
import type { Connectivity } from "../linear-system";
import { Front } from "./fronts";
import kernelsUrl from "./kernels/index.wasm?url&inline";

/**
 * The cells of each node and the nodes of each cell, without the nodes that own no unknown; the offsets of each node's
 * neighbours and of each row; the nodes of the fronts; the runs, which are the stretches of a front's border that are
 * consecutive in its parent too; and the records of the fronts.
 */
// prettier-ignore
const TABLES = [
  "firstUnknown", "cellStart", "cellNodes", "nodeCellStart", "nodeCells", "neighbourStart", "rowStart", "nodes", "runs",
  "fronts",
] as const;

export type Tables = Record<(typeof TABLES)[number], Int32Array>;

export interface Analysis {
  /** They are copied into the system's memory as they are. */
  tables: Tables;
  root: Front;
  /** The entries of L, and as many of U, padding included. */
  lowerEntries: number;
  /** The rows of all fronts. */
  vectorEntries: number;
  mostPivots: number;
}

interface Kernels {
  memory: WebAssembly.Memory;
  reset(): void;
  newIntegers(count: number): number;
  newReals(count: number): number;
  analyse(points: number, firstUnknown: number, cellStart: number, cellNodes: number): number;
}

/** Memory that has been touched is quicker to use again, so up to this much is kept for the next analysis. */
const KEPT_BYTES = 2 ** 25;

let compiled: WebAssembly.Module | undefined;
let kept: Kernels | undefined;

/** Orders the unknowns and factors the pattern symbolically. The tables are overwritten by the next call. */
export function analyse(connectivity: Connectivity): Analysis {
  compiled ??= compileEmbedded(kernelsUrl);
  const kernels = kept ?? (new WebAssembly.Instance(compiled).exports as unknown as Kernels);
  const { memory } = kernels;
  kernels.reset();

  function copied(values: Int32Array | Float64Array): number {
    const address = (values instanceof Int32Array ? kernels.newIntegers : kernels.newReals)(values.length);
    new Uint8Array(memory.buffer).set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
    return address;
  }
  const { points, firstUnknown, cellStart, cellNodes } = connectivity;
  const listed = kernels.analyse(copied(points), copied(firstUnknown), copied(cellStart), copied(cellNodes));
  const places = new Uint32Array(memory.buffer, listed >>> 0);
  const table = (k: number): Int32Array => new Int32Array(memory.buffer, places[2 * k], places[2 * k + 1]);
  kept = memory.buffer.byteLength <= KEPT_BYTES ? kernels : undefined;
  const tables = Object.fromEntries(TABLES.map((name, k) => [name, table(k)])) as Tables;
  const root = new Front(new DataView(memory.buffer, tables.fronts.byteOffset, tables.fronts.byteLength));
  const [lowerEntries, vectorEntries, mostPivots] = new Float64Array(memory.buffer, places[2 * TABLES.length], 3);
  return { tables, root, lowerEntries, vectorEntries, mostPivots };
}
