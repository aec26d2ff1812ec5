import { padded, sizeOf, STRIP, type Front, type FrontTree } from "./fronts";
import type { BlockPattern, Graph } from "./graph";
import type { Precision } from "./kernel-task";
import type { Workspace } from "./schedule";

export interface Analysis {
  graph: Graph;
  pattern: BlockPattern;
  tree: FrontTree;
  workspace: Workspace;
  threads: number;
}

/** The addresses of everything that a system keeps in WebAssembly memory. */
export interface Layout {
  at: Record<keyof ReturnType<typeof regionSizes>, number>;
  /** The entries of L and U, padding included. */
  factorEntries: number;
  bytes: Record<Precision, number>;
}

// The fields of the records in kernels/records.ts.
// prettier-ignore
const SYSTEM_FIELDS = [
  "firstUnknown", "neighbourStart", "neighbours", "mirrors", "rowStart", "columns", "values",
  "weights", "rowScales", "columnScales", "input", "output", "entries",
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

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its keys name the regions
function regionSizes({ graph, pattern, tree, threads }: Analysis) {
  const size = pattern.rowStart.length - 1;
  const mostPivots = tree.fronts.reduce((most, front) => Math.max(most, front.pivots), 0);
  return {
    system: 4 * SYSTEM_FIELDS.length,
    desks: threads * DESK_BYTES,
    fronts: tree.fronts.length * FRONT_BYTES,
    firstUnknown: graph.firstUnknown.byteLength,
    neighbourStart: pattern.neighbours.start.byteLength,
    neighbours: pattern.neighbours.items.byteLength,
    mirrors: pattern.mirrors.byteLength,
    rowStart: pattern.rowStart.byteLength,
    columns: 4 * pattern.rowStart[size],
    values: 8 * pattern.rowStart[size],
    weights: 8 * size,
    rowScales: 8 * size,
    columnScales: 8 * size,
    input: 8 * size,
    output: 8 * size,
    nodes: 4 * tree.nodes.length,
    runs: 4 * tree.runs.length,
    unknowns: 4 * size,
    pivotRows: 4 * size,
    vectors: 8 * sum(tree.fronts, sizeOf),
    places: threads * aligned(graph.widths.byteLength),
    scratch: threads * 8 * STRIP * (padded(mostPivots) + STRIP),
    entries: 0,
  };
}

export function planLayout(analysis: Analysis): Layout {
  const at = regionSizes(analysis);
  let end = CACHE_LINE;
  for (const name of Object.keys(at) as (keyof typeof at)[]) [at[name], end] = [end, end + aligned(at[name])];
  const { tree, workspace, threads } = analysis;
  const factorEntries = 2 * sum(tree.fronts, trapezium);
  const entries = factorEntries + workspace.commonSize + threads * workspace.stackSize;
  return { at, factorEntries, bytes: { single: end + 4 * entries, double: end + 8 * entries } };
}

export const frontAddress = ({ at }: Layout, index: number): number => at.fronts + index * FRONT_BYTES;
export const deskAddress = ({ at }: Layout, member: number): number => at.desks + member * DESK_BYTES;

export function writeLayout(buffer: ArrayBufferLike, analysis: Analysis, layout: Layout): void {
  const { graph, pattern, tree, workspace, threads } = analysis;
  const { at, factorEntries } = layout;
  const words = new Int32Array(buffer, 0, at.entries / 4);
  const write = (address: number, values: ArrayLike<number>): void => words.set(values, address / 4);
  write(
    at.system,
    SYSTEM_FIELDS.map((name) => at[name]),
  );
  write(at.firstUnknown, graph.firstUnknown);
  write(at.neighbourStart, pattern.neighbours.start);
  write(at.neighbours, pattern.neighbours.items);
  write(at.mirrors, pattern.mirrors);
  write(at.rowStart, pattern.rowStart);
  write(at.nodes, tree.nodes);
  write(at.runs, tree.runs);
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
