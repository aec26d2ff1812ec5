import type { Connectivity } from "../linear-system";
import { scratchKernels } from "../scratch";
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

const withKernels = scratchKernels<{ analyse(...connectivity: number[]): number }>(kernelsUrl);

/** Orders the unknowns and factors the pattern symbolically. The tables are overwritten by the next call. */
export const analyse = ({ points, firstUnknown, cellStart, cellNodes }: Connectivity): Analysis =>
  withKernels(({ kernels, put, integers, reals }) => {
    const listed = integers(kernels.analyse(...[points, firstUnknown, cellStart, cellNodes].map(put)));
    const table = (k: number): Int32Array => integers(listed[2 * k]).subarray(0, listed[2 * k + 1]);
    const tables = Object.fromEntries(TABLES.map((name, k) => [name, table(k)])) as Tables;
    const root = new Front(new DataView(tables.fronts.buffer, tables.fronts.byteOffset, tables.fronts.byteLength));
    const [lowerEntries, vectorEntries, mostPivots] = reals(listed[2 * TABLES.length]);
    return { tables, root, lowerEntries, vectorEntries, mostPivots };
  });
