import { integrateEdges, outwardVelocity, type BoundaryEdge } from "../../fem/boundary";
import type { Point } from "../../geometry/vector";
import type { FlowProblem } from "../../problem/problem";
import { landOf } from "../../results/jets";
import { hasConstantViscosity } from "../../rheology/constitution";
import { foundJets, type FoundJet } from "../../solution/jets";
import type { FlowState } from "../../solution/state";
import { formatNumber } from "../../units";

/** In heights of the die: halfway along a shorter land, the flow is not developed. */
const LEAST_LAND = 6;
/** The flow that may cross a surface, as a part of the jet's. */
const LEAK = 2e-3;
/** The change of a free jet's thickness over its last third, beyond which it has not settled. */
const UNSETTLED = 3e-3;
/** The product of the slopes up and down on either side of a vertex. */
const SPIKE = 1;

function leak({ input }: FlowProblem, { mesh, fields }: FlowState, { end, surfaces }: FoundJet): string | undefined {
  const rate = (edges: BoundaryEdge[]): number =>
    integrateEdges(mesh, edges, input.axisymmetric, outwardVelocity(fields));
  const share = Math.max(...surfaces.map(({ edges }) => Math.abs(rate(edges) / rate(end))));
  if (!(share > LEAK)) return undefined;
  return `${formatNumber(100 * share, 2)} % of the flow crosses the free surface, which the mesh does not resolve. Lower mesh.cornerSize, or choose a finer mesh.`;
}

/** Gravity and a take-up go on thinning a jet, whose length is then part of the problem. */
function unsettled({ condition, input }: FlowProblem, { end, thickness }: FoundJet): string | undefined {
  if (condition(end[0].boundary).takeUpSpeed || (input.fluid.density > 0 && input.gravity?.some(Boolean)))
    return undefined;
  const change = Math.abs(thickness(2 / 3) / thickness(1) - 1);
  if (!(change > UNSETTLED)) return undefined;
  return `The jet's thickness still changes by ${formatNumber(100 * change, 2)} % over its last third. For the final swell, make the jet longer.`;
}

/** The discrete equations have false solutions with one vertex far out of line. `points` has the middle nodes too. */
export function hasSpike(points: readonly Point[]): boolean {
  const vertices = points.filter((_, k) => k % 2 === 0);
  const slopes = vertices.slice(1).map(([x, y], k) => (y - vertices[k][1]) / (x - vertices[k][0]));
  return slopes.some((slope, k) => k > 0 && slope * slopes[k - 1] < -SPIKE);
}

const spike = ({ surfaces }: FoundJet): string | undefined =>
  surfaces.some(({ points }) => hasSpike(points))
    ? "The free surface has a spike, which is a fault of the mesh and can change the swell by several per cent. Run again with another mesh.cornerSize."
    : undefined;

function unboundedLip({ fluid }: FlowProblem, { surfaces }: FoundJet): string | undefined {
  const isUnbounded = fluid.modes.length > 0 && hasConstantViscosity(fluid) && !fluid.modes[0].model.positive;
  if (!isUnbounded || !surfaces.some(({ source }) => source.isSolid)) return undefined;
  return "The swell of an Oldroyd-B or UCM fluid is not mesh-converged: it rises each time that the lip is refined, by several per cent at Wi = 1. Giesekus and PTT fluids do converge.";
}

function shortLand(problem: FlowProblem): string | undefined {
  const land = landOf(problem);
  if (!land || land.length > (LEAST_LAND - 1e-9) * land.height) return undefined;
  return `exitCorrection is only rough, as it needs developed flow halfway along the land, and so a land of ${LEAST_LAND} heights.`;
}

export function jetWarnings(problem: FlowProblem, state: FlowState): string[] {
  const warnings = foundJets(problem, state.mesh).flatMap((jet) => [
    spike(jet),
    unboundedLip(problem, jet),
    ...(problem.input.time ? [] : [leak(problem, state, jet), unsettled(problem, jet)]),
  ]);
  return [...new Set([...warnings, shortLand(problem)].filter((warning) => typeof warning === "string"))];
}
