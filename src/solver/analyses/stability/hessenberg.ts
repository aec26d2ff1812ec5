import { scratchKernels } from "../../linalg/scratch";
import type { Complex } from "../../numerics/eigenvalues";
import kernelsUrl from "./kernels/index.wasm?url&inline";

/** A matrix is its address, the distance between its columns and its order. */
type Matrix = [address: number, stride: number, order: number];

interface Kernels {
  eigenvalues(...matrix: Matrix): number;
  eigenvector(...given: [...Matrix, re: number, im: number]): number;
  polynomialLength(...given: [...Matrix, re: number, im: number]): number;
}

const withKernels = scratchKernels<Kernels>(kernelsUrl);

export interface Eigenpair {
  value: Complex;
  /** Each real part is followed by its imaginary part. It is not normalised. */
  vector: Float64Array;
}

/** A real matrix's values are real or in pairs, but complex arithmetic leaves them only nearly so. */
function withoutConjugates(values: readonly Complex[]): Complex[] {
  return values.flatMap((value) => {
    const { re, im } = value;
    const isPaired = values.some((other) => other !== value && (other.re - re) ** 2 + (other.im + im) ** 2 < im ** 2);
    return !isPaired ? { re, im: 0 } : im > 0 ? value : [];
  });
}

/** The matrix H of Arnoldi's relation T vⱼ = Σᵢ H(i, j) vᵢ. It has one row more than it has columns. */
export class Hessenberg {
  order = 0;
  /** Column by column, with each real part followed by its imaginary part. */
  private readonly entries: Float64Array;
  private readonly stride: number;

  constructor(
    mostColumns: number,
    private readonly isComplex: boolean,
  ) {
    this.stride = mostColumns + 1;
    this.entries = new Float64Array(2 * this.stride * mostColumns);
  }

  /** The entry in the extra row. */
  get beyond(): number {
    return this.entries[2 * ((this.order - 1) * this.stride + this.order)];
  }

  /** A complex column has two numbers to an entry, but for the last, which is always real and positive. */
  push(column: readonly number[]): void {
    const [start, step] = [2 * this.stride * this.order++, this.isComplex ? 1 : 2];
    for (let k = 0; k < column.length; k++) this.entries[start + step * k] = column[k];
  }

  /** Of the square part. Of a real matrix's conjugate pairs, the one with the imaginary part above zero. */
  eigenpairs(): Eigenpair[] {
    return withKernels(({ kernels, put, reals }) => {
      const parts = reals(kernels.eigenvalues(...this.placed(put)));
      const values = Array.from({ length: this.order }, (_, k) => ({ re: parts[2 * k], im: parts[2 * k + 1] }));
      const matrix = this.placed(put);
      return (this.isComplex ? values : withoutConjugates(values)).map((value) => ({
        value,
        vector: reals(kernels.eigenvector(...matrix, value.re, value.im)).slice(),
      }));
    });
  }

  /** √Σ |qⱼ(θ)|² at each θ, for the polynomials that give vⱼ = qⱼ(T) v₀. */
  polynomialLengths(values: readonly Complex[]): number[] {
    return withKernels(({ kernels, put }) => {
      const matrix = this.placed(put);
      return values.map(({ re, im }) => kernels.polynomialLength(...matrix, re, im));
    });
  }

  private placed(put: (values: Float64Array) => number): Matrix {
    return [put(this.entries.subarray(0, 2 * this.stride * this.order)), this.stride, this.order];
  }
}
