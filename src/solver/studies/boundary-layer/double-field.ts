import { evenlySpaced } from "../../numerics/sequences";
import type { BoundaryLayerCase } from "./schema";
import { noRate, rateAt, type Ending, type Outcome, type Rate, type Recorder, type Section } from "./section";
import { areUsable, type Conditions, type Wall } from "./wall";

const TOLERANCE = 1e-6;
const ITERATIONS = { least: 3, most: 2000, betweenAitken: 20 };
const TRIES = 12;
const RELAXATION = 0.4;
const BLOWN_UP = 1e6;
/** Passes times intervals in a whole march. */
const WORK_LIMIT = 2e9;
/** Separation is believed if it is foreseen within this many steps. */
const FORESIGHT = 5;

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
class DoubleField {
  iterations = 0;
  readonly s: Float64Array;
  /** Shrinks both relaxation factors after each failure, for the rest of the march. */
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
    for (let tries = 0; tries < TRIES && areUsable(conditions); tries++, this.caution *= 0.8) {
      const G = this.relax(conditions, guess, rate, h);
      if (G) return { ...conditions, t: this.t, G };
    }
    return undefined;
  }

  /** (21) G ← G + w (Φ − G), and then F ← F + w′ (−(G²)_x/(2 G³) − F). */
  private relax(conditions: Conditions, guess: Float64Array, rate: Rate, h: number): Float64Array | undefined {
    const [G, F] = [new Relaxed(guess.slice()), new Relaxed(new Float64Array(guess.length))];
    const factorG = this.caution * RELAXATION;
    const factorF = this.caution * Math.min(RELAXATION, (1.25 * h) / conditions.x);
    for (let pass = 1; pass <= ITERATIONS.most; pass++) {
      this.iterations++;
      this.evaluatePhi(conditions, G.values, F.values);
      let moved = 0;
      for (let j = 0; j < guess.length - 1; j++) {
        G.move(j, this.phi[j], factorG);
        const g = G.values[j];
        if (!(g > 0 && g < BLOWN_UP)) return undefined;
        F.move(j, -(rate.now * g * g + rate.past[j]) / (2 * g * g * g), factorF);
        moved += Math.abs(G.change[j]);
      }
      if (moved < TOLERANCE && pass >= ITERATIONS.least) return G.values;
      if (this.accelerate && pass % ITERATIONS.betweenAitken === 0) aitken(G, F);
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

/** The iteration fails short of separation, which is then put where the line through the last wall G² reaches zero. */
function afterFailure(at: Conditions, last: Section, older: Section | undefined, step: number): Ending {
  const slope = older ? (last.G[0] ** 2 - older.G[0] ** 2) / (last.x - older.x) : 0;
  const ahead = -(last.G[0] ** 2) / slope;
  return ahead > 0 && ahead <= FORESIGHT * step ? { is: "separated", x: last.x + ahead } : { is: "stuck", at };
}

/** Marches with the fewest equal steps between landing points. */
export function marchByDoubleField(input: BoundaryLayerCase, wall: Wall, record: Recorder): Outcome {
  const { length, intervals = 128, step = length / 50 } = input;
  const solver = new DoubleField(intervals, input.aitken);
  const end = (ending: Ending): Outcome => ({ ending, iterations: solver.iterations });

  const guess = solver.s.map((s) => s * s);
  const similar = solver.solve(wall.start, guess, noRate(guess.length), 0);
  if (!similar) return end({ is: "unstarted" });

  let last: Section = { ...similar, x: 0 };
  let older: Section | undefined;
  let afterBreak = false;
  for (const landing of wall.landings) {
    const steps = Math.max(1, Math.ceil((landing.x - last.x) / step - 1e-9));
    for (const x of evenlySpaced(last.x, landing.x, steps).subarray(1)) {
      const at = wall.conditionsAt(x, x - last.x);
      const next = solver.solve(at, last.G, rateAt(x, last, afterBreak ? undefined : older), x - last.x);
      if (!next) return end(afterFailure(at, last, older, step));
      const mayGoOn = record(next, landing.isStation && x === landing.x);
      if (!mayGoOn || solver.iterations * intervals > WORK_LIMIT) return end({ is: "exhausted" });
      [older, last, afterBreak] = [last, next, landing.isBreak && x === landing.x];
    }
  }
  return end({ is: "complete" });
}
