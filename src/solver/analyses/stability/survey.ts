import type { Complex } from "../../numerics/eigenvalues";
import type { Arnoldi, RitzPair } from "./arnoldi";
import type { BaseFlow } from "./base-flow";
import type { Parity } from "./mirrors";
import { arnoldiFrom, byGrowth, magnitude, modeOf, shapeOf, type Mode } from "./mode";

/** For each place z, the most that the noise can hold of a mode there which has not been seen. It holds about 1 of any. */
export type Blindness = (places: readonly Complex[]) => number[];

/** A Ritz value with a larger residual says nothing. */
export const SUGGESTIVE = 0.1;
/** The singular M gives T a zero eigenvalue, which rounding scatters up to this part of the largest. */
const SCATTER = 1e-3;
const SHAPES_KEPT = 3;

/** Arnoldi's method from noise, on (J + k M)⁻¹ M with a real k. It can be extended until another operator is made. */
export class Survey {
  private found?: { pair: RitzPair; mode: Mode }[];

  private constructor(
    private readonly flow: BaseFlow,
    private readonly parity: Parity,
    private readonly shift: number,
    private readonly arnoldi: Arnoldi,
  ) {}

  static of(flow: BaseFlow, parity: Parity, shift: number, mostSteps: number): Survey | undefined {
    const operator = flow.inverse({ re: shift, im: 0 }, parity);
    return operator && new Survey(flow, parity, shift, arnoldiFrom(operator, mostSteps));
  }

  get steps(): number {
    return this.arnoldi.steps;
  }

  get canExtend(): boolean {
    return this.arnoldi.canExtend;
  }

  /** It does not hold on to the survey's vectors. */
  get blindness(): Blindness {
    const { shift } = this;
    const { mostInStart } = this.arnoldi;
    return (places) => {
      // θ = 1 / (k − z), and the start is T² times the noise.
      const squares = places.map(({ re, im }) => (shift - re) ** 2 + im ** 2);
      const values = places.map(({ re, im }, k) => ({ re: (shift - re) / squares[k], im: im / squares[k] }));
      return mostInStart(values).map((most, k) => most * squares[k]);
    };
  }

  extend(steps: number): this {
    this.arnoldi.extend(steps);
    this.found = undefined;
    return this;
  }

  /** All of its Ritz values, however doubtful, by falling growth rate. */
  values(): Mode[] {
    return this.pairs().map(({ mode }) => mode);
  }

  /** Those that say something, the first few with their shapes. */
  modes(): Mode[] {
    return this.pairs()
      .filter(({ mode }) => mode.residual <= SUGGESTIVE)
      .map(({ pair, mode }, k) => (k < SHAPES_KEPT ? { ...mode, shape: shapeOf(this.flow, pair.vector()) } : mode));
  }

  private pairs(): NonNullable<Survey["found"]> {
    if (this.found) return this.found;
    const pairs = this.arnoldi.ritzPairs();
    const least = SCATTER * Math.max(...pairs.map(({ value }) => magnitude(value)));
    return (this.found = pairs
      .filter(({ value }) => magnitude(value) > least)
      .map((pair) => ({ pair, mode: modeOf(pair, { re: this.shift, im: 0 }, this.parity) }))
      .sort((a, b) => byGrowth(a.mode, b.mode)));
  }
}
