import { stepTowards } from "../../numerics/marching";
import { evenlySpaced } from "../../numerics/sequences";
import { DoubleField } from "./double-field";
import type { BoundaryLayerCase } from "./schema";
import { noRate, rateAt, type Ending, type Outcome, type Recorder, type Section } from "./section";
import type { Conditions, Wall } from "./wall";

/** Passes times intervals in a whole march. */
const WORK_LIMIT = 2e9;
/** A step is divided if its `bend` exceeds this. Equal steps bring a warning from `ROUGH_BEND` on. */
const LARGEST_BEND = 0.01;
const ROUGH_BEND = 0.05;
/** The wall G² against which a smaller one is measured, or steps would vanish at separation. */
const SMALL_SHEAR = 0.03;
/** The passes of a step grow like √(x/h), which sets the shortest step. */
const SHORTEST_SHARE_OF_X = 1e-4;
const SHORTEST_SHARE_OF_STEP = 1e-4;
/** Mills takes this many steps across a slot. */
const STEPS_IN_SLOT = 20;
/** Behind a jump the shear goes like the cube root of the distance, so this many steps bend at any length. */
const STEPS_BEHIND_JUMP = 10;
/** Separation is believed if it is foreseen within this many of the longest steps. */
const FORESIGHT = 5;
/** Where a step is probed. No period of the data fits an irrational share. */
const GOLDEN = (3 - Math.sqrt(5)) / 2;

const slopeOf = (last: Section, older?: Section): number =>
  older ? (last.G[0] ** 2 - older.G[0] ** 2) / (last.x - older.x) : 0;

/**
 * How far a step is from straight, which is of order h² like its error: the wall G² against the line through the two
 * sections before, and P and W inside the step against their chords, which shows what the step would pass over.
 */
function bend(wall: Wall, next: Section, last: Section, older?: Section): number {
  const h = next.x - last.x;
  const [before, after] = [last.G[0] ** 2, next.G[0] ** 2];
  const scale = Math.max(before, after, SMALL_SHEAR);
  const [first, inside] = [1e-3, GOLDEN].map((share) => wall.conditionsAt(last.x + share * h, share * h));
  const offChord = (name: "P" | "W"): number =>
    Math.abs(inside[name] - first[name] - GOLDEN * (next[name] - first[name]));
  const inData = offChord("P") / Math.max(1, scale) + offChord("W") / Math.max(1, Math.sqrt(scale));
  return Math.max(Math.abs(after - before - h * slopeOf(last, older)) / scale, inData || 0);
}

/** The iteration fails short of separation, which is then put where the line through the last wall G² reaches zero. */
function afterFailure(
  at: Conditions,
  last: Section,
  older: Section | undefined,
  step: number,
  largestShear: number,
): Ending {
  const ahead = -(last.G[0] ** 2) / slopeOf(last, older);
  // Behind a slot the shear falls steeply too, but only a rising pressure or blowing can take it to zero.
  const isBelieved = ahead > 0 && ahead <= FORESIGHT * step && (at.P < 0 || at.W < 0) && last.G[0] < largestShear;
  return isBelieved ? { is: "separated", x: last.x + ahead } : { is: "stuck", at };
}

/** Marches with the fewest equal steps between landing points, and divides those in which the flow changes fast. */
export function marchByDoubleField(input: BoundaryLayerCase, wall: Wall, record: Recorder): Outcome {
  const { length, intervals = 128, step = length / 50, stepControl } = input;
  const solver = new DoubleField(intervals, input.aitken);
  let unresolvedAt: number | undefined;
  const end = (ending: Ending): Outcome => ({ ending, iterations: solver.iterations, unresolvedAt });

  const guess = solver.s.map((s) => s * s);
  const similar = solver.solve(wall.start, guess, noRate(guess.length), 0);
  if (!similar) return end({ is: "unstarted" });

  let last: Section = { ...similar, x: 0 };
  let older: Section | undefined;
  let [h, roughSteps] = [step, 0];
  for (const landing of wall.landings) {
    const stretch = landing.x - last.x;
    for (const target of evenlySpaced(last.x, landing.x, Math.max(1, Math.ceil(stretch / step - 1e-9))).subarray(1))
      while (last.x < target) {
        if (solver.iterations * intervals > WORK_LIMIT) return end({ is: "exhausted" });
        const affordable = Math.max(SHORTEST_SHARE_OF_X * last.x, SHORTEST_SHARE_OF_STEP * step);
        const shortest = Math.min(affordable, Math.max(stretch / STEPS_IN_SLOT, affordable / STEPS_IN_SLOT));
        const x = stepControl ? stepTowards(target, last.x, Math.max(h, shortest)) : target;
        const taken = x - last.x;
        const at = wall.conditionsAt(x, taken);
        const next = solver.solve(at, last.G, rateAt(x, last, older), taken);
        const error = next ? bend(wall, next, last, older) : Infinity;
        h = taken * Math.max(0.25, Math.min(2, 0.8 * Math.sqrt(LARGEST_BEND / error)));
        if (stepControl && error > LARGEST_BEND && taken > 1.01 * shortest) continue;
        // With short steps the iteration gets close to its bound, G² = −2 P/N.
        const nearBound = stepControl ? Math.sqrt(SMALL_SHEAR + (8 * Math.abs(at.P)) / intervals) : Infinity;
        if (!next) return end(afterFailure(at, last, older, step, nearBound));

        roughSteps = error > ROUGH_BEND ? roughSteps + 1 : 0;
        if (roughSteps > (stepControl ? STEPS_BEHIND_JUMP : 0)) unresolvedAt ??= x;
        if (!record(next, landing.isStation && x === landing.x)) return end({ is: "exhausted" });
        [older, last] = [last, next];
      }
    if (landing.isBreak) older = undefined;
  }
  return end({ is: "complete" });
}
