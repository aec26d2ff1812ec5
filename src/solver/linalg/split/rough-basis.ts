import { Basis } from "../basis";
import type { KrylovBasis } from "../gmres";

/** For solutions of a few digits: single precision, one classical pass of Gram and Schmidt, and some entries left uncounted. */
export class RoughBasis extends Basis implements KrylovBasis {
  private readonly masked: Float32Array;

  /** @param counted 1 for the entries that count in the inner product, and 0 for the others. */
  constructor(
    private readonly counted: Float32Array,
    capacity: number,
  ) {
    super(counted.length, capacity);
    this.masked = new Float32Array(counted.length);
  }

  takeOut(w: Float64Array): number[] {
    const { masked, counted } = this;
    for (let i = 0; i < masked.length; i++) masked[i] = counted[i] * w[i];
    const components = this.productsWith(masked);
    this.addCombination(
      w,
      components.map((component) => -component),
    );
    return components;
  }

  lengthOf(w: Float64Array): number {
    const { counted } = this;
    let sum = 0;
    for (let i = 0; i < w.length; i++) sum += counted[i] * w[i] * w[i];
    return Math.sqrt(sum);
  }
}
