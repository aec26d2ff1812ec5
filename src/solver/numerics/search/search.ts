import { lengthOf, type Vector } from "./quadratic";
import { costOf, isBetter, Neighbourhood, violationOf } from "./samples";
import type { Aim, Finding, Found, Sample } from "./samples";

/** Of the trust region, as parts of each range. */
const RADIUS = { first: 0.25, last: 1e-3, shrinking: 4 };
/** Steps aim this part of the radius inside a constraint, so that most of them meet it. */
const MARGIN = 0.02;
/** A miss this small is a hit. */
export const HIT = 1e-6;
const HALVINGS = 12;
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19];
export const MAXIMUM_DIMENSIONS = PRIMES.length;

const apart = (a: Vector, b: Vector): number => lengthOf(a.map((x, i) => x - b[i]));

/** The digits of `index`, mirrored in the point. Over coprime bases these fill a cube evenly (Halton). */
const radicalInverse = (index: number, base: number): number =>
  index && ((index % base) + radicalInverse(Math.floor(index / base), base)) / base;

/** The points one radius along each axis, each way, that are not near one that is taken. */
function openPolls(at: Vector, radius: number, taken: readonly Vector[]): Vector[] {
  const ends = [1, -1].flatMap((sign) => at.map((x, i) => at.with(i, Math.min(1, Math.max(0, x + sign * radius)))));
  return ends.filter((end) => apart(end, at) > 1e-9 && taken.every((old) => apart(old, end) > 0.75 * apart(end, at)));
}

const shrunk = (radius: number): number => Math.max(radius / RADIUS.shrinking, RADIUS.last);

/** @param ahead the points that are likely to be asked for next if this one is no better, the soonest first. */
type Evaluate = (at: Vector, ahead: readonly Vector[]) => Promise<Finding | undefined>;

/**
 * A search of the unit cube without derivatives, for a costly function that may fail. It steps to the best point of
 * quadratic models within a trust region. The region shrinks only when neither that point nor one along each axis is
 * better, so a poor model costs time, and does not end the search.
 */
export class Search {
  readonly samples: Sample[] = [];
  best?: Found;

  constructor(
    private readonly evaluate: Evaluate,
    private readonly aim: Aim,
    private readonly mostSamples: number,
  ) {}

  /** The best sample meets the constraints, and any targets. */
  get isMet(): boolean {
    const finding = this.best?.finding;
    if (!finding || violationOf(finding) > 0) return false;
    return this.aim === "least" || finding.values.every((miss) => Math.abs(miss) <= HIT);
  }

  /** False if it ran out of samples. */
  async run(start: Vector): Promise<boolean> {
    await this.sample(start);
    const hasSettled = await this.descend();
    if (this.isMet) return hasSettled;
    // What is out of reach from here may be within reach from elsewhere.
    const before = this.best;
    const spread = Array.from({ length: 4 * start.length + 3 }, (_, k) =>
      start.map((_x, i) => radicalInverse(k + 1, PRIMES[i])),
    );
    const fresh = [start.map(() => 0), start.map(() => 1), ...spread];
    for (const [k, at] of fresh.entries()) await this.sample(at, fresh.slice(k + 1));
    if (this.best === before) await this.bisect();
    return this.best === before ? hasSettled : this.descend();
  }

  /** For each coordinate, how far it can go while some point meets the constraints and costs at most `slack` more. */
  flatRanges(slack: number): [low: number, high: number][] {
    const { best, samples, aim } = this;
    if (!best) return [];
    const limit = costOf(best.finding.values, aim) + slack;
    const reach = (i: number, sign: number, radius: number): number => {
      const near = new Neighbourhood(samples, best, radius, aim);
      const end = near.least((step) => -sign * step[i], 0, [(step) => near.cost(step) - limit]);
      const isAtEdge = near.stepTo(end).some((part) => Math.abs(part) > 0.99);
      return isAtEdge && radius < RADIUS.first ? reach(i, sign, 2 * radius) : end[i];
    };
    return best.at.map((x, i) => [
      Math.min(x, reach(i, -1, RADIUS.first / 32)),
      Math.max(x, reach(i, 1, RADIUS.first / 32)),
    ]);
  }

  private get isSpent(): boolean {
    return this.samples.length >= this.mostSamples;
  }

  private get isHit(): boolean {
    return this.aim === "zero" && this.isMet;
  }

  /** Whether the point is a new best. */
  private async sample(at: Vector, ahead: readonly Vector[] = []): Promise<boolean> {
    if (this.isSpent || this.isHit || this.samples.some((old) => apart(old.at, at) < 1e-12)) return false;
    const finding = await this.evaluate(at, ahead.slice(0, this.mostSamples - this.samples.length - 1));
    const sample = { at, finding };
    this.samples.push(sample);
    if (!finding || !isBetter(finding, this.best?.finding, this.aim)) return false;
    this.best = sample as Found;
    return true;
  }

  private async descend(): Promise<boolean> {
    for (let radius = RADIUS.first; this.best && !this.isHit;) {
      if (this.isSpent) return false;
      const centre = this.best;
      const isLast = radius < 1.01 * RADIUS.last;
      const near = new Neighbourhood(this.samples, centre, radius, this.aim);
      const next = near.least(near.cost, MARGIN);
      const length = lengthOf(near.stepTo(next));
      const isWorthIt = length > (this.aim === "zero" ? 0 : 0.1) && this.samples.length > next.length;
      if (isWorthIt && (await this.sample(next, this.aim === "least" ? this.pollsAfter(next, centre, radius) : []))) {
        if (length > 0.99) radius = Math.min(2 * radius, RADIUS.first);
        if (length > 0.1 || this.hasHalved(centre)) continue;
      }
      if (await this.poll(this.best, radius)) continue;
      if (isLast) return !this.isSpent;
      radius = shrunk(radius);
    }
    return true;
  }

  /** One target lies between two samples that miss it on opposite sides. Closes in until one is the best. */
  private async bisect(): Promise<void> {
    if (this.aim !== "zero" || this.best?.finding.values.length !== 1) return;
    const sideOf = ({ finding }: Sample): number =>
      finding && violationOf(finding) === 0 ? Math.sign(finding.values[0]) : 0;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const [under, over] = [-1, 1].map((side) => this.samples.filter((sample) => sideOf(sample) === side));
      const [pair] = under
        .flatMap((a) => over.map((b) => [a.at, b.at] as const))
        .sort((one, other) => apart(...one) - apart(...other));
      if (!pair || (await this.sample(pair[0].map((x, i) => (x + pair[1][i]) / 2)))) return;
    }
  }

  private hasHalved({ finding }: Found): boolean {
    return costOf(this.best?.finding.values ?? [], this.aim) < costOf(finding.values, this.aim) / 4;
  }

  /** Samples one of the ways along the axes that has no sample yet. False if there is none. */
  private async poll(centre: Found, radius: number): Promise<boolean> {
    const [open] = openPolls(centre.at, radius, this.taken);
    if (!open || this.isHit) return false;
    await this.sample(open, this.pollsAfter(open, centre, radius));
    return true;
  }

  /** Those at this radius and the next that are left once a point is taken. */
  private pollsAfter(point: Vector, { at }: Found, radius: number): Vector[] {
    const taken = [...this.taken, point];
    return [...new Set([radius, shrunk(radius)])].flatMap((reach) => openPolls(at, reach, taken));
  }

  private get taken(): Vector[] {
    return this.samples.map(({ at }) => at);
  }
}
