// Passes over the sparse matrix, a node at a time: its product with a vector and its equilibration.
import { integer, real, setReal, System } from "./records";

/** Keeps the column of a fixed unknown well below its diagonal, which therefore stays its pivot. */
const FIXED_COLUMN_SCALE = 1.0 / 1024;

/** The node's rows of input = A output, two at a time. */
export function multiply(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  const end = integer(system.firstUnknown, node + 1);
  const length = system.rowLength(node);
  const columns = system.columnsOf(node);
  const x = system.output;
  for (let row = first; row < end; row += 2) {
    const next = min(row + 1, end - 1);
    const a = system.values + 8 * integer(system.rowStart, row);
    const b = system.values + 8 * integer(system.rowStart, next);
    let sumA = f64x2.splat(0);
    let sumB = sumA;
    let k: usize = 0;
    for (; k + 1 < length; k += 2) {
      const xs = inline.always(picked(x, columns, k));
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

/** Entries k and k + 1 of a vector, as the columns of a row pick them. */
function picked(x: usize, columns: usize, k: usize): v128 {
  return v128.load64_lane(x + 8 * integer(columns, k + 1), v128.load64_zero(x + 8 * integer(columns, k)), 1);
}

/** max |aᵢⱼ| wⱼ along a row. A row of one entry has no weight. */
function rowSize(system: System, row: usize, columns: usize): f64 {
  const start = integer(system.rowStart, row);
  const length = integer(system.rowStart, row + 1) - start;
  if (length < 2) return 0;
  const values = system.values + 8 * start;
  const weights = system.weights;
  let largest = f64x2.abs(f64x2.mul(v128.load(values + 8 * (length - 2)), picked(weights, columns, length - 2)));
  for (let k: usize = 0; k + 2 < length; k += 2)
    largest = f64x2.pmax(
      largest,
      f64x2.abs(f64x2.mul(v128.load(values + 8 * k), inline.always(picked(weights, columns, k)))),
    );
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

/**
 * A constraint has no weight, so its size stands in. Without that, a fixed velocity that only rounding errors tie to
 * the free ones, as in a corner with one triangle, would be scaled up until it swamped the constraint.
 */
function rowWeight(system: System, node: usize, row: usize): f64 {
  const weight = real(system.weights, row);
  if (weight > 0) return weight;
  const size = rowSize(system, row, system.columnsOf(node));
  return size > 0 ? 1 / size : 0;
}

/** max wᵢ |aᵢⱼ| down the column of a node's k-th unknown. */
function columnSize(system: System, node: usize, k: usize): f64 {
  let largest = 0.0;
  for (let link = integer(system.neighbourStart, node); link < integer(system.neighbourStart, node + 1); link++) {
    const other = integer(system.neighbours, link);
    const offset = integer(system.mirrors, link) + k;
    for (let row = integer(system.firstUnknown, other); row < integer(system.firstUnknown, other + 1); row++) {
      const entry = abs(real(system.values, integer(system.rowStart, row) + offset));
      if (entry > 0) largest = max(largest, entry * rowWeight(system, other, row));
    }
  }
  return largest;
}

/** Scales that bring the largest entry of each row to one, whatever the units, cell sizes and viscosities. */
export function equilibrate(system: System, node: usize): void {
  const first = integer(system.firstUnknown, node);
  const columns = system.columnsOf(node);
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
