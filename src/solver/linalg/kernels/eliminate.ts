// The partial factorisation of one front. L and Uᵀ are stored alike, in the strips that the product kernel reads.
import { frontalMatrix, gather } from "./gather";
import { factorPivotBlock } from "./pivot-block";
import { Desk, Front, integer, padded, STRIP, System, triangleStrip } from "./records";
import { finishColumn, packAcross, packRows, subtractProduct, TILE_COLUMNS } from "./tiles";

/** So much of L21 stays in the second-level cache while U12 passes by. */
const CACHED_BYTES: usize = 192 * 1024;

/** X becomes X T⁻ᵀ, for a strip X and a lower triangle T whose diagonal holds reciprocals. */
function solveStrip<T>(strip: usize, triangle: usize, count: usize): void {
  const step = STRIP * sizeof<T>();
  for (let first: usize = 0; first < count; first += TILE_COLUMNS) {
    const rows = triangle + (triangleStrip(first & ~(STRIP - 1)) + (first & (STRIP - 1))) * sizeof<T>();
    const last = min(first + TILE_COLUMNS, count);
    const whole = first > 0 && last === first + TILE_COLUMNS;
    if (whole) subtractProduct<T>(strip + first * step, step, strip, rows, first);
    for (let j = first; j < last; j++)
      inline.always(finishColumn<T>(strip, rows + (j - first) * sizeof<T>(), whole ? first : 0, j));
  }
}

/** Gathers a front and factors its pivot block. */
export function factorPivots<T>(system: System, desk: Desk, front: Front): void {
  gather<T>(system, desk, front);
  const f = frontalMatrix<T>(system, desk, front);
  const stride = front.size * sizeof<T>();
  factorPivotBlock<T>(f, stride, front.pivots, front.pivotRows, desk.scratch);
  for (let row: usize = 0; row < front.pivots; row += STRIP) {
    const lower = system.entries + (front.lower + triangleStrip(row)) * sizeof<T>();
    const upper = system.entries + (front.upper + triangleStrip(row)) * sizeof<T>();
    const count = min(row + STRIP, front.pivots);
    packRows<T>(lower, f + row * sizeof<T>(), stride, count);
    for (let k = row; k < count; k++) store<T>(lower + (k * STRIP + k - row) * sizeof<T>(), <T>1);
    for (let k: usize = 0; k < count; k++)
      packAcross<T>(upper + k * STRIP * sizeof<T>(), f + row * stride + k * sizeof<T>(), stride);
  }
}

/** Finds the rows of L21 and the columns of U12 from `first`, which starts a strip, up to `last`. */
export function solveBorder<T>(system: System, desk: Desk, front: Front, first: usize, last: usize): void {
  const f = frontalMatrix<T>(system, desk, front);
  const stride = front.size * sizeof<T>();
  const pivots = front.pivots;
  const lower = system.entries + front.lower * sizeof<T>();
  const upper = system.entries + front.upper * sizeof<T>();
  for (let i = first; i < last; i += STRIP) {
    const strip = lower + (front.triangle + i * pivots) * sizeof<T>();
    packRows<T>(strip, f + (padded(pivots) + i) * sizeof<T>(), stride, pivots);
    solveStrip<T>(strip, upper, pivots);
  }
  for (let j = first; j < last; j += STRIP) {
    const strip = upper + (front.triangle + j * pivots) * sizeof<T>();
    const columns = f + (padded(pivots) + j) * stride;
    for (let k: usize = 0; k < pivots; k++)
      packAcross<T>(strip + k * STRIP * sizeof<T>(), columns + integer(front.pivotRows, k) * sizeof<T>(), stride);
    solveStrip<T>(strip, lower, pivots);
  }
}

/** F22 −= L21 U12, in the columns from `first`, which starts a strip, up to `last`. */
export function updateBorder<T>(system: System, desk: Desk, front: Front, first: usize, last: usize): void {
  const pivots = front.pivots;
  if (!pivots) return;
  const stride = front.size * sizeof<T>();
  const f22 = frontalMatrix<T>(system, desk, front) + padded(pivots) * (stride + sizeof<T>());
  const l21 = system.entries + (front.lower + front.triangle) * sizeof<T>();
  const u12 = system.entries + (front.upper + front.triangle) * sizeof<T>();
  const rowBytes = pivots * sizeof<T>();
  const height = padded(CACHED_BYTES / rowBytes + 1);
  for (let top: usize = 0; top < front.border; top += height) {
    const bottom = min(top + height, front.border);
    for (let j = first; j < last; j += TILE_COLUMNS) {
      const u = u12 + (j & ~(STRIP - 1)) * rowBytes + (j & (STRIP - 1)) * sizeof<T>();
      for (let i = top; i < bottom; i += STRIP)
        subtractProduct<T>(f22 + j * stride + i * sizeof<T>(), stride, l21 + i * rowBytes, u, pivots);
    }
  }
}
