/* eslint-disable @typescript-eslint/explicit-function-return-type -- the inferred keys name the regions */
import type { Tables } from "./analysis/analyse";
import { padded, sizeOf, STRIP, type Front } from "./analysis/fronts";
import type { Precision } from "./kernel-task";
import type { Workspace } from "./schedule";

export interface Analysis {
  /** They are copied in as they are. */
  tables: Tables;
  fronts: Front[];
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

// The fields of the records in kernels/records.ts.
// prettier-ignore
const SYSTEM_FIELDS = [
  "firstUnknown", "cellStart", "cellNodes", "nodeCellStart", "nodeCells", "neighbourStart", "neighbours", "mirrors",
  "rowStart", "columns", "values", "weights", "rowScales", "columnScales", "input", "output", "entries",
] as const;
// prettier-ignore
const Field = {
  pivots: 0, border: 1, nodes: 2, pivotNodes: 3, borderNodes: 4, unknowns: 5, pivotRows: 6, children: 7, parent: 9,
  runs: 10, runsEnd: 11, vector: 12, lower: 13, upper: 14, matrix: 15, stacked: 16,
} as const;
const FRONT_BYTES = 4 * 17;
const DESK_BYTES = 4 * 3;
const CACHE_LINE = 64;

const aligned = (bytes: number): number => Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
const sum = (fronts: Front[], term: (front: Front) => number): number =>
  fronts.reduce((total, front) => total + term(front), 0);

/** The entries of a front in L, and as many in U: the strips of a triangle, then those of the border. */
function trapezium({ pivots, border }: Front): number {
  const lastStrip = Math.max(0, padded(pivots) - STRIP);
  return (lastStrip * (lastStrip + STRIP)) / 2 + (STRIP + padded(border)) * pivots;
}

/** The bytes of the other regions. The entries come last, and their size depends on the precision. */
function regionSizes({ tables, fronts, threads }: Analysis) {
  const size = tables.rowStart.length - 1;
  const links = tables.neighbourStart[tables.neighbourStart.length - 1];
  const mostPivots = fronts.reduce((most, front) => Math.max(most, front.pivots), 0);
  return {
    system: 4 * SYSTEM_FIELDS.length,
    desks: threads * DESK_BYTES,
    fronts: fronts.length * FRONT_BYTES,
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
    vectors: 8 * sum(fronts, sizeOf),
    places: threads * aligned(4 * size),
    scratch: threads * 8 * STRIP * (padded(mostPivots) + STRIP),
    entries: 0,
  };
}

export function planLayout(analysis: Analysis, spareBytes: number): Layout {
  const copied = Object.entries(analysis.tables).map(([name, table]) => [name, table.byteLength] as const);
  const at = {} as Layout["at"];
  let end = CACHE_LINE + aligned(spareBytes);
  for (const [name, bytes] of [...copied, ...Object.entries(regionSizes(analysis))]) {
    at[name as keyof typeof at] = end;
    end += aligned(bytes);
  }
  const { fronts, workspace, threads } = analysis;
  const factorEntries = 2 * sum(fronts, trapezium);
  const entries = factorEntries + workspace.commonSize + threads * workspace.stackSize;
  return { at, factorEntries, bytes: { single: end + 4 * entries, double: end + 8 * entries } };
}

export const frontAddress = ({ at }: Layout, index: number): number => at.fronts + index * FRONT_BYTES;
export const deskAddress = ({ at }: Layout, member: number): number => at.desks + member * DESK_BYTES;

export function writeLayout(buffer: ArrayBufferLike, analysis: Analysis, layout: Layout): void {
  const { workspace, threads } = analysis;
  const { at, factorEntries } = layout;
  const words = new Int32Array(buffer, 0, at.entries / 4);
  const write = (address: number, values: ArrayLike<number>): void => words.set(values, address / 4);
  write(
    at.system,
    SYSTEM_FIELDS.map((name) => at[name]),
  );
  for (const [name, table] of Object.entries(analysis.tables)) write(at[name as keyof typeof at], table);
  words.fill(-1, at.places / 4, at.scratch / 4);
  for (let member = 0; member < threads; member++)
    write(deskAddress(layout, member), [
      at.places + (member * (at.scratch - at.places)) / threads,
      at.scratch + (member * (at.entries - at.scratch)) / threads,
      factorEntries + workspace.commonSize + member * workspace.stackSize,
    ]);
  writeFronts(words, analysis, layout);
}

/** All of L comes first and then all of U, so that each half of a substitution streams through memory. */
function writeFronts(words: Int32Array, { tables, fronts, workspace }: Analysis, layout: Layout): void {
  const { at, factorEntries } = layout;
  let eliminated = 0;
  let vector = at.vectors;
  let lower = 0;
  for (let index = 0; index < fronts.length; index++) {
    const front = fronts[index];
    const address = frontAddress(layout, index);
    const record = address / 4;
    words[record + Field.pivots] = front.pivots;
    words[record + Field.border] = front.border;
    words[record + Field.nodes] = at.nodes + 4 * front.nodes;
    words[record + Field.pivotNodes] = front.pivotNodes;
    words[record + Field.borderNodes] = front.borderNodes;
    words[record + Field.unknowns] = at.unknowns + 4 * eliminated;
    words[record + Field.pivotRows] = at.pivotRows + 4 * eliminated;
    words[record + Field.runs] = at.runs + 4 * front.runs;
    words[record + Field.runsEnd] = at.runs + 4 * front.runsEnd;
    words[record + Field.vector] = vector;
    words[record + Field.lower] = lower;
    words[record + Field.upper] = lower + factorEntries / 2;
    words[record + Field.matrix] = workspace.offsets[index] + (1 - workspace.stacked[index]) * factorEntries;
    words[record + Field.stacked] = workspace.stacked[index];
    for (let k = 0; k < front.children.length; k++) {
      const child = frontAddress(layout, front.children[k].index);
      words[record + Field.children + k] = child;
      words[child / 4 + Field.parent] = address;
    }
    listUnknowns(tables, front, words, at.unknowns / 4 + eliminated);
    eliminated += front.pivots;
    vector += 8 * sizeOf(front);
    lower += trapezium(front);
  }
}

function listUnknowns({ firstUnknown, nodes }: Tables, front: Front, words: Int32Array, at: number): void {
  for (let k = front.nodes; k < front.nodes + front.pivotNodes; k++)
    for (let unknown = firstUnknown[nodes[k]]; unknown < firstUnknown[nodes[k] + 1]; unknown++) words[at++] = unknown;
}
