import { InputError } from "../../errors";
import { freeStretches, jetsOf, type FreeStretch } from "../../problem/jets";
import { conditionsIn, isOnAxis, type FlowProblem } from "../../problem/problem";
import type { Segment } from "../../problem/segments";

/** Of a free surface as drawn, against the x axis. */
const STEEPEST_DEGREES = 60;

/** Why the engine cannot follow a free stretch, if it cannot. It moves nodes along y, and finds each from upstream. */
function faultOf(problem: FlowProblem, { edges, before, after }: FreeStretch<Segment>): string | undefined {
  const sides = [before?.at(-1), after?.[0]].filter((side) => side !== undefined);
  const ends = sides.filter(({ boundary }) => problem.condition(boundary).endsJet);
  const lips = sides.filter(({ boundary, from, to }) => {
    const { isSolid, inflow } = problem.condition(boundary);
    return (isSolid || inflow) && !isOnAxis(problem, [from[1], to[1]]);
  });
  if (ends.length !== 1 || lips.length !== 1)
    return "a free surface must run from a lip, where it leaves a wall or an inflow, to an outflow or a take-up. Drops, bubbles, pools and surfaces that meet a wall again cannot be followed.";
  if (edges.some(({ from, to }) => isOnAxis(problem, [from[1], to[1]]))) return "the axis cannot be a free surface.";

  const heading = Math.sign(edges[0].to[0] - edges[0].from[0]);
  const slope = ({ from, to }: Segment): number => Math.atan2(Math.abs(to[1] - from[1]), heading * (to[0] - from[0]));
  if (edges.some((edge) => slope(edge) > (STEEPEST_DEGREES * Math.PI) / 180))
    return `a free surface moves along y only, so draw the jet along x, nowhere steeper than ${STEEPEST_DEGREES}°.`;
  return undefined;
}

function checkEnds({ loops, boundaries, condition }: FlowProblem): void {
  const ends = new Set(jetsOf(loops, condition).flatMap(({ end }) => end));
  for (const [name, segments] of boundaries) {
    if (!condition(name).endsJet) continue;
    const refuse = (problem: string): never => {
      throw new InputError(problem, `boundaries.${name}`);
    };
    if (!segments.every((segment) => ends.has(segment)))
      refuse(
        "the end of a jet must meet a free surface. Give any other outlet a name of its own, and make it an outflow.",
      );
    if (segments.some(({ from, to }) => Math.abs(to[0] - from[0]) > 1e-6 * Math.abs(to[1] - from[1])))
      refuse("the end of a jet must be a straight cut along y.");
  }
}

/** Throws an `InputError` for a free surface that the engine cannot follow. */
export function checkJets(problem: FlowProblem): void {
  const { loops, condition, drives, input } = problem;
  const [{ entering, leaving, wallSpeed }] = drives;
  const stretches = freeStretches(loops, condition);
  for (const stretch of stretches) {
    const fault = faultOf(problem, stretch);
    if (fault) throw new InputError(fault, `boundaries.${stretch.edges[0].boundary}`);
  }
  checkEnds(problem);
  const isPushed = conditionsIn(problem).some(({ pressure }) => pressure && pressure(0) > 0);
  const isFed = entering > leaving || (leaving === 0 && (wallSpeed > 0 || isPushed));
  if (stretches.length > 0 && !isFed && !input.time)
    throw new InputError(
      "a free surface takes its shape from the flow along it, but nothing feeds the jet. Give an inlet a flow or a pressure above 0.",
      "boundaries",
    );
}
