import type { Connectivity } from "./linear-system";

/** List k is items[start[k]] up to items[start[k + 1]]. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

/** A connectivity without the nodes that own no unknown. */
export interface Graph {
  points: Float64Array;
  firstUnknown: Int32Array;
  /** The number of unknowns of each node. */
  widths: Int32Array;
  nodesOfCell: Lists;
  cellsOfNode: Lists;
  /** x and y of the middle of each cell. */
  centres: Float64Array;
}

/** The pattern of the matrix by blocks, one for each pair of nodes that share a cell. */
export interface BlockPattern {
  /** In ascending order, the node itself included. */
  neighbours: Lists;
  /** For each neighbour of a node, how far into the neighbour's rows the node's columns begin. */
  mirrors: Int32Array;
  rowStart: Int32Array;
}

export function graphOf({ points, firstUnknown, cellStart, cellNodes }: Connectivity): Graph {
  const widths = new Int32Array(firstUnknown.length - 1);
  for (let node = 0; node < widths.length; node++) widths[node] = firstUnknown[node + 1] - firstUnknown[node];
  const unmet = widths.slice();
  for (let k = 0; k < cellNodes.length; k++) unmet[cellNodes[k]] = 0;
  // A node outside all cells becomes a cell of its own.
  const strays: number[] = [];
  for (let node = 0; node < widths.length; node++) if (unmet[node] > 0) strays.push(node);

  const given = cellStart.length - 1;
  const start = new Int32Array(given + strays.length + 1);
  const items = new Int32Array(cellNodes.length + strays.length);
  const centres = new Float64Array(2 * (given + strays.length));
  let count = 0;
  for (let cell = 0; cell < given; cell++) {
    const share = 1 / (cellStart[cell + 1] - cellStart[cell]);
    for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
      const node = cellNodes[k];
      if (widths[node] > 0) items[count++] = node;
      centres[2 * cell] += share * points[2 * node];
      centres[2 * cell + 1] += share * points[2 * node + 1];
    }
    start[cell + 1] = count;
  }
  strays.forEach((node, k) => {
    items[count++] = node;
    start[given + k + 1] = count;
  });
  const nodesOfCell = { start, items: items.subarray(0, count) };
  return { points, firstUnknown, widths, nodesOfCell, cellsOfNode: transposed(nodesOfCell, widths.length), centres };
}

/** For each of `count` items, the lists that hold it, in ascending order. */
function transposed(lists: Lists, count: number): Lists {
  const start = new Int32Array(count + 1);
  for (let k = 0; k < lists.items.length; k++) start[lists.items[k] + 1]++;
  for (let item = 0; item < count; item++) start[item + 1] += start[item];
  const next = start.slice();
  const items = new Int32Array(lists.items.length);
  for (let list = 0; list + 1 < lists.start.length; list++)
    for (let k = lists.start[list]; k < lists.start[list + 1]; k++) items[next[lists.items[k]]++] = list;
  return { start, items };
}

function unsortedNeighbours({ widths, nodesOfCell, cellsOfNode }: Graph): Lists {
  let bound = 0;
  for (let cell = 1; cell < nodesOfCell.start.length; cell++)
    bound += (nodesOfCell.start[cell] - nodesOfCell.start[cell - 1]) ** 2;
  const start = new Int32Array(widths.length + 1);
  const items = new Int32Array(bound);
  const seenFrom = new Int32Array(widths.length).fill(-1);
  let count = 0;
  for (let node = 0; node < widths.length; node++) {
    for (let k = cellsOfNode.start[node]; k < cellsOfNode.start[node + 1]; k++) {
      const cell = cellsOfNode.items[k];
      for (let m = nodesOfCell.start[cell], end = nodesOfCell.start[cell + 1]; m < end; m++) {
        const other = nodesOfCell.items[m];
        if (seenFrom[other] !== node) items[count++] = other;
        seenFrom[other] = node;
      }
    }
    start[node + 1] = count;
  }
  return { start, items: items.subarray(0, count) };
}

export function blockPattern(graph: Graph): BlockPattern {
  const { widths, firstUnknown } = graph;
  // The pattern is symmetric, so transposing it sorts it.
  const neighbours = transposed(unsortedNeighbours(graph), widths.length);
  const { start, items } = neighbours;
  const mirrors = new Int32Array(items.length);
  const rowLengths = new Int32Array(widths.length);
  for (let node = 0; node < widths.length; node++)
    for (let link = start[node]; link < start[node + 1]; link++) {
      mirrors[link] = rowLengths[items[link]];
      rowLengths[items[link]] += widths[node];
    }
  const rowStart = new Int32Array(firstUnknown[widths.length] + 1);
  for (let node = 0; node < widths.length; node++)
    for (let row = firstUnknown[node]; row < firstUnknown[node + 1]; row++)
      rowStart[row + 1] = rowStart[row] + rowLengths[node];
  return { neighbours, mirrors, rowStart };
}
