// Moves the numbers of cells between the global arrays and their lanes of a program's rows.
import { Assembly, integer, MatrixSlot, Program, ROW, Slot } from "./records";

const SLOT = offsetof<Slot>();
const MOST_NODES: usize = 9;
/** The bytes of the places of one node, and of one cell. */
const NODE_PLACES: usize = 4 * (1 + MOST_NODES);
const CELL_PLACES: usize = MOST_NODES * NODE_PLACES;

function addTo(target: usize, source: usize): void {
  store<f64>(target, load<f64>(target) + load<f64>(source));
}

/** Lanes past the last cell repeat it. */
export function gather(
  assembly: Assembly,
  program: Program,
  cells: usize,
  lanes: usize,
  step: usize,
  copy: usize,
): void {
  const last = cells + (lanes - 1) * step;
  for (let at = program.inputs; at < program.residual; at += SLOT) {
    const slot = changetype<Slot>(at);
    const field = assembly.nodal + 8 * slot.index * assembly.nodeCount;
    for (let i: usize = 0, rows = slot.rows, to = copy + slot.address; i < rows; i++)
      for (let end = to + ROW, cell = cells; to < end; to += 16, cell += 2 * step) {
        const first = v128.load64_zero(field + 8 * integer(min(cell, last), i));
        v128.store(to, v128.load64_lane(field + 8 * integer(min(cell + step, last), i), first, 1));
      }
  }
}

export function addResiduals(
  assembly: Assembly,
  program: Program,
  cells: usize,
  lanes: usize,
  step: usize,
  copy: usize,
): void {
  const firstUnknown = assembly.firstUnknown;
  for (let at = program.residual; at < program.jacobian; at += SLOT) {
    const slot = changetype<Slot>(at);
    const residual = assembly.residual + 8 * slot.index;
    for (let i: usize = 0, rows = slot.rows, row = copy + slot.address; i < rows; i++, row += ROW)
      for (let from = row, end = row + 8 * lanes, node = cells + 4 * i; from < end; from += 8, node += step)
        addTo(residual + 8 * integer(firstUnknown, load<u32>(node)), from);
  }
}

/** For each node i: the length of its rows, then where its first row meets the first column of each node j. */
function findPlaces(slot: MatrixSlot, nodes: usize, count: usize, places: usize): void {
  const columns = slot.columnList;
  const firstColumn = slot.firstColumn;
  for (let i: usize = 0; i < count; i++, places += NODE_PLACES) {
    const row = integer(slot.firstRow, integer(nodes, i));
    if (row === integer(slot.firstRow, integer(nodes, i) + 1)) continue;
    const start = integer(slot.rowStart, row);
    const length = integer(slot.rowStart, row + 1) - start;
    store<u32>(places, length);
    for (let j: usize = 0; j < count; j++) {
      const column = integer(firstColumn, integer(nodes, j));
      if (column === integer(firstColumn, integer(nodes, j) + 1)) continue;
      let place = start;
      for (let left = length; left > 1; left -= left >> 1)
        place += (left >> 1) & -usize(integer(columns, place + (left >> 1)) <= column);
      store<u32>(places + 4 * j, place, 4);
    }
  }
}

/** An entry of a matrix is one double, and one of a coupling is four singles. */
function addBlock<T>(slot: MatrixSlot, from: usize, places: usize): void {
  const entry: usize = sizeof<T>() === 8 ? 8 : 16;
  const columnStride = slot.columnStride;
  for (let i: usize = 0; i < slot.rows; i++, places += NODE_PLACES, from += slot.rowStride) {
    const row = slot.values + entry * slot.row * load<u32>(places);
    for (let at = places + 4, end = at + 4 * slot.columns, source = from; at < end; at += 4, source += columnStride) {
      const target = row + entry * load<u32>(at);
      store<T>(target, <T>(<f64>load<T>(target) + load<f64>(source)));
    }
  }
}

/** Adds the matrices of a batch, block by block. Blocks of one pattern follow each other, and share their places. */
export function addMatrices(
  program: Program,
  cells: usize,
  lanes: usize,
  count: usize,
  copy: usize,
  places: usize,
): void {
  for (let at = program.jacobian, pattern: usize = 0; at < program.end; at += offsetof<MatrixSlot>()) {
    const slot = changetype<MatrixSlot>(at);
    for (let lane: usize = 0; lane < lanes; lane++) {
      const own = places + lane * CELL_PLACES;
      if (slot.rowStart !== pattern) findPlaces(slot, cells + 4 * count * lane, count, own);
      if (slot.isCoupling) addBlock<f32>(slot, copy + slot.address + 8 * lane, own);
      else addBlock<f64>(slot, copy + slot.address + 8 * lane, own);
    }
    pattern = slot.rowStart;
  }
}
