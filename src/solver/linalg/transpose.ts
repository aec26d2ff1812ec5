import type { SparseMatrix } from "./linear-system";

/** In place, as the pattern is symmetric. */
export function transpose({ size, rowStart, columns, values }: SparseMatrix): void {
  // Rows are passed in order, so the entries of each later row are met in the order of their columns.
  const next = rowStart.slice(0, size);
  for (let row = 0; row < size; row++)
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (columns[k] <= row) continue;
      const mirror = next[columns[k]]++;
      const kept = values[k];
      values[k] = values[mirror];
      values[mirror] = kept;
    }
}

/** y − Aᵀ x */
export function lessTransposed(
  { rowStart, columns, values }: SparseMatrix,
  x: Float64Array,
  y: Float64Array,
): Float64Array {
  const rest = y.slice();
  x.forEach((factor, row) => {
    for (let k = rowStart[row]; factor !== 0 && k < rowStart[row + 1]; k++) rest[columns[k]] -= factor * values[k];
  });
  return rest;
}
