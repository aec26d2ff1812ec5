// P F11 = L11 U11 in place, by panels one strip wide.
import { padded, STRIP } from "./records";
import { packAcross, packRows, subtractMultiple, subtractProduct, TILE_COLUMNS } from "./tiles";

/** The diagonal entry stays the pivot unless it is below this fraction of the largest in its column. */
const PIVOT_THRESHOLD = 0.1;

function choosePivot<T>(column: usize, k: usize, count: usize): usize {
  let largest = <T>(abs<T>(load<T>(column + k * sizeof<T>())) / <T>PIVOT_THRESHOLD);
  let row = k;
  for (let i = k + 1; i < count; i++) {
    const size = abs<T>(load<T>(column + i * sizeof<T>()));
    if (size > largest) {
      largest = size;
      row = i;
    }
  }
  return row;
}

function swap<T>(a: usize, b: usize): void {
  const kept = load<T>(a);
  store<T>(a, load<T>(b));
  store<T>(b, kept);
}

/**
 * The matrix is equilibrated, so a pivot near the rounding error ε is noise. Putting √ε in its place changes one entry
 * by √ε and lets the others grow by 1/√ε at most.
 */
function usablePivot<T>(pivot: T): T {
  if (sizeof<T>() === 4) return abs<T>(pivot) < <T>5e-7 ? <T>3e-4 : pivot;
  return abs<T>(pivot) < <T>1e-14 ? <T>1e-8 : pivot;
}

/** Eliminates columns `first` to `last` among themselves. The diagonal is left holding the reciprocals of the pivots. */
function factorPanel<T>(f: usize, stride: usize, count: usize, first: usize, last: usize, rows: usize, l: usize): void {
  const top = first * sizeof<T>();
  const bytes = (padded(count) - first) * sizeof<T>();
  for (let k = first; k < last; k++) {
    const column = f + k * stride;
    const row = choosePivot<T>(column, k, count);
    if (row !== k) {
      swap<u32>(rows + 4 * k, rows + 4 * row);
      for (let at = f; at < f + count * stride; at += stride) swap<T>(at + k * sizeof<T>(), at + row * sizeof<T>());
    }
    const reciprocal = <T>(<T>1 / usablePivot<T>(load<T>(column + k * sizeof<T>())));
    // l is the column of multipliers from the top of the panel, with zeros down to the diagonal.
    const diagonal = i32x4.splat(<i32>(k * sizeof<T>() - top));
    let offsets = sizeof<T>() === 4 ? i32x4(0, 4, 8, 12) : i32x4(0, 0, 8, 8);
    for (let at: usize = 0; at < bytes; at += 16) {
      const below = i32x4.gt_s(offsets, diagonal);
      const entries = v128.load(column + top + at);
      const multipliers = v128.mul<T>(entries, v128.splat<T>(reciprocal));
      v128.store(l + at, v128.and(multipliers, below));
      v128.store(column + top + at, v128.bitselect(multipliers, entries, below));
      offsets = i32x4.add(offsets, i32x4.splat(16));
    }
    store<T>(column + k * sizeof<T>(), reciprocal);
    for (let other = column + stride; other < f + last * stride; other += stride)
      subtractMultiple<T>(other + top, l, load<T>(other + k * sizeof<T>()), bytes);
  }
}

/** Finds the panel's rows of U to its right, and subtracts the panel's product from the rest of the block. */
function updateRest<T>(corner: usize, stride: usize, rest: usize, scratch: usize): void {
  const step = STRIP * sizeof<T>();
  const u = scratch;
  const l = scratch + STRIP * step;
  for (let i: usize = 0; i < rest; i += STRIP)
    packRows<T>(l + i * step, corner + step + i * sizeof<T>(), stride, STRIP);
  for (let j: usize = 0; j < rest; j += STRIP) {
    const tile = corner + (STRIP + j) * stride;
    for (let k: usize = 0; k < STRIP; k++) {
      const row = u + k * step;
      packAcross<T>(row, tile + k * sizeof<T>(), stride);
      for (let m: usize = 0; m < k; m++)
        subtractMultiple<T>(row, u + m * step, load<T>(corner + m * stride + k * sizeof<T>()), step);
      for (let m: usize = 0; m < STRIP; m++)
        store<T>(tile + m * stride + k * sizeof<T>(), load<T>(row + m * sizeof<T>()));
    }
    for (let m: usize = 0; m < STRIP && j + m < rest; m += TILE_COLUMNS)
      for (let i: usize = 0; i < rest; i += STRIP)
        subtractProduct<T>(
          tile + m * stride + step + i * sizeof<T>(),
          stride,
          l + i * step,
          u + m * sizeof<T>(),
          STRIP,
        );
  }
}

/** Factors the first `count` rows and columns of f, and notes in `rows` where each row came from. */
export function factorPivotBlock<T>(f: usize, stride: usize, count: usize, rows: usize, scratch: usize): void {
  for (let k: usize = 0; k < count; k++) store<u32>(rows + 4 * k, k);
  for (let first: usize = 0; first < count; first += STRIP) {
    const last = min(first + STRIP, count);
    factorPanel<T>(f, stride, count, first, last, rows, scratch);
    if (last < count) updateRest<T>(f + first * (stride + sizeof<T>()), stride, count - last, scratch);
  }
}
