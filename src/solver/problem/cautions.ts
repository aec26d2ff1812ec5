import { bandingWarning } from "../rheology/banding";
import { hasConstantViscosity } from "../rheology/constitution";
import { formatNumber, inText } from "../units";
import type { FlowProblem } from "./problem";
import { throatScales } from "./throat";

/** Beyond these, in the throat, a steady flow round a corner or a body is seldom found. */
const HIGHEST_REYNOLDS = 20_000;
const HIGHEST_WEISSENBERG = { constantViscosity: 30, thinning: 1000 };

/** The shear rate at the wall of a channel, in U/L. */
const WALL_RATE = 3;

/** Why a case is unlikely to converge, if it is. It needs no mesh, so it can be said before the run. */
export function cautionOf(problem: FlowProblem): string | undefined {
  const { fluid, input } = problem;
  const { velocity, length, reynolds, weissenberg } = throatScales(problem);
  const limit = HIGHEST_WEISSENBERG[hasConstantViscosity(fluid) ? "constantViscosity" : "thinning"];
  const [name, value] = weissenberg > limit ? ["Wi", weissenberg] : ["Re", reynolds];
  if (!(weissenberg > limit || reynolds > HIGHEST_REYNOLDS))
    return bandingWarning(fluid, (WALL_RATE * velocity.value) / length.value, input.units);
  const speed = `${velocity.meaning} is ${inText(velocity.value, "m/s", input.units)}`;
  return `${name} is ${formatNumber(value, 3)} in the throat, where ${speed}. Few flows converge so far: check the velocity or flow rate that drives it, and its units.`;
}
