import { Arena } from "./arena";
import { instantiate, kernelModule, type Kernels } from "./kernel-task";
import { sharedMemory, weighOnCollector } from "./memory";

type Vector = Float32Array | Float64Array;

/** The vectors of a Krylov method, in single precision. Room that is not used costs nothing. */
export class Basis {
  count = 0;
  private readonly kernels: Kernels;
  private readonly numbers: Float32Array;
  private readonly work: Float32Array;
  private readonly vectors: Float32Array;
  /** From one vector to the next. */
  private readonly stride: number;

  constructor(
    readonly length: number,
    readonly capacity: number,
  ) {
    this.stride = 4 * Math.ceil(length / 4);
    const arena = new Arena();
    const lengths = [capacity + 3, this.stride, capacity * this.stride];
    const addresses = lengths.map((count) => arena.reserve(4 * count));
    const memory = sharedMemory(arena.end);
    weighOnCollector(memory);
    [this.numbers, this.work, this.vectors] = addresses.map((at, k) => new Float32Array(memory.buffer, at, lengths[k]));
    this.kernels = instantiate(kernelModule(), memory);
  }

  at(index: number): Float32Array {
    return this.vectors.subarray(index * this.stride, index * this.stride + this.length);
  }

  push(vector: Vector): void {
    this.at(this.count++).set(vector);
  }

  /** The inner product of each vector with w. */
  productsWith(w: Vector): number[] {
    this.work.set(w);
    this.pass(this.kernels.multiplyEach, this.count);
    return Array.from(this.numbers.subarray(0, this.count));
  }

  /** w += Σ factors[k] vectors[k] */
  addCombination(w: Vector, factors: readonly number[]): void {
    this.work.set(w);
    this.numbers.fill(0).set(factors);
    this.pass(this.kernels.addCombination, factors.length);
    w.set(this.work.subarray(0, this.length));
  }

  private pass(kernel: Kernels["addCombination"], count: number): void {
    kernel(this.numbers.byteOffset, this.vectors.byteOffset, count, 4 * this.stride, this.work.byteOffset);
  }
}
