// The pattern of the sparse matrix, a node at a time.
import { integer, System } from "./records";

/** Inserts a node into an ascending list unless it is there, and returns the new end. */
function insert(list: usize, end: usize, node: u32): usize {
  let at = end;
  while (at > list && load<u32>(at - 4) > node) at -= 4;
  if (at > list && load<u32>(at - 4) === node) return end;
  for (let from = end; from > at; from -= 4) store<u32>(from, load<u32>(from - 4));
  store<u32>(at, node);
  return end + 4;
}

export function listNeighbours(system: System, node: usize): void {
  const list = system.neighbours + 4 * integer(system.neighbourStart, node);
  let end = list;
  for (let k = integer(system.nodeCellStart, node); k < integer(system.nodeCellStart, node + 1); k++) {
    const cell = integer(system.nodeCells, k);
    for (let m = integer(system.cellStart, cell), last = integer(system.cellStart, cell + 1); m < last; m++)
      end = insert(list, end, <u32>integer(system.cellNodes, m));
  }
  let at = system.columnsOf(node);
  for (let link = list; link < end; link += 4) {
    const last = integer(system.firstUnknown, load<u32>(link) + 1);
    for (let column = integer(system.firstUnknown, load<u32>(link)); column < last; column++, at += 4)
      store<u32>(at, column);
  }
  const rowBytes = at - system.columnsOf(node);
  for (const last = system.columnsOf(node + 1); at < last; at += 4) store<u32>(at, load<u32>(at - rowBytes));
}

/** For each neighbour of a node, finds how far into the neighbour's rows the node's columns begin. */
export function findMirrors(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  for (let link = integer(system.neighbourStart, node); link < integer(system.neighbourStart, node + 1); link++) {
    const other = integer(system.neighbours, link);
    const columns = system.columnsOf(other);
    let offset: usize = 0;
    for (let count = system.rowLength(other); count > 1; count -= count >> 1) {
      const middle = offset + (count >> 1);
      offset = select<usize>(middle, offset, integer(columns, middle) <= first);
    }
    store<u32>(system.mirrors + 4 * link, offset);
  }
}
