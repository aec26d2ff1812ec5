// The orders in which the dissection sweeps over cells in search of a cut.
import { Integers, integers } from "./arrays";
import { Graph, Lists } from "./graph";

/** All cells by x (axis 0) or by y (axis 1). */
export function axisOrder(graph: Graph, axis: i32): Integers {
  const count = graph.nodesOfCell.count;
  // The last bits of each key give way to its cell, so cells whose places differ only by rounding stay in order.
  const mask = u64.MAX_VALUE >> clz<u64>(count);
  const keys = new StaticArray<f64>(count);
  for (let cell = 0; cell < count; cell++)
    keys[cell] = reinterpret<f64>((reinterpret<u64>(graph.centres[2 * cell + axis] || 0) & ~mask) | cell);
  keys.sort();
  const order = integers(count);
  for (let k = 0; k < count; k++) order[k] = <i32>(reinterpret<u64>(keys[k]) & mask);
  return order;
}

/** For each cell, those with which it shares an edge: two nodes or more. */
function adjacentCells(nodesOfCell: Lists, cellsOfNode: Lists): Lists {
  const count = nodesOfCell.count;
  const start = integers(count + 1);
  const items = new Array<i32>(4 * count);
  const metOnce = integers(count, -1);
  const metTwice = integers(count, -1);
  items.length = 0;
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
  return new Lists(count, start, StaticArray.fromArray(items));
}

/** Marks the cells that have a neighbour in neither their row nor their column. */
function skewCells(graph: Graph, adjacent: Lists): StaticArray<bool> {
  const centres = graph.centres;
  const skew = new StaticArray<bool>(adjacent.count);
  for (let cell = 0; cell < adjacent.count; cell++)
    for (let k = adjacent.start[cell]; k < adjacent.start[cell + 1]; k++) {
      const dx = abs(centres[2 * cell] - centres[2 * adjacent.items[k]]);
      const dy = abs(centres[2 * cell + 1] - centres[2 * adjacent.items[k] + 1]);
      if (min(dx, dy) > 1e-8 * max(dx, dy)) skew[cell] = true;
    }
  return skew;
}

const UNREACHED = -1;

/**
 * Orders that follow the mesh however it is bent or graded: by the difference of the distances, counted in cells, to
 * two corners of a part. On a mapped rectangle, a − b and c − b number the columns and the rows.
 *
 *     +-----c
 *     |     |
 *     a-----b
 *
 * A part is a range of `cells`, and its orders take the same range.
 */
export class MeshOrders {
  readonly orders: Integers[];
  private readonly adjacent: Lists;
  private readonly skew: StaticArray<bool>;
  private readonly distances: Integers[];
  private readonly queue: Integers;
  private readonly profiler: Integers;
  private first: i32;
  private last: i32;

  constructor(
    graph: Graph,
    private readonly cells: Integers,
  ) {
    const adjacent = adjacentCells(graph.nodesOfCell, graph.cellsOfNode);
    const count = cells.length;
    this.adjacent = adjacent;
    this.skew = skewCells(graph, adjacent);
    this.orders = [integers(count), integers(count), integers(count)];
    this.distances = [integers(count), integers(count), integers(count)];
    this.queue = integers(count);
    this.profiler = integers(2 * count + 2);
  }

  /** Finds the orders of a part. False if the axis orders already serve it. */
  find(first: i32, last: i32): bool {
    let isSkew = false;
    for (let k = first; k < last && !isSkew; k++) isSkew = this.skew[this.cells[k]];
    if (!isSkew) return false;
    this.first = first;
    this.last = last;
    const fromA = this.distances[0];
    const fromB = this.distances[1];
    const fromC = this.distances[2];
    this.measure(this.measure(this.measure(this.cells[first], fromA), fromA), fromC);
    this.measure(this.thirdCorner(fromA, fromB, fromC), fromB);
    this.sortByDifference(fromA, fromB, this.orders[0]);
    this.sortByDifference(fromC, fromB, this.orders[1]);
    this.sortByDifference(fromA, fromC, this.orders[2]);
    return true;
  }

  private markUnreached(distances: Integers): void {
    for (let k = this.first; k < this.last; k++) distances[this.cells[k]] = UNREACHED;
  }

  /** A breadth-first search within the part, which returns the farthest cell. */
  private measure(origin: i32, distances: Integers): i32 {
    const queue = this.queue;
    const start = this.adjacent.start;
    const items = this.adjacent.items;
    this.markUnreached(distances);
    queue[0] = origin;
    distances[origin] = 0;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const cell = queue[head];
      for (let k = start[cell]; k < start[cell + 1]; k++) {
        if (distances[items[k]] !== UNREACHED) continue;
        distances[items[k]] = distances[cell] + 1;
        queue[reached++] = items[k];
      }
    }
    for (let k = this.first; k < this.last; k++)
      if (distances[this.cells[k]] === UNREACHED) distances[this.cells[k]] = reached;
    return queue[reached - 1];
  }

  /** The cell farthest from both a and c among those with the fewest neighbours in the part. */
  private thirdCorner(fromA: Integers, fromB: Integers, fromC: Integers): i32 {
    const adjacent = this.adjacent;
    this.markUnreached(fromB);
    let corner = 0;
    let bestScore = i32.MIN_VALUE;
    for (let m = this.first; m < this.last; m++) {
      const cell = this.cells[m];
      let neighbours = 0;
      for (let k = adjacent.start[cell]; k < adjacent.start[cell + 1]; k++)
        if (fromB[adjacent.items[k]] === UNREACHED) neighbours++;
      const score = min(fromA[cell], fromC[cell]) - max(2, neighbours) * (this.last - this.first);
      if (score <= bestScore) continue;
      corner = cell;
      bestScore = score;
    }
    return corner;
  }

  /** A counting sort. */
  private sortByDifference(plus: Integers, minus: Integers, order: Integers): void {
    const cells = this.cells;
    const count = this.last - this.first;
    const profiler = this.profiler.fill(0, 0, 2 * count + 2);
    for (let k = this.first; k < this.last; k++) profiler[count + 1 + plus[cells[k]] - minus[cells[k]]]++;
    for (let key = 0; key < 2 * count; key++) profiler[key + 1] += profiler[key];
    for (let k = this.first; k < this.last; k++) {
      const key = count + plus[cells[k]] - minus[cells[k]];
      order[this.first + profiler[key]] = cells[k];
      profiler[key]++;
    }
  }
}
