import { InputError } from "../../errors";
import type { FlowCase } from "../../problem/case";
import { conditionsIn, flowProblem } from "../../problem/problem";
import { throatScales } from "../../problem/throat";
import type { Reliance, RunContext } from "../../study";
import { METHODS } from "./methods";

/** Well below the first bifurcation of any channel, which for one that opens into a half plane is near 10. */
const CREEPING_REYNOLDS = 1;

/** A run in time starts from rest, unless it leaves a steady flow. */
const startsAfresh = ({ method, time, stability }: FlowCase): boolean =>
  !METHODS[method.name].startsWarm || (time !== undefined && !stability);

/**
 * Creeping flow in a fixed shape, of a fluid whose stress rises with its rate, minimises a convex functional. Elasticity,
 * heat, a free surface and inertia can each give a second solution, and a design or an onset can lead to any of them.
 */
function hasOneSolution(input: FlowCase, { importedMesh }: RunContext): boolean {
  if (input.thermal || input.stability || input.design) return false;
  try {
    const problem = flowProblem(input, importedMesh);
    if (problem.fluid.modes.length > 0 || conditionsIn(problem).some(({ isFree }) => isFree)) return false;
    return Math.max(problem.scales.reynolds, throatScales(problem).reynolds) <= CREEPING_REYNOLDS;
  } catch (error) {
    // The solve of that point says what is wrong with it.
    if (error instanceof InputError) return false;
    throw error;
  }
}

const meshKeyOf = ({ geometry, mesh }: FlowCase): string => JSON.stringify([geometry, mesh]);

export function relianceOf(inputs: readonly FlowCase[], context: RunContext): Reliance {
  if (inputs.every(startsAfresh)) return "nothing";
  if (!inputs.every((input) => hasOneSolution(input, context))) return "branch";
  const meshKeys = inputs.map(meshKeyOf);
  return meshKeys.some((key, k) => key === meshKeys[k - 1]) ? "factors" : "start";
}
