// The orders in which the dissection sweeps over cells in search of a cut.
import type { Graph, Lists } from "./graph";

/** All cells by x, and by y. */
export function axisOrders({ centres }: Graph): Int32Array[] {
  const count = centres.length / 2;
  return [0, 1].map((axis) => {
    // Sorting numbers is far quicker than sorting by a comparison, so the last bits of each key give way to its cell.
    const keys = new Float64Array(count);
    const words = new Int32Array(keys.buffer);
    const mask = 2 ** Math.ceil(Math.log2(count + 1)) - 1;
    for (let cell = 0; cell < count; cell++) {
      keys[cell] = centres[2 * cell + axis] || 0;
      words[2 * cell] = (words[2 * cell] & ~mask) | cell;
    }
    keys.sort();
    return new Int32Array(count).map((_, k) => words[2 * k] & mask);
  });
}

/** For each cell, those with which it shares an edge: two nodes or more. */
function adjacentCells({ nodesOfCell, cellsOfNode }: Graph): Lists {
  const count = nodesOfCell.start.length - 1;
  const start = new Int32Array(count + 1);
  const items: number[] = [];
  const [metOnce, metTwice] = [new Int32Array(count).fill(-1), new Int32Array(count).fill(-1)];
  for (let cell = 0; cell < count; cell++) {
    for (let k = nodesOfCell.start[cell]; k < nodesOfCell.start[cell + 1]; k++) {
      const node = nodesOfCell.items[k];
      for (let m = cellsOfNode.start[node]; m < cellsOfNode.start[node + 1]; m++) {
        const other = cellsOfNode.items[m];
        if (metOnce[other] !== cell) metOnce[other] = cell;
        else if (metTwice[other] !== cell && other !== cell) {
          metTwice[other] = cell;
          items.push(other);
        }
      }
    }
    start[cell + 1] = items.length;
  }
  return { start, items: Int32Array.from(items) };
}

/** Marks the cells that have a neighbour in neither their row nor their column. */
function skewCells({ centres }: Graph, { start, items }: Lists): Uint8Array {
  const skew = new Uint8Array(start.length - 1);
  for (let cell = 0; cell < skew.length; cell++)
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const dx = Math.abs(centres[2 * cell] - centres[2 * items[k]]);
      const dy = Math.abs(centres[2 * cell + 1] - centres[2 * items[k] + 1]);
      if (Math.min(dx, dy) > 1e-8 * Math.max(dx, dy)) skew[cell] = 1;
    }
  return skew;
}

/**
 * Orders that follow the mesh however it is bent or graded: by the difference of the distances, counted in cells, to
 * two corners of a part. On a mapped rectangle, a − b and c − b number the columns and the rows.
 *
 *     +-----c
 *     |     |
 *     a-----b
 *
 * The function returned gives none for a part that the axis orders already serve.
 */
export function meshOrders(graph: Graph): (part: Int32Array) => Int32Array[] {
  const adjacent = adjacentCells(graph);
  const { start, items } = adjacent;
  const skew = skewCells(graph, adjacent);
  const [fromA, fromB, fromC] = [0, 1, 2].map(() => new Int32Array(skew.length));
  const orders = [0, 1, 2].map(() => new Int32Array(skew.length));
  const queue = new Int32Array(skew.length);
  const tally = new Int32Array(2 * skew.length + 2);
  const UNREACHED = -1;

  /** A breadth-first search within the part, which returns the farthest cell. */
  function measure(part: Int32Array, origin: number, distances: Int32Array): number {
    for (let k = 0; k < part.length; k++) distances[part[k]] = UNREACHED;
    distances[(queue[0] = origin)] = 0;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const cell = queue[head];
      for (let k = start[cell]; k < start[cell + 1]; k++)
        if (distances[items[k]] === UNREACHED) distances[(queue[reached++] = items[k])] = distances[cell] + 1;
    }
    if (reached < part.length) for (const cell of part) if (distances[cell] === UNREACHED) distances[cell] = reached;
    return queue[reached - 1];
  }

  /** The cell farthest from both a and c among those with the fewest neighbours in the part. */
  function thirdCorner(part: Int32Array): number {
    for (let k = 0; k < part.length; k++) fromB[part[k]] = UNREACHED;
    let [corner, bestScore] = [part[0], -Infinity];
    for (let m = 0; m < part.length; m++) {
      const cell = part[m];
      let neighbours = 0;
      for (let k = start[cell]; k < start[cell + 1]; k++) if (fromB[items[k]] === UNREACHED) neighbours++;
      const score = Math.min(fromA[cell], fromC[cell]) - Math.max(2, neighbours) * part.length;
      if (score > bestScore) [corner, bestScore] = [cell, score];
    }
    return corner;
  }

  /** A counting sort. */
  function byDifference(part: Int32Array, plus: Int32Array, minus: Int32Array, order: Int32Array): Int32Array {
    const count = part.length;
    tally.fill(0, 0, 2 * count + 2);
    for (let k = 0; k < count; k++) tally[count + 1 + plus[part[k]] - minus[part[k]]]++;
    for (let key = 0; key < 2 * count; key++) tally[key + 1] += tally[key];
    for (let k = 0; k < count; k++) order[tally[count + plus[part[k]] - minus[part[k]]]++] = part[k];
    return order.subarray(0, count);
  }

  return (part) => {
    if (!part.some((cell) => skew[cell])) return [];
    const c = measure(part, measure(part, part[0], fromA), fromA);
    measure(part, c, fromC);
    measure(part, thirdCorner(part), fromB);
    return [
      byDifference(part, fromA, fromB, orders[0]),
      byDifference(part, fromC, fromB, orders[1]),
      byDifference(part, fromA, fromC, orders[2]),
    ];
  };
}
