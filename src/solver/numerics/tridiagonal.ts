/** Row i reads lower[i] x[i−1] + diagonal[i] x[i] + upper[i] x[i+1]. Allocate once, refill and solve at will. */
export class Tridiagonal {
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
  private readonly ratio: Float64Array;

  constructor(readonly capacity: number) {
    this.lower = new Float64Array(capacity);
    this.diagonal = new Float64Array(capacity);
    this.upper = new Float64Array(capacity);
    this.ratio = new Float64Array(capacity);
  }

  setRow(i: number, lower: number, diagonal: number, upper: number): void {
    this.lower[i] = lower;
    this.diagonal[i] = diagonal;
    this.upper[i] = upper;
  }

  /**
   * Turns the right-hand side `x` into the solution of the first `size` rows, and leaves the matrix as it is.
   * Thomas's algorithm does not pivot: use a `BandedMatrix` for rows that are far from diagonally dominant.
   */
  solve(x: Float64Array, size = this.capacity): void {
    const { lower, diagonal, upper, ratio } = this;
    ratio[0] = upper[0] / diagonal[0];
    x[0] /= diagonal[0];
    for (let i = 1; i < size; i++) {
      const inversePivot = 1 / (diagonal[i] - lower[i] * ratio[i - 1]);
      ratio[i] = upper[i] * inversePivot;
      x[i] = (x[i] - lower[i] * x[i - 1]) * inversePivot;
    }
    for (let i = size - 2; i >= 0; i--) x[i] -= ratio[i] * x[i + 1];
  }
}
