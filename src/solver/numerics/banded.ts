/** A square matrix with `below` diagonals under the main one and `above` over it, solved with row pivoting. */
export class BandedMatrix {
  /** Row i keeps the columns from i − below to i + above + below; the last `below` take the fill from pivoting. */
  private readonly values: Float64Array;
  private readonly stride: number;
  /** The last column of each row that may be nonzero, so that elimination skips the rest. */
  private readonly reach: Int32Array;

  constructor(
    readonly size: number,
    private readonly below: number,
    above: number,
  ) {
    this.stride = 2 * below + above;
    this.values = new Float64Array(size * (this.stride + 1));
    this.reach = new Int32Array(size);
  }

  clear(): void {
    this.values.fill(0);
    this.reach.fill(0);
  }

  add(row: number, column: number, value: number): void {
    this.values[this.origin(row) + column] += value;
    if (column > this.reach[row]) this.reach[row] = column;
  }

  /** Divides each row, and its entry of the right-hand side, by its largest entry, so that pivots compare fairly. */
  equilibrate(rightSide: Float64Array): void {
    const { values, reach } = this;
    for (let row = 0; row < this.size; row++) {
      const first = this.origin(row) + Math.max(0, row - this.below);
      const last = this.origin(row) + reach[row];
      let largest = 0;
      for (let k = first; k <= last; k++) largest = Math.max(largest, Math.abs(values[k]));
      const scale = largest > 0 ? 1 / largest : 1;
      for (let k = first; k <= last; k++) values[k] *= scale;
      rightSide[row] *= scale;
    }
  }

  /** Turns the right-hand side `x` into the solution and spoils the matrix. False if a pivot is zero or not finite. */
  solve(x: Float64Array): boolean {
    const { values, reach, size } = this;
    for (let k = 0; k < size; k++) {
      const lastRow = Math.min(size - 1, k + this.below);
      this.raisePivot(k, lastRow, x);
      const [top, lastColumn] = [this.origin(k), reach[k]];
      const pivot = values[top + k];
      if (pivot === 0 || !Number.isFinite(pivot)) return false;
      for (let row = k + 1; row <= lastRow; row++) {
        const here = this.origin(row);
        if (values[here + k] === 0) continue;
        const multiplier = values[here + k] / pivot;
        for (let column = k + 1; column <= lastColumn; column++)
          values[here + column] -= multiplier * values[top + column];
        if (lastColumn > reach[row]) reach[row] = lastColumn;
        x[row] -= multiplier * x[k];
      }
    }
    for (let row = size - 1; row >= 0; row--) {
      const here = this.origin(row);
      let sum = x[row];
      for (let column = row + 1; column <= reach[row]; column++) sum -= values[here + column] * x[column];
      x[row] = sum / values[here + row];
    }
    return true;
  }

  /** Where column 0 of this row would be stored. */
  private origin(row: number): number {
    return row * this.stride + this.below;
  }

  /** Swaps row k with the one below it that is largest in column k. */
  private raisePivot(k: number, lastRow: number, x: Float64Array): void {
    const { values, reach } = this;
    let best = k;
    for (let row = k + 1; row <= lastRow; row++)
      if (Math.abs(values[this.origin(row) + k]) > Math.abs(values[this.origin(best) + k])) best = row;
    if (best === k) return;
    const [top, other] = [this.origin(k), this.origin(best)];
    for (let column = Math.max(reach[k], reach[best]); column >= k; column--)
      swap(values, top + column, other + column);
    swap(reach, k, best);
    swap(x, k, best);
  }
}

function swap(values: Float64Array | Int32Array, a: number, b: number): void {
  const kept = values[a];
  values[a] = values[b];
  values[b] = kept;
}
