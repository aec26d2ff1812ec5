import type { Term } from "./equations";
import { BLOCK, type Staggered } from "./staggered";
import { TermTable } from "./terms";

const SQUARE = BLOCK * BLOCK;
/** Each block of the state has a lower, a diagonal and an upper matrix, in that order. */
const [LOWER, DIAGONAL, UPPER, BAND] = [0, SQUARE, 2 * SQUARE, 3 * SQUARE];

/** One factor D + A of the ADI step: a 6 × 6 block-tridiagonal system on each grid line of one family. */
export class LineFactor {
  private readonly terms: TermTable;
  /** Where each weight of the operands goes in `band`, or −1 if it reaches off the line. */
  private readonly slots: Int32Array;
  private readonly band: Float64Array;
  /** From one block of a line to the next. */
  private readonly stride: number;
  private readonly work = new Float64Array(SQUARE);

  /** @param inertia the diagonal D. */
  constructor(
    private readonly grid: Staggered,
    private readonly family: "xi" | "eta",
    terms: Term[],
    private readonly inertia: Float64Array,
  ) {
    this.terms = new TermTable(terms);
    this.stride = family === "xi" ? grid.rows : 1;
    this.band = new Float64Array((grid.size / BLOCK) * BAND);
    const { starts, indices } = this.terms.operands;
    this.slots = new Int32Array(indices.length);
    this.terms.rows.forEach((row, term) => {
      for (let k = starts[term]; k < starts[term + 1]; k++) this.slots[k] = this.slot(row, indices[k]);
    });
  }

  private slot(row: number, column: number): number {
    const [from, to] = [Math.floor(row / BLOCK), Math.floor(column / BLOCK)];
    const offset = (to - from) / this.stride;
    const onLine =
      to > 0 && (offset === 0 || (offset === -1 && this.follows(from)) || (offset === 1 && this.follows(to)));
    return onLine ? BAND * from + SQUARE * (offset + 1) + BLOCK * (row % BLOCK) + (column % BLOCK) : -1;
  }

  /** Whether a block has another before it on its line. */
  private follows(block: number): boolean {
    return this.family === "xi" ? block > this.grid.rows : (block - 1) % this.grid.rows > 0;
  }

  /** Freezes the coefficients at this state, then eliminates: B ← (B − A C_before)⁻¹, C ← B C. */
  refactor(state: Float64Array): void {
    const { band, slots, stride, work } = this;
    const { starts, weights } = this.terms.operands;
    band.fill(0);
    this.terms.coefficients(state).forEach((coefficient, term) => {
      for (let k = starts[term]; k < starts[term + 1]; k++)
        if (slots[k] >= 0) band[slots[k]] += coefficient * weights[k];
    });
    for (let block = 1, at = BAND; at < band.length; block++, at += BAND) {
      for (let k = 0; k < BLOCK; k++) band[at + DIAGONAL + (BLOCK + 1) * k] += this.inertia[BLOCK * block + k];
      if (this.follows(block)) {
        multiply(band, at + LOWER, at - stride * BAND + UPPER, work);
        for (let k = 0; k < SQUARE; k++) band[at + DIAGONAL + k] -= work[k];
      }
      invert(band.subarray(at + DIAGONAL, at + UPPER));
      multiply(band, at + DIAGONAL, at + UPPER, work);
      band.set(work, at + UPPER);
    }
  }

  /** Overwrites the right side with the solution. The matrices that would join two lines are zero. */
  solve(x: Float64Array): void {
    const { band, stride, work } = this;
    const blocks = x.length / BLOCK;
    for (let block = 1; block < blocks; block++) {
      const [at, own, before] = [BAND * block, BLOCK * block, BLOCK * Math.max(0, block - stride)];
      for (let k = 0; k < BLOCK; k++) work[k] = x[own + k] - dot(band, at + LOWER + BLOCK * k, x, before);
      for (let k = 0; k < BLOCK; k++) x[own + k] = dot(band, at + DIAGONAL + BLOCK * k, work, 0);
    }
    for (let block = blocks - 1 - stride; block > 0; block--)
      for (let k = 0; k < BLOCK; k++)
        x[BLOCK * block + k] -= dot(band, BAND * block + UPPER + BLOCK * k, x, BLOCK * (block + stride));
  }
}

const dot = (a: Float64Array, i: number, b: Float64Array, j: number): number =>
  a[i] * b[j] +
  a[i + 1] * b[j + 1] +
  a[i + 2] * b[j + 2] +
  (a[i + 3] * b[j + 3] + a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5]);

function multiply(band: Float64Array, left: number, right: number, product: Float64Array): void {
  product.fill(0);
  for (let i = 0; i < BLOCK; i++)
    for (let k = 0; k < BLOCK; k++) {
      const factor = band[left + BLOCK * i + k];
      if (factor !== 0) for (let j = 0; j < BLOCK; j++) product[BLOCK * i + j] += factor * band[right + BLOCK * k + j];
    }
}

/** Gauss-Jordan in place. The inertia on the diagonal makes pivoting unnecessary. */
function invert(matrix: Float64Array): void {
  for (let k = 0; k < BLOCK; k++) {
    const pivot = 1 / matrix[(BLOCK + 1) * k];
    matrix[(BLOCK + 1) * k] = 1;
    for (let j = 0; j < BLOCK; j++) matrix[BLOCK * k + j] *= pivot;
    for (let i = 0; i < BLOCK; i++) {
      if (i === k) continue;
      const factor = matrix[BLOCK * i + k];
      matrix[BLOCK * i + k] = 0;
      for (let j = 0; j < BLOCK; j++) matrix[BLOCK * i + j] -= factor * matrix[BLOCK * k + j];
    }
  }
}
