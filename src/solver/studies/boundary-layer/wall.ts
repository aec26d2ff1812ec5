import { InputError } from "../../errors";
import { evaluatorOf, requireCoverage, type FunctionSource } from "../../numerics/function-field";
import { landingPoints } from "../../numerics/marching";
import { brief } from "../../reporting";
import { OUTER_VELOCITY, SUCTION, type BoundaryLayerCase } from "./schema";

/** The march starts at this fraction of the length, which is also its smallest step. */
const START = 1e-9;
/** The corners of a longer table of suction are only landed on: a restart at each would cost some eighty steps. */
const RESTARTING_ROWS = 200;

/** What the outer flow and the wall impose at one x. */
export interface Conditions {
  x: number;
  U: number;
  suction: number;
  /** The scale of height, √(2 ν x/U). */
  l: number;
  /** The pressure gradient, x U′/U. */
  P: number;
  /** The scaled suction, suction l/ν. */
  W: number;
}

export interface Landing {
  x: number;
  isBreak: boolean;
  isStation: boolean;
}

export interface Wall {
  start: Conditions;
  landings: Landing[];
  /** At the end of a step h, from the upstream side, so that a jump belongs to the next step. */
  conditionsAt(x: number, h: number): Conditions;
}

export const areUsable = ({ U, P, W }: Conditions): boolean => U > 0 && Number.isFinite(U + P + W);

/** Whether U changed over a step by clearly more than its slopes at the two ends account for. */
export function velocityJumps(before: Conditions, after: Conditions): boolean {
  const stretch = Math.log(after.x / before.x);
  const unexplained = Math.log(after.U / before.U) - (stretch * (before.P + after.P)) / 2;
  return Math.abs(unexplained) > 0.002 + stretch * Math.abs(after.P - before.P);
}

function cornersOf(suction: FunctionSource): { corners: number[]; restarts: number[] } {
  const corners = Array.isArray(suction) ? suction.map(([x]) => x) : [];
  const jumps = corners.filter((x, row) => x === corners[row + 1]);
  return { corners, restarts: corners.length > RESTARTING_ROWS ? jumps : corners };
}

function landingsOf({ length, stations, breaks, suction }: BoundaryLayerCase): Landing[] {
  const gap = START * length;
  const { corners, restarts } = cornersOf(suction);
  const [allBreaks, allStations] = [
    [...breaks, ...restarts],
    [...stations, length],
  ];
  const points = landingPoints([...stations, ...breaks, ...corners], gap, length, gap);
  return points.map((point) => {
    const isHere = (x: number): boolean => Math.abs(x - point) <= gap;
    const jump = allBreaks.find(isHere);
    return { x: jump ?? point, isBreak: jump !== undefined, isStation: allStations.some(isHere) };
  });
}

export function wallOf(input: BoundaryLayerCase): Wall {
  const { length, viscosity } = input;
  requireCoverage(input.outerVelocity, 0, length, "outerVelocity");
  requireCoverage(input.suction, 0, length, "suction");
  const velocityAt = evaluatorOf(input.outerVelocity, OUTER_VELOCITY);
  const suctionAt = evaluatorOf(input.suction, SUCTION);

  function conditionsAt(x: number, h: number): Conditions {
    const [before, spacing] = [x * (1 - 1e-12), Math.min(1e-4 * x, h / 4)];
    const [U, suction] = [velocityAt(before), suctionAt(before)];
    const slope = (3 * U - 4 * velocityAt(before - spacing) + velocityAt(before - 2 * spacing)) / (2 * spacing);
    const l = Math.sqrt((2 * viscosity * x) / U);
    return { x, U, suction, l, P: (x * slope) / U, W: (suction * l) / viscosity };
  }

  const start = conditionsAt(START * length, Infinity);
  if (!Number.isFinite(start.suction)) throw new InputError("has no finite value just after x = 0.", "suction");
  if (!areUsable(start))
    throw new InputError(`must be positive just after x = 0, but is ${brief(start.U)} there.`, "outerVelocity");
  return { start, landings: landingsOf(input), conditionsAt };
}
