import { backwardWeights } from "../../numerics/marching";
import type { Conditions } from "./wall";

/**
 * The layer at one x, in Crocco's variables: the shear stress is ν U G/l as a function of t = u/U.
 * Node 0 is the wall, and the last node the edge, where G = 0.
 */
export interface Section extends Conditions {
  t: Float64Array;
  G: Float64Array;
}

/** The change of Y = G² along the wall, Y_x = now G² + past, at each node. Y is nearly linear near separation. */
export interface Rate {
  now: number;
  past: Float64Array;
}

/** Each march hands its accepted sections to this. It answers whether the march may go on. */
export type Recorder = (section: Section, isStation: boolean) => boolean;

export type Ending =
  { is: "complete" | "unstarted" | "exhausted" } | { is: "separated"; x: number } | { is: "stuck"; at: Conditions };

export interface Outcome {
  ending: Ending;
  iterations: number;
  /** The first x at which the steps were too long for the flow. */
  unresolvedAt?: number;
}

/** A step this much longer than the one before forgets the older section. */
const LARGEST_RATIO = 2.5;

/** Of a similar solution. */
export const noRate = (nodes: number): Rate => ({ now: 0, past: new Float64Array(nodes) });

/** (17) The backward difference at x, over three sections, or two if there is no `older`. */
export function rateAt(x: number, last: Section, older?: Section): Rate {
  const h = x - last.x;
  const h0 = older && h <= LARGEST_RATIO * (last.x - older.x) ? last.x - older.x : Infinity;
  const weights = backwardWeights(h, h0);
  const before = (older ?? last).G;
  return { now: weights.now, past: last.G.map((g, j) => weights.last * g * g + weights.older * before[j] ** 2) };
}

/** (14–16) The integrals over t of (1 − t)/G, t (1 − t)/G and t (1 − t²)/G, by the midpoint rule. */
export function scaledThicknesses({ t, G }: Section): { displacement: number; momentum: number; energy: number } {
  const sums = { displacement: 0, momentum: 0, energy: 0 };
  for (let j = 1; j < t.length; j++) {
    const middle = (t[j - 1] + t[j]) / 2;
    const deficit = ((1 - middle) * 2 * (t[j] - t[j - 1])) / (G[j - 1] + G[j]);
    sums.displacement += deficit;
    sums.momentum += middle * deficit;
    sums.energy += middle * (1 + middle) * deficit;
  }
  return sums;
}

/** The heights z = l ∫ dt/G at which u/U takes the rising `ratios`, all below 1. */
export function heightsAt({ t, G, l }: Section, ratios: Float64Array): Float64Array {
  let [j, below] = [0, 0];
  return ratios.map((ratio) => {
    for (; t[j + 1] <= ratio; j++) below += (2 * (t[j + 1] - t[j])) / (G[j] + G[j + 1]);
    const here = G[j] + ((ratio - t[j]) / (t[j + 1] - t[j])) * (G[j + 1] - G[j]);
    return l * (below + (2 * (ratio - t[j])) / (G[j] + here));
  });
}
