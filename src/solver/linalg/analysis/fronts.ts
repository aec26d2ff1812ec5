/** One step of the elimination: a dense matrix over the unknowns of a separator (the pivots) and of its border. */
export interface Front {
  /** Its place in postorder, and that of the first front of its subtree. */
  index: number;
  first: number;
  children: readonly Front[];
  pivots: number;
  border: number;
  /** Where its pivot nodes, and after them its border nodes, lie in the table `nodes`. */
  nodes: number;
  pivotNodes: number;
  borderNodes: number;
  /** Its range of the table `runs`. */
  runs: number;
  runsEnd: number;
  /** The floating-point operations of its subtree. */
  flops: number;
}

/** The kernels work on strips of this many rows, and pad pivots and border to whole strips. */
export const STRIP = 8;
export const padded = (count: number): number => (count + STRIP - 1) & -STRIP;
export const sizeOf = (front: Front): number => padded(front.pivots) + padded(front.border);

const RECORD_LENGTH = 8;
const NONE: readonly Front[] = [];

/** The next front, from its record in kernels/fronts.ts. */
function readFront(records: Int32Array, before: readonly Front[]): Front {
  const index = before.length;
  const at = RECORD_LENGTH * index;
  const first = records[at];
  const pivots = records[at + 1];
  const border = records[at + 2];
  const children = first === index ? NONE : [before[before[index - 1].first - 1], before[index - 1]];
  const below = children === NONE ? 0 : children[0].flops + children[1].flops;
  return {
    index,
    first,
    children,
    pivots,
    border,
    nodes: records[at + 3],
    pivotNodes: records[at + 4],
    borderNodes: records[at + 5],
    runs: records[at + 6],
    runsEnd: records[at + 7],
    flops: below + pivots * ((2 / 3) * pivots * pivots + 2 * border * (pivots + border)),
  };
}

/** In postorder, so the root is last. */
export function readFronts(records: Int32Array): Front[] {
  const fronts: Front[] = [];
  while (RECORD_LENGTH * fronts.length < records.length) fronts.push(readFront(records, fronts));
  return fronts;
}
