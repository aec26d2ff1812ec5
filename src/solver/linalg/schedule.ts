import { padded, sizeOf, STRIP, type Front } from "./analysis/fronts";
import { Operation, type Call } from "./kernel-task";

/** The tree, cut for a number of threads: subtrees that one thread does each, and above them levels of single fronts. */
export interface Division {
  /** The costliest first. */
  subtrees: Front[];
  /** From the root down. */
  levels: Front[][];
}

/** Each job is a list of rounds, and the calls of one round are independent. */
export type Schedule = Record<"pattern" | "multiply" | "factor" | "substitute", Call[][]>;

/** Where the frontal matrices lie, in entries. */
export interface Workspace {
  offsets: Float64Array;
  /** Whether the offset counts from the stack of the thread, or else from the common space. */
  stacked: Uint8Array;
  stackSize: number;
  commonSize: number;
}

/** Several pieces for each thread even out their loads. */
const PIECES_PER_THREAD = 4;
const LEAST_COLUMNS = 64;

export function divideTree(root: Front, threads: number): Division {
  const most = threads > 1 ? root.flops / (PIECES_PER_THREAD * threads) : Infinity;
  const division: Division = { subtrees: [], levels: [] };
  const visit = (front: Front, depth: number): void => {
    if (front.flops <= most || front.children.length === 0) division.subtrees.push(front);
    else {
      (division.levels[depth] ??= []).push(front);
      for (const child of front.children) visit(child, depth + 1);
    }
  };
  visit(root, 0);
  division.subtrees.sort((a, b) => b.flops - a.flops);
  return division;
}

/**
 * A frontal matrix lives from when it is gathered until its parent has been. Within a subtree, fronts of odd and even
 * depth go on two stacks that grow towards each other, so an update is never moved.
 */
export function planWorkspace({ subtrees, levels }: Division, frontCount: number): Workspace {
  const offsets = new Float64Array(frontCount);
  const stacked = new Uint8Array(frontCount);
  const heights = [0, 0];
  const fromTheEnd: number[] = [];
  let stackSize = 0;
  // Adding an update touches up to a vector past the end of either matrix, so each is followed by a gap.
  const area = (front: Front): number => sizeOf(front) ** 2 + 2 * STRIP;
  const stackChildren = (front: Front, side: number): void => {
    for (const child of front.children) {
      const before = heights[1 - side];
      stackChildren(child, 1 - side);
      stacked[child.index] = 1;
      offsets[child.index] = side ? -heights[side] - area(child) : heights[side];
      if (side) fromTheEnd.push(child.index);
      heights[side] += area(child);
      stackSize = Math.max(stackSize, heights[0] + heights[1]);
      heights[1 - side] = before;
    }
  };
  for (const subtree of subtrees) stackChildren(subtree, heights.fill(0)[0]);
  for (const index of fromTheEnd) offsets[index] += stackSize;

  // The common space is handed out round by round, each front taking the first gap that fits.
  let living: Front[] = [];
  let commonSize = 0;
  for (const round of [subtrees, ...levels.toReversed()]) {
    for (const front of round) {
      let [offset, k] = [0, 0];
      for (; k < living.length && offsets[living[k].index] < offset + area(front); k++)
        offset = offsets[living[k].index] + area(living[k]);
      living.splice(k, 0, front);
      offsets[front.index] = offset;
      commonSize = Math.max(commonSize, offset + area(front));
    }
    living = living.filter((front) => !round.some((parent) => parent.children.includes(front)));
  }
  return { offsets, stacked, stackSize, commonSize };
}

function ranges(count: number, length: number): [first: number, last: number][] {
  return Array.from({ length: Math.ceil(count / length) }, (_, k) => [k * length, Math.min(count, (k + 1) * length)]);
}

export function schedule(
  { subtrees, levels }: Division,
  nodeCount: number,
  threads: number,
  addressOf: (index: number) => number,
): Schedule {
  const pieces = threads > 1 ? PIECES_PER_THREAD * threads : 1;
  const onNodes = (operation: number): Call[] =>
    ranges(nodeCount, Math.ceil((nodeCount + 1) / pieces)).map((range) => [operation, 0, ...range]);
  const onSubtrees = (operation: number): Call[] =>
    subtrees.map(({ first, index }) => [operation, addressOf(0), first, index + 1]);
  const onFronts = (operation: number, level: Front[]): Call[] =>
    level.map(({ index }) => [operation, addressOf(index), 0, 1]);
  const onBorders = (operation: number, level: Front[]): Call[] =>
    level.flatMap(({ index, border }) => {
      const columns = Math.max(LEAST_COLUMNS, padded(Math.ceil(border / pieces)));
      return ranges(border, columns).map((range): Call => [operation, addressOf(index), ...range]);
    });
  const upwards = levels.toReversed();
  return {
    pattern: [onNodes(Operation.listNeighbours), onNodes(Operation.findMirrors)],
    multiply: [onNodes(Operation.multiply)],
    factor: [
      onNodes(Operation.weigh),
      onNodes(Operation.equilibrate),
      onSubtrees(Operation.factor),
      ...upwards.flatMap((level) => [
        onFronts(Operation.factorPivots, level),
        onBorders(Operation.solveBorder, level),
        onBorders(Operation.updateBorder, level),
      ]),
    ],
    substitute: [
      onSubtrees(Operation.forward),
      ...upwards.map((level) => onFronts(Operation.forward, level)),
      ...levels.map((level) => onFronts(Operation.backward, level)),
      onSubtrees(Operation.backward),
    ],
  };
}
