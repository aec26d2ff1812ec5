import { Arena } from "../../linalg/arena";
import { instantiate, kernelModule, type Kernels } from "../../linalg/kernel-task";
import { sharedMemory, weighOnCollector } from "../../linalg/memory";
import { scattered } from "./noise";

/** Room for so many real vectors, or a quarter as many complex ones. What is not used costs nothing. */
export const CAPACITY = 121;
/** Ten times the longest basis, so that lengths within it are kept to a third. It is four times a prime. */
const SKETCH_SIZE = 1228;
/** A vector that shrinks by more than this, as the basis is taken out of it, is mostly rounding and is cleaned again. */
const CANCELLATION = 1e-3;

/** Vectors of singles, one after another, and one more to work on. Sizes are in bytes. */
interface Rack {
  vectors: number;
  work: number;
  /** Of a real vector, or of half a complex one. */
  partBytes: number;
}

/**
 * An orthonormal basis in single precision. Inner products are taken between sketches, short sums of a vector's entries
 * with random signs, which leaves one pass over the basis to a vector in place of four. A complex basis holds each v and
 * i v, so that all arithmetic is real. A complex vector is its real parts followed by its imaginary parts.
 */
export class SketchedBasis {
  private count = 0;
  private parts = 1;
  private readonly kernels: Kernels;
  private readonly singles: Float32Array;
  private readonly whole: Rack;
  private readonly sketches: Rack;
  private readonly signs: number;
  private readonly numbers: Float32Array;

  /** @param counted the unknowns that count in the inner product. */
  constructor(
    readonly size: number,
    counted: Int32Array,
  ) {
    const arena = new Arena();
    const numbers = arena.reserve(4 * (CAPACITY + 3));
    [this.whole, this.sketches] = [size, SKETCH_SIZE].map((length) => {
      const partBytes = 16 * Math.ceil(length / 4);
      return { work: arena.reserve(2 * partBytes), vectors: arena.reserve(CAPACITY * partBytes), partBytes };
    });
    this.signs = arena.reserve(this.whole.partBytes);
    const memory = sharedMemory(arena.end);
    weighOnCollector(memory);
    this.kernels = instantiate(kernelModule(), memory);
    this.singles = new Float32Array(memory.buffer);
    this.numbers = this.view(numbers, CAPACITY + 3);
    drawSigns(this.view(this.signs, size), counted);
  }

  /** Empties it. Memory that has been touched is quicker to use again, so one basis serves many runs. */
  restart(isComplex: boolean): void {
    [this.count, this.parts] = [0, isComplex ? 2 : 1];
  }

  /** Writes out the vector that was appended last. */
  copyLatest(vector: Float64Array): void {
    const { count, parts, whole } = this;
    this.copyOut(whole.vectors + (count - parts) * parts * whole.partBytes, vector);
  }

  /** Writes out Σ factors[k] vectors[k]. */
  combine(factors: readonly number[], vector: Float64Array): void {
    const { work, partBytes } = this.whole;
    this.view(work, (this.parts * partBytes) / 4).fill(0);
    this.add(this.whole, factors);
    this.copyOut(work, vector);
  }

  /** Takes the basis out of a vector, and adds what is left to it. Returns its components in the longer basis. */
  append(vector: Float64Array): number[] {
    const { whole, sketches, parts, size } = this;
    for (let part = 0; part < parts; part++)
      this.view(whole.work + part * whole.partBytes, size).set(vector.subarray(part * size, (part + 1) * size));
    const components = new Array<number>(this.count).fill(0);
    let length = this.sketch();
    for (let pass = 0, before = Infinity; this.count > 0 && pass < 3 && length < CANCELLATION * before; pass++) {
      const factors = this.cleanSketch();
      this.add(whole, factors);
      for (let k = 0; k < factors.length; k++) components[k] -= factors[k];
      [before, length] = [length, this.sketch()];
    }
    for (const rack of [whole, sketches]) this.store(rack, 1 / length);
    this.count += parts;
    components.push(length);
    return components;
  }

  private view(address: number, length: number): Float32Array {
    return this.singles.subarray(address / 4, address / 4 + length);
  }

  private copyOut(address: number, vector: Float64Array): void {
    const { size } = this;
    for (let part = 0; part < this.parts; part++)
      vector.set(this.view(address + part * this.whole.partBytes, size), part * size);
  }

  /** work += Σ factors[k] vectors[k] */
  private add({ vectors, partBytes, work }: Rack, factors: readonly number[]): void {
    this.numbers.fill(0).set(factors);
    this.kernels.addCombination(this.numbers.byteOffset, vectors, factors.length, this.parts * partBytes, work);
  }

  /** Sketches the work vector, and returns its length. */
  private sketch(): number {
    const { whole, sketches, kernels } = this;
    for (let part = 0; part < this.parts; part++) {
      const [sums, w] = [sketches.work + part * sketches.partBytes, whole.work + part * whole.partBytes];
      kernels.fold(sums, sketches.partBytes, this.signs, whole.partBytes, w);
    }
    return lengthOf(this.view(sketches.work, (this.parts * sketches.partBytes) / 4));
  }

  /** The factors that take the other sketches out of the latest. They are found twice over, for the sake of rounding. */
  private cleanSketch(): number[] {
    const { count, numbers, sketches } = this;
    const factors = new Array<number>(count).fill(0);
    for (let pass = 0; pass < 2; pass++) {
      if (pass > 0) this.add(sketches, factors);
      this.kernels.multiplyEach(
        numbers.byteOffset,
        sketches.vectors,
        count,
        this.parts * sketches.partBytes,
        sketches.work,
      );
      for (let k = 0; k < count; k++) factors[k] -= numbers[k];
    }
    return factors;
  }

  /** Puts a multiple of the work vector after the others, and then i times that. */
  private store({ vectors, work, partBytes }: Rack, factor: number): void {
    const bytes = this.parts * partBytes;
    const next = vectors + this.count * bytes;
    this.kernels.scaleInto(next, factor, bytes, work);
    if (this.parts === 1) return;
    this.kernels.scaleInto(next + bytes, -factor, partBytes, work + partBytes);
    this.kernels.scaleInto(next + bytes + partBytes, factor, partBytes, work);
  }
}

function drawSigns(signs: Float32Array, counted: Int32Array): void {
  for (let k = 0; k < counted.length; k++) signs[counted[k]] = scattered(~counted[k]) < 0 ? -1 : 1;
}

export function lengthOf(vector: Float32Array | Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  return Math.sqrt(sum);
}
