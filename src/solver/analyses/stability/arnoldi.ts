import type { Complex } from "../../numerics/eigenvalues";
import { Hessenberg } from "./hessenberg";
import { CAPACITY, lengthOf, type SketchedBasis } from "./sketched-basis";

/** A complex vector is its real parts followed by its imaginary parts. */
export interface Operator {
  /** The number of unknowns. A real operator takes real vectors. */
  size: number;
  isComplex: boolean;
  /** Room for its Krylov vectors, which each run of Arnoldi's method takes from the one before. */
  basis: SketchedBasis;
  /** In place, to within a relative error. That is `ROUGH` unless it is given. */
  apply(vector: Float64Array, error?: number): void;
}

export interface RitzPair {
  value: Complex;
  /** |T x − θ x| / |θ x|. */
  residual: number;
  /** How much of the vector lies along the start, from 0 to 1. */
  likeness: number;
  /** Always complex. */
  vector(): Float64Array;
}

/** Factors in single precision mostly leave a smaller error, and then serve as they are. */
export const ROUGH = 1e-3;

/** Arnoldi's method, with no restart. */
export class Arnoldi {
  private readonly basis: SketchedBasis;
  private readonly hessenberg: Hessenberg;
  private readonly work: Float64Array;
  private readonly startLength: number;
  private hasEnded = false;

  constructor(
    private readonly operator: Operator,
    start: Float64Array,
    private readonly mostSteps: number,
  ) {
    if ((operator.isComplex ? 4 : 1) * (mostSteps + 1) > CAPACITY)
      throw new Error("The basis has no room for so many steps.");
    this.basis = operator.basis;
    this.basis.restart(operator.isComplex);
    this.hessenberg = new Hessenberg(mostSteps, operator.isComplex);
    this.work = new Float64Array(start.length);
    [this.startLength] = this.basis.append(start);
  }

  get steps(): number {
    return this.hessenberg.order;
  }

  get canExtend(): boolean {
    return !this.hasEnded && this.steps < this.mostSteps;
  }

  /** @param error that to which the operator is applied. */
  extend(steps: number, error?: number): this {
    for (let step = 0; step < steps && this.canExtend; step++) {
      this.basis.copyLatest(this.work);
      this.operator.apply(this.work, error);
      const column = this.basis.append(this.work);
      // Then the basis spans an invariant space, or the operator has failed.
      if (column.every(Number.isFinite)) this.hessenberg.push(column);
      else this.hasEnded = true;
    }
    return this;
  }

  /** Of a real operator's conjugate pairs, the one with the imaginary part above zero. */
  ritzPairs(): RitzPair[] {
    const { beyond } = this.hessenberg;
    return this.hessenberg.eigenpairs().map(({ value, vector: y }) => {
      const length = lengthOf(y);
      return {
        value,
        residual: (beyond * lengthOf(y.subarray(-2))) / length / Math.hypot(value.re, value.im),
        likeness: lengthOf(y.subarray(0, 2)) / length,
        vector: () => this.combined(Array.from(y, (factor) => factor / length)),
      };
    });
  }

  /**
   * Were θ an eigenvalue, with the left eigenvector w of length 1, then w* vⱼ = qⱼ(θ) w* v₀. The basis is orthonormal,
   * so Σ |w* vⱼ|² ≤ 1. For each θ, this gives the most that |w* start| can be.
   */
  get mostInStart(): (values: readonly Complex[]) => number[] {
    const { hessenberg, startLength } = this;
    return (values) => hessenberg.polynomialLengths(values).map((length) => startLength / length);
  }

  /** Σ yⱼ vⱼ, where each real part of y is followed by its imaginary part. */
  private combined(y: readonly number[]): Float64Array {
    const { size, isComplex } = this.operator;
    const vector = new Float64Array(2 * size);
    if (isComplex) this.basis.combine(y, vector);
    else
      for (const part of [0, 1])
        this.basis.combine(
          y.filter((_, k) => k % 2 === part),
          vector.subarray(part * size),
        );
    return vector;
  }
}
