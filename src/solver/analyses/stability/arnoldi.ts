import { EigenvalueDecomposition } from "ml-matrix";
import type { Complex } from "../../numerics/eigenvalues";

/** A complex vector is its real parts followed by its imaginary parts. */
export interface Operator {
  /** The number of unknowns. A real operator takes real vectors. */
  size: number;
  isComplex: boolean;
  /** The unknowns that count in the inner product. */
  counted: Int32Array;
  apply(vector: Float64Array): Float64Array;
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

/** Ten times the longest basis, so that lengths within it are kept to a third. */
const SKETCH_SIZE = 1201;
/** A vector that shrinks by more than this, as the basis is taken out of it, is mostly rounding and is cleaned again. */
const CANCELLATION = 1e-3;

/** A fixed sequence between −1/2 and 1/2 with no pattern that a mesh could share. */
export function scattered(index: number): number {
  const mixed = Math.imul(index ^ (index >>> 15) ^ 0x2c1b3c6d, 0x297a2d39);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 32;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Takes a unit vector's part out of w, and returns how much that was. */
function takeOut(w: Float64Array, unit: Float64Array): number {
  const component = dot(w, unit);
  for (let i = 0; i < w.length; i++) w[i] -= component * unit[i];
  return component;
}

/** w += Σ factors[k] vectors[k]. Six at a time, since the passes over w take most of the time. */
function addCombination(w: Float64Array, vectors: readonly Float32Array[], factors: readonly number[]): void {
  for (let k = 0; k < factors.length; k += 6) {
    const [a, b = a, c = a, d = a, e = a, f = a] = vectors.slice(k, k + 6);
    const own = new Float64Array(6);
    own.set(factors.slice(k, k + 6));
    addSix(w, [a, b, c, d, e, f], own);
  }
}

type Six = [Float32Array, Float32Array, Float32Array, Float32Array, Float32Array, Float32Array];

function addSix(w: Float64Array, [a, b, c, d, e, f]: Six, factors: Float64Array): void {
  const [fa, fb, fc, fd, fe, ff] = [factors[0], factors[1], factors[2], factors[3], factors[4], factors[5]];
  for (let i = 0; i < w.length; i++) w[i] += fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]) + (fe * e[i] + ff * f[i]);
}

function timesI(vector: Float64Array): Float64Array {
  const half = vector.length / 2;
  return vector.map((_, i) => (i < half ? -vector[i + half] : vector[i - half]));
}

/**
 * Arnoldi's method, with no restart. Inner products are taken between sketches, short sums of a vector's entries with
 * random signs, which leaves one pass over the basis to a step in place of four. A complex basis holds each v and i v,
 * so that all arithmetic is real.
 */
export class Arnoldi {
  private readonly basis: Float32Array[] = [];
  private readonly sketches: Float64Array[] = [];
  /** Of the Hessenberg matrix. */
  private readonly columns: number[][] = [];
  private readonly signs: Float32Array;
  private readonly parts: number;

  constructor(
    private readonly operator: Operator,
    start: Float64Array,
  ) {
    this.parts = operator.isComplex ? 2 : 1;
    this.signs = Float32Array.from(operator.counted, (unknown) => Math.sign(scattered(~unknown)));
    this.append(start);
  }

  get steps(): number {
    return this.columns.length / this.parts;
  }

  extendTo(steps: number): this {
    while (this.steps < steps) {
      const column = this.append(this.operator.apply(new Float64Array(this.basis[this.columns.length])));
      // Then the basis spans an invariant space, or the operator has failed.
      if (!column.every(Number.isFinite)) break;
      this.columns.push(column);
      if (this.parts === 2) this.columns.push(column.map((_, k) => (k % 2 ? column[k - 1] : -column[k + 1])));
    }
    return this;
  }

  /** Of a real operator's conjugate pairs, the one with the imaginary part below zero. */
  ritzPairs(): RitzPair[] {
    const { columns, parts } = this;
    const order = columns.length;
    if (order === 0) return [];
    const hessenberg = columns.map((_, row) => columns.map((column) => column[row] ?? 0));
    const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(hessenberg);
    const beyond = columns[order - parts][order];
    return realEigenvalues.flatMap((re, k) => {
      const im = imaginaryEigenvalues[k];
      if (im > 0 && parts === 1) return [];
      const p = eigenvectorMatrix.getColumn(im < 0 ? k - 1 : k);
      const q = im ? eigenvectorMatrix.getColumn(im < 0 ? k : k + 1).map((y) => y * Math.sign(im)) : p.map(() => 0);
      // The real form of a complex matrix also has each conjugate value, whose vector p + i q comes to nothing.
      const y = parts === 1 ? [p, q] : [p.map((value, j) => value + (j % 2 ? q[j - 1] : -q[j + 1]))];
      const length = (from: number, to?: number): number => Math.hypot(...y.flatMap((part) => part.slice(from, to)));
      if (length(0) < 0.5 * Math.hypot(...p, ...q)) return [];
      return {
        value: { re, im },
        residual: (beyond * length(-parts)) / length(0) / Math.hypot(re, im),
        likeness: length(0, parts) / length(0),
        vector: () => this.combined(y),
      };
    });
  }

  private combined(factors: readonly number[][]): Float64Array {
    const { size } = this.operator;
    const vector = new Float64Array(2 * size);
    factors.forEach((own, k) => addCombination(vector.subarray(k * size, (k + this.parts) * size), this.basis, own));
    return vector;
  }

  private sketch(vector: Float64Array): Float64Array {
    const { counted, size } = this.operator;
    const { signs } = this;
    const sketch = new Float64Array(this.parts * SKETCH_SIZE);
    for (let part = 0; part < this.parts; part++)
      for (let k = 0; k < counted.length; k++)
        sketch[part * SKETCH_SIZE + (k % SKETCH_SIZE)] += signs[k] * vector[part * size + counted[k]];
    return sketch;
  }

  /** Takes the basis out of w, and adds what is left to it. Returns the components of w in the longer basis. */
  private append(w: Float64Array): number[] {
    const components = this.basis.map(() => 0);
    let sketch = this.sketch(w);
    let length = Math.sqrt(dot(sketch, sketch));
    for (let pass = 0, before = Infinity; pass < 3 && length < CANCELLATION * before; pass++) {
      const taken = this.sketches.map((other) => -takeOut(sketch, other));
      addCombination(w, this.basis, taken);
      taken.forEach((factor, k) => (components[k] -= factor));
      sketch = this.sketch(w);
      [before, length] = [length, Math.sqrt(dot(sketch, sketch))];
    }
    for (const vector of [w, sketch]) for (let i = 0; i < vector.length; i++) vector[i] /= length;
    this.basis.push(...(this.parts === 2 ? [w, timesI(w)] : [w]).map((vector) => new Float32Array(vector)));
    this.sketches.push(...(this.parts === 2 ? [sketch, timesI(sketch)] : [sketch]));
    return [...components, length, ...(this.parts === 2 ? [0] : [])];
  }
}
