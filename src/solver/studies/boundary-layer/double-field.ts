import { evenlySpaced } from "../../numerics/sequences";
import type { Rate, Section } from "./section";
import { areUsable, type Conditions } from "./wall";

const TOLERANCE = 1e-6;
const ITERATIONS = { least: 3, usual: 2000, timesFactor: 30, betweenAitken: 20 };
const LEAST_CAUTION = 0.03;
const RELAXATION = 0.4;
/** (23) w w′ x/h. Mills takes 3 to 5, with which this iteration has to start again and again. */
const PRODUCT = 0.5;
/** A step is long if this many reach back to x = 0. */
const LONG_STEPS = 64;
const BLOWN_UP = 1e6;
/** The wall G at which blowing is taken to have lifted the layer. */
const BLOWN_OFF = 1e-3;

/** The relaxation factors w and w′. */
interface Factors {
  G: number;
  F: number;
  accelerate: boolean;
}

/** A field under relaxation, with its last two changes. */
class Relaxed {
  readonly change: Float64Array;
  readonly earlier: Float64Array;

  constructor(readonly values: Float64Array) {
    this.change = new Float64Array(values.length);
    this.earlier = new Float64Array(values.length);
  }

  move(j: number, target: number, factor: number): void {
    this.earlier[j] = this.change[j];
    this.change[j] = factor * (target - this.values[j]);
    this.values[j] += this.change[j];
  }
}

/** (24) Adds the rest of the geometric series, at the nodes where the changes of G clearly form one. */
function aitken(G: Relaxed, F: Relaxed): void {
  G.change.forEach((change, j) => {
    const q = change / G.earlier[j];
    if (q > 0 && q < 0.95) for (const field of [G, F]) field.values[j] += (q / (1 - q)) * field.change[j];
  });
}

/** Fills the odd nodes from the cubic through the four nearest even ones. */
function interpolateOdd(y: Float64Array): void {
  const n = y.length - 1;
  y[1] = (5 * y[0] + 15 * y[2] - 5 * y[4] + y[6]) / 16;
  for (let j = 3; j < n - 1; j += 2) y[j] = (9 * (y[j - 1] + y[j + 1]) - y[j - 3] - y[j + 3]) / 16;
  y[n - 1] = (5 * y[n] + 15 * y[n - 2] - 5 * y[n - 4] + y[n - 6]) / 16;
}

/** Mills's iteration on G and F = (1/G)_x together, on a uniform grid in s = √(1 − t). It needs no matrix. */
export class DoubleField {
  iterations = 0;
  readonly s: Float64Array;
  /**
   * Shrinks w after a failed try, which cures both ways to fail: too large a product w w′, and, against a rising
   * pressure, a G that runs away faster than F follows. It recovers slowly.
   */
  private caution = 1;
  private readonly t: Float64Array;
  private readonly phi: Float64Array;
  private readonly outer: Float64Array;
  private readonly inner: Float64Array;

  constructor(
    intervals: number,
    private readonly accelerate: boolean,
  ) {
    this.s = evenlySpaced(1, 0, intervals);
    this.t = this.s.map((s) => 1 - s * s);
    [this.phi, this.outer, this.inner] = [0, 1, 2].map(() => new Float64Array(intervals + 1));
  }

  solve(conditions: Conditions, guess: Float64Array, rate: Rate, h: number): Section | undefined {
    if (!areUsable(conditions)) return undefined;
    const { x, P } = conditions;
    const product = (PRODUCT * h) / x;
    const isLong = h === 0 || x <= LONG_STEPS * h;
    const uneven = { G: RELAXATION, F: Math.min(RELAXATION, product / RELAXATION), accelerate: this.accelerate };
    let G = isLong ? this.relax(conditions, guess, rate, uneven) : undefined;
    // Equal factors need only √(x/h) passes, but their iterates spiral in, which misleads Aitken's formula.
    const even = Math.min(RELAXATION, Math.sqrt(product));
    for (let caution = this.caution; !G && caution > LEAST_CAUTION; caution /= 2) {
      G = this.relax(conditions, guess, rate, { G: caution * (even || RELAXATION), F: even, accelerate: false });
      if (G) this.caution = Math.min(1, 1.05 * caution);
    }
    // Below this wall shear the grid cannot tell an attached layer from a separated one.
    const isAttached = G && G[0] ** 2 > Math.max((-2 * P) / (G.length - 1), BLOWN_OFF ** 2);
    return G && isAttached ? { ...conditions, t: this.t, G } : undefined;
  }

  /** (21) G ← G + w (Φ − G), and then F ← F + w′ (−(G²)_x/(2 G³) − F). */
  private relax(conditions: Conditions, guess: Float64Array, rate: Rate, factors: Factors): Float64Array | undefined {
    const [G, F] = [new Relaxed(guess.slice()), new Relaxed(new Float64Array(guess.length))];
    for (let pass = 1; pass <= Math.max(ITERATIONS.usual, ITERATIONS.timesFactor / factors.G); pass++) {
      this.iterations++;
      this.evaluatePhi(conditions, G.values, F.values);
      let moved = 0;
      for (let j = 0; j < guess.length - 1; j++) {
        G.move(j, this.phi[j], factors.G);
        const g = G.values[j];
        if (!(g > 0 && g < BLOWN_UP)) return undefined;
        F.move(j, -(rate.now * g * g + rate.past[j]) / (2 * g * g * g), factors.F);
        moved += Math.abs(G.change[j]);
      }
      if (moved < TOLERANCE && pass >= ITERATIONS.least) return G.values;
      if (factors.accelerate && pass % ITERATIONS.betweenAitken === 0) aitken(G, F);
    }
    return undefined;
  }

  /**
   * (10) Crocco's equation integrated twice, by Simpson's rule, with Q = (1 + P)/G + 2 x F:
   *
   *     Φ(s) = ∫₀ˢ [4 P s³ (2 − s²)/G + 2 (s³ − s⁵) Q] ds + s² (W + ∫ₛ¹ 2 (s − s³) Q ds)
   */
  private evaluatePhi({ x, P, W }: Conditions, G: Float64Array, F: Float64Array): void {
    const { s, t, phi, outer, inner } = this;
    const n = s.length - 1;
    for (let j = 0; j < n; j++) {
      inner[j] = 2 * s[j] * t[j] * ((1 + P) / G[j] + 2 * x * F[j]);
      outer[j] = s[j] * s[j] * ((4 * P * s[j] * (1 + t[j])) / G[j] + inner[j]);
    }
    const simpson = (y: Float64Array, j: number): number => (y[j] + 4 * y[j + 1] + y[j + 2]) / (3 * n);
    for (let j = n - 2; j >= 0; j -= 2) phi[j] = phi[j + 2] + simpson(outer, j);
    for (let j = 0, fromWall = W; j < n; j += 2) {
      phi[j] += s[j] * s[j] * fromWall;
      fromWall += simpson(inner, j);
    }
    interpolateOdd(phi);
  }
}
