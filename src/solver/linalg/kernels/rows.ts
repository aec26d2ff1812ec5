// Passes over the sparse matrix, a node at a time: its pattern, its product with a vector and its equilibration.
import { integer, real, setReal, System } from "./records";

/** Keeps the column of a fixed unknown well below its diagonal, which therefore stays its pivot. */
const FIXED_COLUMN_SCALE = 1.0 / 1024;

export function listColumns(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  const rows = integer(system.firstUnknown, node + 1) - first;
  const start = system.columns + 4 * integer(system.rowStart, first);
  let at = start;
  for (let link = integer(system.neighbourStart, node); link < integer(system.neighbourStart, node + 1); link++) {
    const other = integer(system.neighbours, link);
    const end = integer(system.firstUnknown, other + 1);
    for (let column = integer(system.firstUnknown, other); column < end; column++, at += 4) store<u32>(at, column);
  }
  const bytes = at - start;
  for (const end = start + rows * bytes; at < end; at += 4) store<u32>(at, load<u32>(at - bytes));
}

/** The node's rows of input = A output, two at a time. They all read the columns of the first. */
export function multiply(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  const end = integer(system.firstUnknown, node + 1);
  if (first === end) return;
  const start = integer(system.rowStart, first);
  const length = integer(system.rowStart, first + 1) - start;
  const columns = system.columns + 4 * start;
  const x = system.output;
  for (let row = first; row < end; row += 2) {
    const next = min(row + 1, end - 1);
    const a = system.values + 8 * integer(system.rowStart, row);
    const b = system.values + 8 * integer(system.rowStart, next);
    let sumA = f64x2.splat(0);
    let sumB = sumA;
    let k: usize = 0;
    for (; k + 1 < length; k += 2) {
      const xs = v128.load64_lane(x + 8 * integer(columns, k + 1), v128.load64_zero(x + 8 * integer(columns, k)), 1);
      sumA = f64x2.add(sumA, f64x2.mul(v128.load(a + 8 * k), xs));
      sumB = f64x2.add(sumB, f64x2.mul(v128.load(b + 8 * k), xs));
    }
    if (k < length) {
      const xs = v128.load64_zero(x + 8 * integer(columns, k));
      sumA = f64x2.add(sumA, f64x2.mul(v128.load64_zero(a + 8 * k), xs));
      sumB = f64x2.add(sumB, f64x2.mul(v128.load64_zero(b + 8 * k), xs));
    }
    setReal(system.input, row, f64x2.extract_lane(sumA, 0) + f64x2.extract_lane(sumA, 1));
    setReal(system.input, next, f64x2.extract_lane(sumB, 0) + f64x2.extract_lane(sumB, 1));
  }
}

/** Where a node's own block begins in its rows. */
function ownOffset(system: System, node: usize): usize {
  let link = integer(system.neighbourStart, node);
  while (integer(system.neighbours, link) !== node) link++;
  return integer(system.mirrors, link);
}

/** Weights 1/√|aᵢᵢ|, which give a unit diagonal. Constraints, with no diagonal, and fixed unknowns get zero. */
export function weigh(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  for (let row = first; row < integer(system.firstUnknown, node + 1); row++) {
    const start = integer(system.rowStart, row);
    const diagonal = start + ownOffset(system, node) + row - first;
    let coupled = false;
    for (let at = start; !coupled && at < integer(system.rowStart, row + 1); at++)
      coupled = at !== diagonal && real(system.values, at) !== 0;
    const size = abs(real(system.values, diagonal));
    setReal(system.weights, row, coupled && size > 0 ? 1 / sqrt(size) : 0);
  }
}

/** max |aᵢⱼ| wⱼ along a row. */
function rowSize(system: System, row: usize, columns: usize): f64 {
  const start = integer(system.rowStart, row);
  const length = integer(system.rowStart, row + 1) - start;
  const values = system.values + 8 * start;
  let largest = f64x2.splat(0);
  for (let k: usize = 0; k < length; k++) {
    const weight = v128.load64_zero(system.weights + 8 * integer(columns, k));
    largest = f64x2.pmax(largest, f64x2.abs(f64x2.mul(v128.load64_zero(values + 8 * k), weight)));
  }
  return f64x2.extract_lane(largest, 0);
}

/** max wᵢ |aᵢⱼ| down the column of a node's k-th unknown. */
function columnSize(system: System, node: usize, k: usize): f64 {
  let largest = 0.0;
  for (let link = integer(system.neighbourStart, node); link < integer(system.neighbourStart, node + 1); link++) {
    const other = integer(system.neighbours, link);
    const offset = integer(system.mirrors, link) + k;
    for (let row = integer(system.firstUnknown, other); row < integer(system.firstUnknown, other + 1); row++) {
      const size = real(system.weights, row) * abs(real(system.values, integer(system.rowStart, row) + offset));
      if (size > largest) largest = size;
    }
  }
  return largest;
}

/** Scales that bring the largest entry of each row to one, whatever the units, cell sizes and viscosities. */
export function equilibrate(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  const columns = system.columns + 4 * integer(system.rowStart, first);
  for (let row = first; row < integer(system.firstUnknown, node + 1); row++) {
    let across = rowSize(system, row, columns);
    let columnScale = real(system.weights, row);
    if (columnScale === 0) {
      const down = columnSize(system, node, row - first);
      const diagonal = abs(real(system.values, integer(system.rowStart, row) + ownOffset(system, node) + row - first));
      columnScale = (diagonal > 0 ? FIXED_COLUMN_SCALE : 1) / (down > 0 ? down : 1);
      if (diagonal > 0) across = diagonal * columnScale;
    }
    setReal(system.rowScales, row, across > 0 ? 1 / across : 1);
    setReal(system.columnScales, row, columnScale);
  }
}
