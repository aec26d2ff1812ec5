// Sums a frontal matrix from the entries of the sparse matrix and the updates that its children left.
import { Desk, Front, integer, padded, real, Run, System } from "./records";

export function frontalMatrix<T>(system: System, desk: Desk, front: Front): usize {
  return system.entries + (front.matrix + (front.stacked ? desk.stack : 0)) * sizeof<T>();
}

/** Notes the first row of each node of the front. All other nodes have the place −1. */
function placeNodes(system: System, places: usize, front: Front): void {
  let place: usize = 0;
  for (let k: usize = 0; k < front.pivotNodes + front.borderNodes; k++) {
    if (k === front.pivotNodes) place = padded(place);
    const node = integer(front.nodes, k);
    store<u32>(places + 4 * node, place);
    place += integer(system.firstUnknown, node + 1) - integer(system.firstUnknown, node);
  }
}

/** Copies and scales the block that couples two nodes. It begins `offset` entries into the rows of the first. */
function copyBlock<T>(
  system: System,
  to: usize,
  stride: usize,
  rowNode: usize,
  columnNode: usize,
  offset: usize,
): void {
  const firstColumn = integer(system.firstUnknown, columnNode);
  const bytes: usize = 8 * (integer(system.firstUnknown, columnNode + 1) - firstColumn);
  const scales = system.columnScales + 8 * firstColumn;
  const end = integer(system.firstUnknown, rowNode + 1);
  for (let row = integer(system.firstUnknown, rowNode); row < end; row++, to += sizeof<T>()) {
    const values = system.values + 8 * (integer(system.rowStart, row) + offset);
    const scale = real(system.rowScales, row);
    for (let at: usize = 0, entry = to; at < bytes; at += 8, entry += stride)
      store<T>(entry, <T>(scale * load<f64>(values + at) * load<f64>(scales + at)));
  }
}

/** Each block belongs to the front that first eliminates one of its two nodes. */
function copyEntries<T>(system: System, places: usize, front: Front, f: usize): void {
  const stride = front.size * sizeof<T>();
  for (let k: usize = 0; k < front.pivotNodes; k++) {
    const node = integer(front.nodes, k);
    const here = integer(places, node);
    const end = integer(system.neighbourStart, node + 1);
    let offset: usize = 0;
    for (let link = integer(system.neighbourStart, node); link < end; link++) {
      const other = integer(system.neighbours, link);
      const there = integer(places, other);
      if (<i32>there >= 0) {
        inline.always(copyBlock<T>(system, f + here * sizeof<T>() + there * stride, stride, node, other, offset));
        if (there >= front.pivots) {
          const mirror = integer(system.mirrors, link);
          inline.always(copyBlock<T>(system, f + there * sizeof<T>() + here * stride, stride, other, node, mirror));
        }
      }
      offset += integer(system.firstUnknown, other + 1) - integer(system.firstUnknown, other);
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
  placeNodes(system, desk.places, front);
  copyEntries<T>(system, desk.places, front, f);
  for (let k: usize = 0; k < front.pivotNodes + front.borderNodes; k++)
    store<i32>(desk.places + 4 * integer(front.nodes, k), -1);
  const left = front.left;
  const right = front.right;
  if (left) addChild<T>(f, stride, left, frontalMatrix<T>(system, desk, left));
  if (right) addChild<T>(f, stride, right, frontalMatrix<T>(system, desk, right));
}
