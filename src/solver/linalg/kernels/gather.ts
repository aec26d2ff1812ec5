// Sums a frontal matrix from the entries of the sparse matrix and the updates that its children left.
import { Desk, Front, integer, padded, real, Run, System } from "./records";

export function frontalMatrix<T>(system: System, desk: Desk, front: Front): usize {
  return system.entries + (front.matrix + (front.stacked ? desk.stack : 0)) * sizeof<T>();
}

/** Notes the row of each unknown of the front. All other unknowns have the place −1. */
function placeUnknowns(firstUnknown: usize, places: usize, front: Front, present: bool): void {
  let place: usize = 0;
  for (let k: usize = 0; k < front.pivotNodes + front.borderNodes; k++) {
    if (k === front.pivotNodes) place = padded(place);
    const node = integer(front.nodes, k);
    for (let unknown = integer(firstUnknown, node), end = integer(firstUnknown, node + 1); unknown < end; unknown++) {
      store<i32>(places + 4 * unknown, present ? <i32>place : -1);
      place++;
    }
  }
}

/** Copies a node's rows, two at a time. Columns that are already eliminated go to `bin`, which spares a branch. */
function copyRows<T>(system: System, desk: Desk, node: usize, f: usize, stride: usize): void {
  const places = desk.places;
  const bin = desk.scratch;
  const columnScales = system.columnScales;
  const first = integer(system.firstUnknown, node);
  const end = integer(system.firstUnknown, node + 1);
  const length = system.rowLength(node);
  const columns = system.columnsOf(node);
  for (let row = first; row < end; row += 2) {
    const next = min(row + 1, end - 1);
    const a = system.values + 8 * integer(system.rowStart, row);
    const b = system.values + 8 * integer(system.rowStart, next);
    const scaleA = real(system.rowScales, row);
    const scaleB = real(system.rowScales, next);
    const top = f + integer(places, row) * sizeof<T>();
    const down = (next - row) * sizeof<T>();
    for (let k: usize = 0; k < length; k++) {
      const column = integer(columns, k);
      const place = integer(places, column);
      const to = select<usize>(top + place * stride, bin, <i32>place >= 0);
      const scale = real(columnScales, column);
      store<T>(to, <T>(scaleA * real(a, k) * scale));
      store<T>(to + down, <T>(scaleB * real(b, k) * scale));
    }
  }
}

/** Copies a node's columns from the rows of its neighbours in the border. */
function copyColumns<T>(system: System, places: usize, node: usize, f: usize, stride: usize, pivots: usize): void {
  const firstUnknown = system.firstUnknown;
  const first = integer(firstUnknown, node);
  const bytes: usize = (integer(firstUnknown, node + 1) - first) * 8;
  const scales = system.columnScales + 8 * first;
  const left = f + integer(places, first) * stride;
  const lastLink = integer(system.neighbourStart, node + 1);
  for (let link = integer(system.neighbourStart, node); link < lastLink; link++) {
    const other = integer(system.neighbours, link);
    let row = integer(firstUnknown, other);
    const place = integer(places, row);
    if (<i32>place < <i32>pivots) continue;
    const block = system.values + 8 * integer(system.mirrors, link);
    for (let to = left + place * sizeof<T>(), end = integer(firstUnknown, other + 1); row < end; row++) {
      const values = block + 8 * integer(system.rowStart, row);
      const scale = real(system.rowScales, row);
      for (let at: usize = 0, entry = to; at < bytes; at += 8, entry += stride)
        store<T>(entry, <T>(scale * load<f64>(values + at) * load<f64>(scales + at)));
      to += sizeof<T>();
    }
  }
}

/** Adds `columns` columns of `bytes` each. The last vector of a column is masked, so it adds zeros past the end. */
function addBlock<T>(to: usize, toStride: usize, from: usize, fromStride: usize, bytes: usize, columns: usize): void {
  const whole = (bytes - 1) & ~15;
  const mask = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(<i32>(bytes - whole)));
  for (const end = to + columns * toStride; to < end; to += toStride, from += fromStride) {
    for (let at: usize = 0; at < whole; at += 16)
      v128.store(to + at, v128.add<T>(v128.load(to + at), v128.load(from + at)));
    v128.store(to + whole, v128.add<T>(v128.load(to + whole), v128.and(v128.load(from + whole), mask)));
  }
}

/** So many columns of child and parent stay in the cache while all runs of rows are added. */
const COLUMNS_AT_ONCE: usize = 16;

function addChild<T>(f: usize, stride: usize, child: Front, update: usize): void {
  const childStride = child.size * sizeof<T>();
  for (let across = child.runs; across < child.runsEnd; across += offsetof<Run>()) {
    const columns = changetype<Run>(across);
    for (let j: usize = 0; j < columns.length; j += COLUMNS_AT_ONCE) {
      const to = f + (columns.to + j) * stride;
      const from = update + (columns.from + j) * childStride;
      const count = min(COLUMNS_AT_ONCE, columns.length - j);
      for (let down = child.runs; down < child.runsEnd; down += offsetof<Run>()) {
        const rows = changetype<Run>(down);
        const bytes = rows.length * sizeof<T>();
        addBlock<T>(to + rows.to * sizeof<T>(), stride, from + rows.from * sizeof<T>(), childStride, bytes, count);
      }
    }
  }
}

export function gather<T>(system: System, desk: Desk, front: Front): void {
  const f = frontalMatrix<T>(system, desk, front);
  const stride = front.size * sizeof<T>();
  memory.fill(f, 0, front.size * stride);
  // An entry belongs to the front that first eliminates its row or its column.
  placeUnknowns(system.firstUnknown, desk.places, front, true);
  for (let k: usize = 0; k < front.pivotNodes; k++) {
    copyRows<T>(system, desk, integer(front.nodes, k), f, stride);
    copyColumns<T>(system, desk.places, integer(front.nodes, k), f, stride, front.pivots);
  }
  placeUnknowns(system.firstUnknown, desk.places, front, false);
  const left = front.left;
  const right = front.right;
  if (left) addChild<T>(f, stride, left, frontalMatrix<T>(system, desk, left));
  if (right) addChild<T>(f, stride, right, frontalMatrix<T>(system, desk, right));
}
