import { stepTowards } from "../../numerics/marching";
import { evenlySpaced } from "../../numerics/sequences";
import { Tridiagonal } from "../../numerics/tridiagonal";
import type { BoundaryLayerCase } from "./schema";
import { noRate, rateAt, type Ending, type Outcome, type Rate, type Recorder, type Section } from "./section";
import { areUsable, type Conditions, type Wall } from "./wall";

const TOLERANCE = 1e-8;
const ITERATIONS = { start: 100, step: 12 };
/** The relative change of the wall shear that a step aims at. Twice as much is refused. */
const TARGET_CHANGE = 0.01;
/** Wall values of G: the first is separation, and below the second a failure to go on is read as separation. */
const VANISHED = 1e-6;
const NEARLY_VANISHED = 0.05;

/**
 * Finite volumes in t for Crocco's equation (1), with J = −W at the wall and G = 0 at the edge:
 *
 *     J_t + t Q = 0,     J = G_t + 2 P (1 − t²)/G,     Q = (1 + P)/G − x (G²)_x/G³
 */
class CroccoSolver {
  iterations = 0;
  private readonly jacobian: Tridiagonal;
  private readonly update: Float64Array;

  constructor(private readonly t: Float64Array) {
    this.jacobian = new Tridiagonal(t.length - 1);
    this.update = new Float64Array(t.length - 1);
  }

  solve(conditions: Conditions, guess: Float64Array, rate: Rate, limit: number): Section | undefined {
    if (!areUsable(conditions)) return undefined;
    const { update, t } = this;
    const G = guess.slice();
    for (let iteration = 0; iteration < limit; iteration++) {
      this.iterations++;
      this.linearise(conditions, G, rate);
      this.jacobian.solve(update);
      let [largest, deepest] = [0, 0];
      for (let j = 0; j < update.length; j++) {
        largest = Math.max(largest, Math.abs(update[j] / G[j]));
        deepest = Math.max(deepest, -update[j] / G[j]);
      }
      if (!(largest < Infinity)) break;
      const damping = Math.min(1, 0.5 / deepest); // no G falls below half its value
      for (let j = 0; j < update.length; j++) G[j] += damping * update[j];
      if (largest < TOLERANCE) return { ...conditions, t, G };
    }
    return undefined;
  }

  /** Fills the Jacobian, and `update` with minus the residual. */
  private linearise({ x, P, W }: Conditions, G: Float64Array, { now, past }: Rate): void {
    const { t, jacobian, update } = this;
    // J on the face below node j, and its derivatives with respect to the nodes under and over that face.
    let [flux, byUnder, byOver] = [-W, 0, 0];
    for (let j = 0; j < update.length; j++) {
      const width = t[j + 1] - t[j];
      const mean = (G[j] + G[j + 1]) / 2;
      const drive = (2 * P * (1 - ((t[j] + t[j + 1]) / 2) ** 2)) / mean;
      const nextFlux = (G[j + 1] - G[j]) / width + drive;
      const byEither = -drive / (2 * mean);

      const volume = j && (t[j] * (t[j + 1] - t[j - 1])) / 2;
      const local = (1 + P - x * now) / G[j];
      const inherited = (-x * past[j]) / (G[j] * G[j] * G[j]);
      update[j] = flux - nextFlux - volume * (local + inherited);
      const diagonal = byEither - 1 / width - byOver - (volume * (local + 3 * inherited)) / G[j];
      jacobian.setRow(j, -byUnder, diagonal, byEither + 1 / width);
      flux = nextFlux;
      byUnder = byEither - 1 / width;
      byOver = byEither + 1 / width;
    }
  }
}

/** Marches with steps that follow the wall shear, on a grid that is fine at the wall and at the edge. */
export function marchByNewton(input: BoundaryLayerCase, wall: Wall, record: Recorder): Outcome {
  const { length, intervals = 400, step = length / 500 } = input;
  const t = evenlySpaced(0, Math.PI / 2, intervals).map((angle) => Math.sin(angle) ** 2);
  const solver = new CroccoSolver(t);
  const end = (ending: Ending): Outcome => ({ ending, iterations: solver.iterations });

  const { x: smallest, P, W } = wall.start;
  const guess = t.map((ratio) => (1 - ratio) * (1 + Math.max(W, 0) + Math.sqrt(Math.max(P, 0))));
  let last = solver.solve(wall.start, guess, noRate(t.length), ITERATIONS.start);
  if (!last) return end({ is: "unstarted" });

  let older: Section | undefined;
  let h = smallest;
  for (const landing of wall.landings) {
    while (last.x < landing.x) {
      const x = stepTowards(landing.x, last.x, h);
      const taken = x - last.x;
      const at = wall.conditionsAt(x, taken);
      const next = solver.solve(at, last.G, rateAt(x, last, older), ITERATIONS.step);
      const change = next ? Math.abs(next.G[0] / last.G[0] - 1) : Infinity;
      if (change > 2 * TARGET_CHANGE && taken > 2 * smallest) {
        h = taken / 4;
        continue;
      }
      if (!next) return end(last.G[0] < NEARLY_VANISHED ? { is: "separated", x: last.x } : { is: "stuck", at });
      if (!record(next, landing.isStation && x === landing.x)) return end({ is: "exhausted" });
      if (next.G[0] < VANISHED) return end({ is: "separated", x });
      older = last;
      last = next;
      h = Math.max(smallest, Math.min(step, taken * Math.min(1.2, TARGET_CHANGE / change)));
    }
    if (landing.isBreak) [older, h] = [undefined, smallest];
  }
  return end({ is: "complete" });
}
