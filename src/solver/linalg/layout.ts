/* eslint-disable @typescript-eslint/explicit-function-return-type -- the inferred keys name the regions */
import { padded, sizeOf, STRIP, type Front, type FrontTree } from "./fronts";
import type { Graph, PatternSizes } from "./graph";
import type { Precision } from "./kernel-task";
import type { Workspace } from "./schedule";

export interface Analysis {
  graph: Graph;
  pattern: PatternSizes;
  tree: FrontTree;
  workspace: Workspace;
  threads: number;
}

/** The addresses of everything that a system keeps in WebAssembly memory. */
export interface Layout {
  at: Record<keyof ReturnType<typeof tables> | keyof ReturnType<typeof regionSizes>, number>;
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
const FRONT_BYTES = 4 * 17;
const PARENT_FIELD = 9;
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

/** The regions that are copied in as they are. */
const tables = ({ graph, pattern, tree }: Analysis) => ({
  firstUnknown: graph.firstUnknown,
  cellStart: graph.nodesOfCell.start,
  cellNodes: graph.nodesOfCell.items,
  nodeCellStart: graph.cellsOfNode.start,
  nodeCells: graph.cellsOfNode.items,
  neighbourStart: pattern.neighbourStart,
  rowStart: pattern.rowStart,
  nodes: tree.nodes,
  runs: tree.runs,
});

/** The bytes of the other regions. The entries come last, and their size depends on the precision. */
function regionSizes({ graph, pattern, tree, threads }: Analysis) {
  const size = pattern.rowStart.length - 1;
  const nodeCount = graph.widths.length;
  const mostPivots = tree.fronts.reduce((most, front) => Math.max(most, front.pivots), 0);
  return {
    system: 4 * SYSTEM_FIELDS.length,
    desks: threads * DESK_BYTES,
    fronts: tree.fronts.length * FRONT_BYTES,
    neighbours: 4 * pattern.neighbourStart[nodeCount],
    mirrors: 4 * pattern.neighbourStart[nodeCount],
    columns: 4 * pattern.entries,
    values: 8 * pattern.entries,
    weights: 8 * size,
    rowScales: 8 * size,
    columnScales: 8 * size,
    input: 8 * size,
    output: 8 * size,
    unknowns: 4 * size,
    pivotRows: 4 * size,
    vectors: 8 * sum(tree.fronts, sizeOf),
    places: threads * aligned(4 * size),
    scratch: threads * 8 * STRIP * (padded(mostPivots) + STRIP),
    entries: 0,
  };
}

export function planLayout(analysis: Analysis): Layout {
  const copied = Object.entries(tables(analysis)).map(([name, table]) => [name, table.byteLength] as const);
  const at = {} as Layout["at"];
  let end = CACHE_LINE;
  for (const [name, bytes] of [...copied, ...Object.entries(regionSizes(analysis))]) {
    at[name as keyof typeof at] = end;
    end += aligned(bytes);
  }
  const { tree, workspace, threads } = analysis;
  const factorEntries = 2 * sum(tree.fronts, trapezium);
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
  for (const [name, table] of Object.entries(tables(analysis))) write(at[name as keyof typeof at], table);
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
function writeFronts(words: Int32Array, { graph, tree, workspace }: Analysis, layout: Layout): void {
  const { at, factorEntries } = layout;
  let eliminated = 0;
  let vector = at.vectors;
  let lower = 0;
  for (const front of tree.fronts) {
    const { index, children } = front;
    const address = frontAddress(layout, index);
    const record = [
      front.pivots,
      front.border,
      at.nodes + 4 * front.nodes,
      front.pivotNodes,
      front.borderNodes,
      at.unknowns + 4 * eliminated,
      at.pivotRows + 4 * eliminated,
      children.length > 0 ? frontAddress(layout, children[0].index) : 0,
      children.length > 0 ? frontAddress(layout, children[1].index) : 0,
      0,
      at.runs + 4 * front.runs,
      at.runs + 4 * front.runsEnd,
      vector,
      lower,
      lower + factorEntries / 2,
      workspace.offsets[index] + (workspace.stacked[index] ? 0 : factorEntries),
      workspace.stacked[index],
    ];
    words.set(record, address / 4);
    for (const child of children) words[frontAddress(layout, child.index) / 4 + PARENT_FIELD] = address;
    for (let k = front.nodes; k < front.nodes + front.pivotNodes; k++)
      for (let unknown = graph.firstUnknown[tree.nodes[k]]; unknown < graph.firstUnknown[tree.nodes[k] + 1]; unknown++)
        words[at.unknowns / 4 + eliminated++] = unknown;
    vector += 8 * sizeOf(front);
    lower += trapezium(front);
  }
}
