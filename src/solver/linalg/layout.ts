/* eslint-disable @typescript-eslint/explicit-function-return-type -- the inferred keys name the regions */
import type { Analysis, Tables } from "./analysis/analyse";
import { Field, FRONT_BYTES, padded, STRIP } from "./analysis/fronts";
import type { Precision } from "./kernel-task";
import type { Division, Workspace } from "./schedule";
import type { Team } from "./team";

/** An analysis, divided among threads. */
export interface Plan extends Analysis {
  division: Division;
  team: Team;
  workspace: Workspace;
  threads: number;
}

/** The addresses of everything that a system keeps in WebAssembly memory. */
export interface Layout {
  at: Record<keyof Tables | keyof ReturnType<typeof regionSizes>, number>;
  /** The entries of L and U, padding included. */
  factorEntries: number;
  bytes: Record<Precision, number>;
}

// The addresses that begin the record `System` in kernels/records.ts.
// prettier-ignore
const SYSTEM_FIELDS = [
  "firstUnknown", "cellStart", "cellNodes", "nodeCellStart", "nodeCells", "neighbourStart", "neighbours", "mirrors",
  "rowStart", "columns", "values", "weights", "rowScales", "columnScales", "input", "output", "nodes", "runs",
  "unknowns", "pivotRows", "vectors", "entries",
] as const;
const DESK_BYTES = 4 * 3;
const CACHE_LINE = 64;

const aligned = (bytes: number): number => Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;

/** The bytes of the other regions. The entries come last, and their size depends on the precision. */
function regionSizes({ tables, vectorEntries, mostPivots, threads }: Plan) {
  const size = tables.rowStart.length - 1;
  const links = tables.neighbourStart[tables.neighbourStart.length - 1];
  return {
    system: 4 * (SYSTEM_FIELDS.length + 2),
    desks: threads * DESK_BYTES,
    neighbours: 4 * links,
    mirrors: 4 * links,
    columns: 4 * tables.rowStart[size],
    values: 8 * tables.rowStart[size],
    weights: 8 * size,
    rowScales: 8 * size,
    columnScales: 8 * size,
    input: 8 * size,
    output: 8 * size,
    unknowns: 4 * size,
    pivotRows: 4 * size,
    vectors: 8 * vectorEntries,
    places: threads * aligned(4 * size),
    scratch: threads * 8 * STRIP * (padded(mostPivots) + STRIP),
    entries: 0,
  };
}

export function planLayout(plan: Plan, spareBytes: number): Layout {
  const copied = Object.entries(plan.tables).map(([name, table]) => [name, table.byteLength] as const);
  const at = {} as Layout["at"];
  let end = CACHE_LINE + aligned(spareBytes);
  for (const [name, bytes] of [...copied, ...Object.entries(regionSizes(plan))]) {
    at[name as keyof typeof at] = end;
    end += aligned(bytes);
  }
  const { lowerEntries, workspace } = plan;
  const factorEntries = 2 * lowerEntries;
  const entries = factorEntries + workspace.size;
  return { at, factorEntries, bytes: { single: end + 4 * entries, double: end + 8 * entries } };
}

export const frontAddress = ({ at }: Layout, index: number): number => at.fronts + index * FRONT_BYTES;
export const deskAddress = ({ at }: Layout, member: number): number => at.desks + member * DESK_BYTES;

export function writeLayout(buffer: ArrayBufferLike, plan: Plan, layout: Layout): void {
  const { lowerEntries, workspace, threads } = plan;
  const { at, factorEntries } = layout;
  const words = new Int32Array(buffer, 0, at.entries / 4);
  const write = (address: number, values: ArrayLike<number>): void => words.set(values, address / 4);
  write(at.system, [...SYSTEM_FIELDS.map((name) => at[name]), lowerEntries, workspace.stackSize]);
  for (const [name, table] of Object.entries(plan.tables)) write(at[name as keyof typeof at], table);
  words.fill(-1, at.places / 4, at.scratch / 4);
  for (let member = 0; member < threads; member++)
    write(deskAddress(layout, member), [
      at.places + (member * (at.scratch - at.places)) / threads,
      at.scratch + (member * (at.entries - at.scratch)) / threads,
      factorEntries + member * workspace.stackSize,
    ]);
  for (const [index, offset] of workspace.offsets)
    write(frontAddress(layout, index) + Field.matrix, [factorEntries + offset]);
}
