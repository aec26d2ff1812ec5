import type { Stage } from "../../fem/ramp";
import { conditionsIn, type FlowProblem } from "../../problem/problem";
import type { Diagnosis } from "../../result";
import type { Regime } from "../piece";

export const CANNOT_START: Diagnosis = {
  cause: "No shape of the free surface was found near the one drawn, even for slow Newtonian flow.",
  advice:
    "Draw the jet about as the fluid will leave the die. It must run along x, and stay clear of the axis and of other boundaries.",
};

const FOLDS = "The free surface moves along y only, and cannot follow a jet that overhangs, closes up or breaks.";

/** Why continuation or a step in time lost the surface, unless inertia, heat or the viscosity is the more likely cause. */
export function whyLost(problem: FlowProblem, stage: Stage, regime: Regime): Diagnosis | undefined {
  if (stage.shift > 0.5 && problem.fluid.modes.length === 0) return undefined;
  const isDrawn = conditionsIn(problem).some(({ takeUpSpeed }) => takeUpSpeed);
  if (problem.fluid.modes.length > 0)
    return {
      cause: `Most likely the polymer's stress outgrows the mesh at the lip, or the jet leaves it too steeply. ${FOLDS}`,
      advice: `Lower the ${isDrawn ? "take-up speed or the " : ""}flow rate, give the wall some slip, try a larger mesh.cornerSize, or choose a model that thins more.`,
    };
  if (regime === "steady" && (stage.reynolds > 100 || !problem.fluid.viscous.model.constantViscosity)) return undefined;
  return {
    cause: FOLDS,
    advice: `Shorten the jet${isDrawn ? ", lower the take-up speed" : ""}, or lessen the surface tension or gravity against the flow.`,
  };
}
