// Moves the numbers of cells between the global arrays and their lanes of a program's rows.
import { Assembly, integer, MatrixSlot, Program, ROW, Slot } from "./records";

const SLOT = offsetof<Slot>();
const MOST_NODES: usize = 9;
/** The bytes of the places of one node, and of one cell. */
const NODE_PLACES: usize = 4 * (1 + MOST_NODES);
const CELL_PLACES: usize = MOST_NODES * NODE_PLACES;

function addEntry<T>(target: usize, source: usize): void {
  store<T>(target, <T>(<f64>load<T>(target) + load<f64>(source)));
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
        addEntry<f64>(residual + 8 * integer(firstUnknown, load<u32>(node)), from);
  }
}

/** The first columns of four nodes of a cell, from its k-th. Those past the last repeat it. */
function firstColumns(firstColumn: usize, nodes: usize, k: usize, count: usize): v128 {
  return i32x4(
    <i32>integer(firstColumn, integer(nodes, min(k, count - 1))),
    <i32>integer(firstColumn, integer(nodes, min(k + 1, count - 1))),
    <i32>integer(firstColumn, integer(nodes, min(k + 2, count - 1))),
    <i32>integer(firstColumn, integer(nodes, min(k + 3, count - 1))),
  );
}

/** For each node i: the length of its rows, then where its first row meets the first column of each node j. */
function findPlaces(slot: MatrixSlot, nodes: usize, count: usize, places: usize): void {
  const columns = slot.columnList;
  // All nine are sought at once: an entry's place is the number of columns before it.
  const first = firstColumns(slot.firstColumn, nodes, 0, count);
  const second = firstColumns(slot.firstColumn, nodes, 4, count);
  const third = firstColumns(slot.firstColumn, nodes, 5, count);
  for (let i: usize = 0; i < count; i++, places += NODE_PLACES) {
    const row = integer(slot.firstRow, integer(nodes, i));
    if (row === integer(slot.firstRow, integer(nodes, i) + 1)) continue;
    const start = integer(slot.rowStart, row);
    const end = integer(slot.rowStart, row + 1);
    let a = i32x4.splat(<i32>start);
    let b = a;
    let c = a;
    for (let at = columns + 4 * start, last = columns + 4 * end; at < last; at += 4) {
      const column = v128.load32_splat(at);
      a = i32x4.sub(a, i32x4.gt_s(first, column));
      b = i32x4.sub(b, i32x4.gt_s(second, column));
      c = i32x4.sub(c, i32x4.gt_s(third, column));
    }
    store<u32>(places, end - start);
    v128.store(places, a, 4);
    v128.store(places, b, 20);
    v128.store(places, c, 24);
  }
}

/** An entry of a matrix is one double, and one of a coupling is four singles. */
function addBlock<T>(slot: MatrixSlot, from: usize, places: usize): void {
  const entry: usize = sizeof<T>() === 8 ? 8 : 16;
  const rowStride = slot.rowStride;
  const across = slot.columnStride;
  const values = slot.values;
  const down = entry * slot.row;
  const columns = slot.columns;
  // A basis has 3, 4, 6 or 9 functions.
  for (const last = places + slot.rows * NODE_PLACES; places < last; places += NODE_PLACES, from += rowStride) {
    const row = values + down * load<u32>(places);
    addEntry<T>(row + entry * load<u32>(places, 4), from);
    addEntry<T>(row + entry * load<u32>(places, 8), from + across);
    addEntry<T>(row + entry * load<u32>(places, 12), from + 2 * across);
    if (columns === 3) continue;
    addEntry<T>(row + entry * load<u32>(places, 16), from + 3 * across);
    if (columns === 4) continue;
    addEntry<T>(row + entry * load<u32>(places, 20), from + 4 * across);
    addEntry<T>(row + entry * load<u32>(places, 24), from + 5 * across);
    if (columns === 6) continue;
    addEntry<T>(row + entry * load<u32>(places, 28), from + 6 * across);
    addEntry<T>(row + entry * load<u32>(places, 32), from + 7 * across);
    addEntry<T>(row + entry * load<u32>(places, 36), from + 8 * across);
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
