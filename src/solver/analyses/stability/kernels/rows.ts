// A sparse matrix in compressed rows.
import { Integers, Reals } from "../../../linalg/analysis/kernels/arrays";

/** y = A x in the rows from `first` up to `last`. Two sums run side by side, as each must wait for its last addition. */
export function multiplyRows(
  rowStart: Integers,
  columns: Integers,
  values: Reals,
  x: Reals,
  y: Reals,
  first: i32,
  last: i32,
): void {
  for (let row = first; row < last; row++) {
    const end = rowStart[row + 1];
    let k = rowStart[row];
    let even: f64 = 0;
    let odd: f64 = 0;
    for (; k + 1 < end; k += 2) {
      even += values[k] * x[columns[k]];
      odd += values[k + 1] * x[columns[k + 1]];
    }
    y[row] = even + odd + (k < end ? values[k] * x[columns[k]] : 0);
  }
}
