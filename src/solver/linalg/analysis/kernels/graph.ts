import { Integers, integers, Reals } from "./arrays";

/** List k is items[start[k]] up to items[start[k + 1]]. */
export class Lists {
  constructor(
    readonly count: i32,
    readonly start: Integers,
    readonly items: Integers,
  ) {}

  /** For each of `count` items, the lists that hold it, in ascending order. */
  transposed(count: i32): Lists {
    const total = this.start[this.count];
    const start = integers(count + 1);
    for (let k = 0; k < total; k++) start[this.items[k]]++;
    for (let item = 0; item < count; item++) start[item + 1] += start[item];
    const items = integers(total);
    for (let list = this.count - 1; list >= 0; list--)
      for (let k = this.start[list]; k < this.start[list + 1]; k++) {
        const item = this.items[k];
        start[item]--;
        items[start[item]] = list;
      }
    return new Lists(count, start, items);
  }
}

/** A connectivity without the nodes that own no unknown. */
export class Graph {
  constructor(
    readonly points: Reals,
    readonly firstUnknown: Integers,
    /** The number of unknowns of each node. */
    readonly widths: Integers,
    readonly nodesOfCell: Lists,
    readonly cellsOfNode: Lists,
    /** x and y of the middle of each cell. */
    readonly centres: Reals,
  ) {}
}

export function graphOf(points: Reals, firstUnknown: Integers, cellStart: Integers, cellNodes: Integers): Graph {
  const nodes = firstUnknown.length - 1;
  const widths = integers(nodes);
  for (let node = 0; node < nodes; node++) widths[node] = firstUnknown[node + 1] - firstUnknown[node];
  const met = new StaticArray<bool>(nodes);
  for (let k = 0; k < cellNodes.length; k++) met[cellNodes[k]] = true;
  // A node outside all cells becomes a cell of its own.
  let strays = 0;
  for (let node = 0; node < nodes; node++) if (widths[node] > 0 && !met[node]) strays++;

  const cells = cellStart.length - 1 + strays;
  const start = integers(cells + 1);
  const items = integers(cellNodes.length + strays);
  const centres = new StaticArray<f64>(2 * cells);
  let cell = 0;
  let count = 0;
  for (; cell < cells - strays; start[++cell] = count) {
    const share = 1 / <f64>(cellStart[cell + 1] - cellStart[cell]);
    for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
      const node = cellNodes[k];
      if (widths[node] > 0) items[count++] = node;
      centres[2 * cell] += share * points[2 * node];
      centres[2 * cell + 1] += share * points[2 * node + 1];
    }
  }
  for (let node = 0; cell < cells; node++) {
    if (widths[node] === 0 || met[node]) continue;
    items[count++] = node;
    start[++cell] = count;
  }
  const nodesOfCell = new Lists(cells, start, items);
  return new Graph(points, firstUnknown, widths, nodesOfCell, nodesOfCell.transposed(nodes), centres);
}

/** Finds the room that the pattern of the matrix takes: offsets into each node's neighbours, and into the rows. */
export function measurePattern(graph: Graph, neighbourStart: Integers, rowStart: Integers): void {
  const cellsOfNode = graph.cellsOfNode;
  const start = graph.nodesOfCell.start;
  const items = graph.nodesOfCell.items;
  const widths = graph.widths;
  const seenFrom = integers(widths.length, -1);
  for (let node = 0; node < widths.length; node++) {
    let neighbours = 0;
    let columns = 0;
    for (let k = cellsOfNode.start[node]; k < cellsOfNode.start[node + 1]; k++) {
      const cell = cellsOfNode.items[k];
      for (let m = start[cell], end = start[cell + 1]; m < end; m++) {
        const other = items[m];
        const isNew = i32(seenFrom[other] !== node);
        seenFrom[other] = node;
        neighbours += isNew;
        columns += isNew * widths[other];
      }
    }
    neighbourStart[node + 1] = neighbourStart[node] + neighbours;
    for (let row = graph.firstUnknown[node]; row < graph.firstUnknown[node + 1]; row++)
      rowStart[row + 1] = rowStart[row] + columns;
  }
}
