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

/** The room that the pattern of the matrix takes, as offsets. The kernels fill it in. */
export interface PatternSizes {
  /** Into the lists of the nodes that share a cell with each node. */
  neighbourStart: Int32Array;
  rowStart: Int32Array;
  entries: number;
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

export function patternSizes({ widths, firstUnknown, nodesOfCell, cellsOfNode }: Graph): PatternSizes {
  const neighbourStart = new Int32Array(widths.length + 1);
  const rowStart = new Int32Array(firstUnknown[widths.length] + 1);
  const seenFrom = new Int32Array(widths.length).fill(-1);
  let entries = 0;
  for (let node = 0; node < widths.length; node++) {
    let neighbours = 0;
    let columns = 0;
    for (let k = cellsOfNode.start[node]; k < cellsOfNode.start[node + 1]; k++) {
      const cell = cellsOfNode.items[k];
      for (let m = nodesOfCell.start[cell], end = nodesOfCell.start[cell + 1]; m < end; m++) {
        const other = nodesOfCell.items[m];
        if (seenFrom[other] === node) continue;
        seenFrom[other] = node;
        neighbours++;
        columns += widths[other];
      }
    }
    neighbourStart[node + 1] = neighbourStart[node] + neighbours;
    for (let row = firstUnknown[node]; row < firstUnknown[node + 1]; row++) rowStart[row + 1] = entries += columns;
  }
  return { neighbourStart, rowStart, entries };
}
