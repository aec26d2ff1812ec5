import { ranges } from "../numerics/ranges";
import { padded, type Front } from "./analysis/fronts";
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
  size: number;
  /** The workspace begins with a stack for each thread, which holds the fronts within its present subtree. */
  stackSize: number;
  /** Of all other fronts, by their index. */
  offsets: Map<number, number>;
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

const stackFor = ({ children: [left, right] }: Front): number =>
  left ? Math.max(left.peak, left.area + right.peak) : 0;

/** Space is handed out round by round, each front taking the first gap that fits. The stacks last for the first round. */
export function planWorkspace({ subtrees, levels }: Division, threads: number): Workspace {
  const stackSize = Math.max(...subtrees.map(stackFor));
  const offsets = new Map<number, number>();
  const stacks = { index: -1, start: 0, end: threads * stackSize };
  let living = [stacks];
  let size = 0;
  for (const round of [subtrees, ...levels.toReversed()]) {
    for (const { index, area } of round) {
      let [start, k] = [0, 0];
      for (; k < living.length && living[k].start < start + area; k++) start = living[k].end;
      living.splice(k, 0, { index, start, end: start + area });
      offsets.set(index, start);
      size = Math.max(size, start + area);
    }
    const gathered = round.flatMap(({ children }) => children.map(({ index }) => index));
    living = living.filter((block) => block !== stacks && !gathered.includes(block.index));
  }
  return { size, stackSize, offsets };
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
    pattern: [
      [[Operation.link, addressOf(0), 0, (levels[0] ?? subtrees)[0].index + 1], ...onNodes(Operation.listNeighbours)],
      [...onSubtrees(Operation.stack), ...onNodes(Operation.findMirrors)],
    ],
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
