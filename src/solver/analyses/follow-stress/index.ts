import { isPolymer } from "../../rheology/constitution";
import type { Analysis } from "../analysis";

/** Fits the mesh to a polymer's strands of stress, and warns of those that it does not resolve. */
export const followStress: Analysis = {
  fields: {},
  isAsked: ({ fluid }) => isPolymer(fluid),
  async run(problem, context, solve) {
    if (problem.fluid.modes.length === 0 || problem.scales.still) return solve(problem, context);
    return (await import("./follow")).solveFollowing(problem, context, solve);
  },
};
