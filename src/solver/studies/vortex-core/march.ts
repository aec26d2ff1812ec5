import { landingPoints, stepTowards } from "../../numerics/marching";
import { largestMagnitude } from "../../numerics/sequences";
import { SectionSolver } from "./equations";
import { HallSolver } from "./hall";
import type { Problem } from "./problem";
import { stepLimit, type VortexCase } from "./schema";
import { profileOf, wallShear, type Profile, type Section, type Stepper } from "./section";

/** As shares of the whole way. */
const FIRST_STEP = 1e-6;
const SMALLEST_STEP = 1e-8;
/** The relative change that a step aims at. Twice as much is refused. */
const TARGET_CHANGE = 0.005;

export type Ending =
  | { is: "complete" | "unstarted" | "exhausted" }
  | { is: "separated" | "breakdown" | "unsettled"; x: number }
  | { is: "jump"; x: number; path: string };

export interface Stop {
  x: number;
  isStation: boolean;
}

export type Recorder = (profile: Profile, isStation: boolean) => void;

interface Outcome {
  ending: Ending;
  iterations: number;
  /** The largest relative change in a step. */
  largestChange: number;
}

const stepperFor = ({ solver }: VortexCase, problem: Problem): Stepper =>
  solver === "hall" ? new HallSolver(problem) : new SectionSolver(problem);

/** The largest relative change of the radius or of a velocity. */
function changeBetween(old: Profile, next: Profile): number {
  const floor = 0.1 * largestMagnitude(old.u);
  const moved = (j: number): number => Math.max(Math.abs(next.u[j] - old.u[j]), Math.abs(next.v[j] - old.v[j]));
  return old.u.reduce((worst, u, j) => Math.max(worst, moved(j) / (u + floor)), Math.abs(next.r[1] / old.r[1] - 1));
}

/** Where, within a step, the flow first turns back on the wall or inside. */
function reversal({ hasWall, viscosity }: Problem, old: Profile, next: Profile): Ending | undefined {
  const zero = (before: number, after: number): number =>
    after > 0 ? Infinity : old.x + (before > 0 ? before / (before - after) : 0) * (next.x - old.x);
  const onWall = hasWall ? zero(wallShear(old, viscosity), wallShear(next, viscosity)) : Infinity;
  if (onWall < Infinity) return { is: "separated", x: onWall };
  const fluid = next.u.subarray(0, hasWall ? -1 : undefined);
  const inside = fluid.reduce((first, u, j) => Math.min(first, zero(old.u[j], u)), Infinity);
  return inside < Infinity ? { is: "breakdown", x: inside } : undefined;
}

/** Why no step is short enough. Viscous breakdown shows itself so: gradients grow infinite while the axis still flows. */
function stall({ solver }: VortexCase, problem: Problem, last: Profile, failedAt: number): Ending {
  const { given, scales, hasWall, viscosity, start } = problem;
  const { x, r, psi } = last;
  const jump = given.find(
    ({ at, unknown }) => Math.abs(at(failedAt) - at(x)) > TARGET_CHANGE * Math.max(scales[unknown], Math.abs(at(x))),
  );
  if (jump) return { is: "jump", x, path: jump.path };
  // Successive substitution fails before the equations do, so its failure proves nothing.
  if (solver === "hall") return { is: "unsettled", x };
  if (x === start.x) return { is: "unstarted" };
  const n = r.length - 1;
  const poiseuilleShear = (8 * viscosity * psi[n]) / r[n] ** 3;
  return { is: hasWall && wallShear(last, viscosity) < 0.1 * poiseuilleShear ? "separated" : "breakdown", x };
}

/** Marches with steps that follow the change of the flow. */
export function march(input: VortexCase, problem: Problem, record: Recorder): Outcome {
  const { start, end, stepControl } = input;
  const { step = (end - start) / 200 } = input;
  const smallest = SMALLEST_STEP * (end - start);
  const solver = stepperFor(input, problem);
  let largestChange = 0;
  const finish = (ending: Ending): Outcome => ({ ending, iterations: solver.iterations, largestChange });

  let [last, profile] = [problem.start, profileOf(problem.start)];
  let older: Section | undefined;
  let [h, stepsLeft] = [stepControl ? FIRST_STEP * (end - start) : step, stepLimit(input.intervals)];
  record(profile, true);
  for (const landing of landingPoints(input.stations, start, end, smallest))
    while (last.x < landing) {
      const x = stepTowards(landing, last.x, h);
      const taken = x - last.x;
      const next = solver.advance(x, last, older);
      const nextProfile = next && profileOf(next);
      const change = nextProfile ? changeBetween(profile, nextProfile) : Infinity;
      if (!next || !nextProfile || (stepControl && change > 2 * TARGET_CHANGE)) {
        h = taken / 4;
        if (h < smallest) return finish(stall(input, problem, profile, x));
        continue;
      }
      const early = reversal(problem, profile, nextProfile);
      if (early || stepsLeft-- === 0) return finish(early ?? { is: "exhausted" });
      record(nextProfile, x === landing);
      [older, last, profile] = [last, next, nextProfile];
      largestChange = Math.max(largestChange, change);
      h = stepControl ? Math.max(smallest, Math.min(step, taken * Math.min(1.2, TARGET_CHANGE / change))) : step;
    }
  return finish({ is: "complete" });
}

/** Follows the `stops` of an earlier march in steps of half the size. False if it cannot get to the last. */
export function retrace(input: VortexCase, problem: Problem, stops: readonly Stop[], record: Recorder): boolean {
  const solver = stepperFor(input, problem);
  let [last, profile] = [problem.start, profileOf(problem.start)];
  let older: Section | undefined;
  record(profile, true);
  for (const stop of stops.slice(1)) {
    for (const x of [(last.x + stop.x) / 2, stop.x]) {
      const next = solver.advance(x, last, older);
      if (!next || reversal(problem, profile, profileOf(next))) return false;
      [older, last, profile] = [last, next, profileOf(next)];
    }
    record(profile, stop.isStation);
  }
  return true;
}
