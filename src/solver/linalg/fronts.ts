import type { Part } from "./dissection";
import type { Graph } from "./graph";

/** One step of the elimination: a dense matrix over the unknowns of a separator (the pivots) and of its border. */
export interface Front {
  /** Its place in postorder, and that of the first front of its subtree. */
  index: number;
  first: number;
  children: Front[];
  pivots: number;
  border: number;
  /** Where its pivot nodes, and after them its border nodes, lie in `FrontTree.nodes`. */
  nodes: number;
  pivotNodes: number;
  borderNodes: number;
  /** Its range of `FrontTree.runs`. */
  runs: number;
  runsEnd: number;
  /** The floating-point operations of its subtree. */
  flops: number;
}

export interface FrontTree {
  /** In postorder, so the root is last. */
  fronts: Front[];
  nodes: Int32Array;
  /** Stretches of a border that are consecutive in the parent too: row in the child, row in the parent, length. */
  runs: Int32Array;
}

/** The kernels work on strips of this many rows, and pad pivots and border to whole strips. */
export const STRIP = 8;
export const padded = (count: number): number => (count + STRIP - 1) & -STRIP;
export const sizeOf = (front: Front): number => padded(front.pivots) + padded(front.border);

function withRoom(list: Int32Array, length: number): Int32Array {
  if (length <= list.length) return list;
  const longer = new Int32Array(2 * length);
  longer.set(list);
  return longer;
}

/** The symbolic factorisation: the border of a part is the nodes of its cells that are eliminated later. */
export function frontTree({ widths, nodesOfCell }: Graph, whole: Part): FrontTree {
  const fronts: Front[] = [];
  let nodes: Int32Array = new Int32Array(8 * widths.length);
  let runs: Int32Array = new Int32Array(4 * widths.length);
  let nodeCount = 0;
  let runCount = 0;
  // Nodes are ranked from the root down, so the borders that a front inherits end with its own pivots.
  const ranks = new Int32Array(widths.length);
  let ranked = 0;
  const places = new Int32Array(widths.length);
  const seenBy = new Int32Array(widths.length).fill(-1);

  /** Appends the nodes of some cells that rank before `limit`, by insertion in order of falling rank. */
  function appendRim(cells: Int32Array, limit: number): void {
    const begin = nodeCount;
    for (let c = 0; c < cells.length; c++)
      for (let k = nodesOfCell.start[cells[c]]; k < nodesOfCell.start[cells[c] + 1]; k++) {
        const node = nodesOfCell.items[k];
        if (ranks[node] >= limit || seenBy[node] === fronts.length) continue;
        seenBy[node] = fronts.length;
        let at = nodeCount++;
        for (; at > begin && ranks[nodes[at - 1]] < ranks[node]; at--) nodes[at] = nodes[at - 1];
        nodes[at] = node;
      }
  }

  /** Appends the nodes of two borders that rank before `limit`, by merging. */
  function appendBorders(left: Front, right: Front, limit: number): void {
    let a = left.nodes + left.pivotNodes;
    let b = right.nodes + right.pivotNodes;
    const endA = a + left.borderNodes;
    const endB = b + right.borderNodes;
    while (a < endA || b < endB) {
      const rankA = a < endA ? ranks[nodes[a]] : -1;
      const rankB = b < endB ? ranks[nodes[b]] : -1;
      if (Math.max(rankA, rankB) < limit) nodes[nodeCount++] = nodes[rankA > rankB ? a : b];
      if (rankA >= rankB) a++;
      if (rankB >= rankA) b++;
    }
  }

  /** Gives rows to a range of `nodes`, and returns how many. */
  function place(first: number, last: number, firstRow: number): number {
    let row = firstRow;
    for (let k = first; k < last; row += widths[nodes[k++]]) places[nodes[k]] = row;
    return row - firstRow;
  }

  function findRuns(child: Front): void {
    runs = withRoom(runs, runCount + 3 * child.borderNodes);
    child.runs = runCount;
    const first = child.nodes + child.pivotNodes;
    for (let k = first, row = padded(child.pivots), next = -1; k < first + child.borderNodes; k++) {
      const node = nodes[k];
      if (places[node] !== next) {
        runs[runCount] = row;
        runs[runCount + 1] = places[node];
        runCount += 3;
      }
      runs[runCount - 1] += widths[node];
      row += widths[node];
      next = places[node] + widths[node];
    }
    child.runsEnd = runCount;
  }

  function visit(part: Part): Front {
    const limit = ranked;
    const pivotNodes = part.nodes.length;
    for (let k = pivotNodes - 1; k >= 0; k--) ranks[part.nodes[k]] = ranked++;
    const first = fronts.length;
    const children = part.halves.map(visit);
    const begin = nodeCount;
    nodes = withRoom(nodes, nodeCount + widths.length);
    for (const node of part.nodes) nodes[nodeCount++] = node;
    if (part.cells) appendRim(part.cells, limit);
    else appendBorders(children[0], children[1], limit);
    const pivots = place(begin, begin + pivotNodes, 0);
    const border = place(begin + pivotNodes, nodeCount, padded(pivots));
    let flops = Math.round((2 / 3) * pivots ** 3) + 2 * pivots * border * (pivots + border);
    for (const child of children) {
      findRuns(child);
      flops += child.flops;
    }
    const borderNodes = nodeCount - begin - pivotNodes;
    const index = fronts.length;
    // prettier-ignore
    fronts.push({ index, first, children, pivots, border, nodes: begin, pivotNodes, borderNodes, runs: 0, runsEnd: 0, flops });
    return fronts[index];
  }

  visit(whole);
  return { fronts, nodes: nodes.subarray(0, nodeCount), runs: runs.subarray(0, runCount) };
}
