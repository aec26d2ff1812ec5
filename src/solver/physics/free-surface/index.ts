import type { Ramp, Stage } from "../../fem/ramp";
import type { FlowProblem } from "../../problem/problem";
import { formatNumber } from "../../units";
import type { Physics, Piece } from "../piece";
import { checkJets } from "./check";
import { CANNOT_START, whyLost } from "./diagnosis";
import { freeSurfaceTerms } from "./terms";
import { JetValues, takeUpRamp, tensionRamp } from "./values";
import { jetWarnings } from "./warnings";

/** Tension rises from 0, and a take-up from the die's mean speed by equal factors. */
function rampsOf({ boundaries, condition, units }: FlowProblem): Record<"tensions" | "takeUps", Ramp[]> {
  const names = [...boundaries.keys()];
  return {
    tensions: names
      .filter((name) => condition(name).isFree)
      .map((name) => ({
        name: tensionRamp(name),
        at: (fraction) => (fraction * (condition(name).surfaceTension ?? 0)) / (units.viscosity * units.velocity),
        floor: 2,
        // Once tension rules, the swell follows its reciprocal.
        bend: (from, to) => (from + 1) / (to + 1),
      })),
    takeUps: names.flatMap((name) => {
      const { takeUpSpeed } = condition(name);
      if (!takeUpSpeed) return [];
      return { name: takeUpRamp(name), at: (fraction) => (takeUpSpeed / units.velocity) ** fraction, floor: 0.1 };
    }),
  };
}

function jetPiece(problem: FlowProblem): Piece | undefined {
  const { tensions, takeUps } = rampsOf(problem);
  if (tensions.length === 0) return undefined;
  const along = (stage: Stage, ramps: readonly Ramp[], symbol: string): string[] =>
    ramps
      .filter(({ at }) => at(0) !== at(1))
      .slice(0, 1)
      .map(({ name, at }) => `${symbol} ${formatNumber(stage[name], 3)} of ${formatNumber(at(1), 3)}`);
  return {
    terms: freeSurfaceTerms(problem.input.axisymmetric, problem.fluid.modes.length > 0),
    ramps: [...tensions, ...takeUps],
    parameters: () => ({}),
    boundaryValues: ([{ mesh }]) => new JetValues(problem, mesh),
    report: () => ({}),
    // Solved alone, the cells at a lip can settle on a false solution, with a spike in the surface.
    solvesCornersApart: false,
    warnings: (state) => jetWarnings(problem, state),
    progress: (stage) => [...along(stage, takeUps, "a draw ratio of"), ...along(stage, tensions, "1/Ca =")],
    diagnose: (stage, regime) => whyLost(problem, stage, regime),
    cannotStart: CANNOT_START,
  };
}

/** The sides of jets, found with the flow. */
export const freeSurface: Physics = { check: checkJets, piece: jetPiece };
