import { findRoot } from "../numerics/roots";

/** Four-point Gauss rule on [0, 1]. */
const GAUSS = [
  { at: 0.06943184420297371, weight: 0.17392742256872692 },
  { at: 0.33000947820757187, weight: 0.3260725774312731 },
  { at: 0.6699905217924281, weight: 0.3260725774312731 },
  { at: 0.9305681557970262, weight: 0.17392742256872692 },
];

/** Rates below exp(−DEPTH) of the wall's add next to nothing to a velocity. */
const DEPTH = 20;

/** ∫ f dx, where x is the logarithm of a rate. The panels widen towards the low rates, which weigh little. */
export function integrate(f: (x: number) => number, from: number, to: number): number {
  let sum = 0;
  for (let top = to; top > from;) {
    const bottom = Math.max(from, top - 0.2 - 0.17 * (to - top));
    for (const { at, weight } of GAUSS) sum += (top - bottom) * weight * f(bottom + (top - bottom) * at);
    top = bottom;
  }
  return sum;
}

/** The zero of a rising function, searched for outward from a guess. */
export function risingRoot(f: (x: number) => number, guess: number): number {
  const known = new Map<number, number>();
  const value = (x: number): number => known.get(x) ?? (known.set(x, f(x)).get(x) as number);
  let near = guess;
  for (let step = value(guess) > 0 ? -0.5 : 0.5; Math.abs(step) < 1000; near += step, step *= 2)
    if (value(near) * value(near + step) <= 0) return findRoot(value, near, near + step, 1e-10);
  return NaN;
}

/** How the balance of forces sets the shear stress at a distance e from the crest, where the stress is zero. */
export interface Balance {
  /** From the crest to the wall. */
  width: number;
  stressAt(e: number): number;
  distanceAt(stress: number): number;
  /** The integral over e of the area between the crest and e. */
  moment(e: number): number;
}

export const planarBalance = (width: number, gradient: number): Balance => ({
  width,
  stressAt: (e) => gradient * e,
  distanceAt: (stress) => stress / gradient,
  moment: (e) => e ** 2 / 2,
});

/** τ y = G |y² − y₀²| / 2, where y = y₀ + side × e and y₀ is the radius of the crest. */
export const radialBalance = (width: number, gradient: number, crest: number, side: number): Balance => ({
  width,
  stressAt: (e) => (e === 0 ? 0 : (gradient * e * (crest + (side * e) / 2)) / (crest + side * e)),
  distanceAt(stress) {
    const t = stress / gradient;
    return t === 0 ? 0 : t + (side * t * t) / (Math.hypot(t, crest) + crest);
  },
  moment: (e) => (e * e * (crest + (side * e) / 3)) / 2,
});

/**
 * Developed flow between the crest of the profile and one wall. Integrals across it are taken over the shear
 * rate g, as u = g (w − e) + ∫ (w − e) dg from g to the wall: no flow curve is inverted, and a plug is no kink.
 */
export class WallLayer {
  constructor(
    private readonly stress: (rate: number) => number,
    readonly balance: Balance,
    readonly logWallRate: number,
  ) {}

  /** The lowest logarithm of a rate that counts. */
  get floor(): number {
    return this.logWallRate - DEPTH;
  }

  distanceAt(logRate: number): number {
    return this.balance.distanceAt(this.stress(Math.exp(logRate)));
  }

  /** −Infinity at the crest. */
  logRateAt(e: number): number {
    const [wanted, lowest] = [this.balance.stressAt(e), this.floor - DEPTH];
    const excess = (x: number): number => Math.log(this.stress(Math.exp(x)) / wanted);
    if (excess(this.logWallRate) <= 0) return this.logWallRate;
    return excess(lowest) >= 0 ? -Infinity : findRoot(excess, lowest, this.logWallRate, 1e-11);
  }

  velocity(e: number): number {
    const { width } = this.balance;
    if (e >= width) return 0;
    const from = e > 0 ? Math.max(this.floor, this.logRateAt(e)) : this.floor;
    return Math.exp(from) * (width - e) + this.overRate((distance) => width - distance, from);
  }

  /** Per unit depth, or per radian. */
  flowRate(): number {
    const { width, moment } = this.balance;
    return Math.exp(this.floor) * moment(width) + this.overRate((e) => moment(width) - moment(e), this.floor);
  }

  private overRate(f: (e: number) => number, from: number): number {
    return integrate((x) => Math.exp(x) * f(this.distanceAt(x)), from, this.logWallRate);
  }
}
