import {
  alongEdge,
  edgePoint,
  integrateEdges,
  outwardVelocity,
  boundaryEdges,
  type BoundaryEdge,
} from "../fem/boundary";
import { sample } from "../fem/sampling";
import { measureWarnings } from "../measures";
import { quantile } from "../numerics/quantile";
import type { Quantity } from "../result";
import { bandingWarning } from "../rheology/banding";
import { inText } from "../units";
import type { FlowFields } from "../solution/fields";
import { meshDependence } from "./mesh-dependence";

/** Fluid that returns through an outflow, as a part of what leaves. */
const BACKFLOW = 1e-3;
/** The change of normal stress over the last relaxation length of an outlet, as a part of the stress there. */
const UNRELAXED = 0.03;
/** How far the normal stress along an outlet's approach is compared, at most, in widths of the outlet. */
const LONGEST_APPROACH = 5;

function outflows({ mesh, problem }: FlowFields): [string, BoundaryEdge[]][] {
  const names = mesh.boundaries.map(({ name }) => name).filter((name) => problem.condition(name).isOneWay);
  return names.map((name) => [name, boundaryEdges(mesh).filter((edge) => edge.boundary === name)]);
}

function backflow(flow: FlowFields, name: string, edges: BoundaryEdge[]): string | undefined {
  const outward = outwardVelocity(flow.state.fields);
  const rate = (sign: number): number =>
    integrateEdges(flow.mesh, edges, flow.problem.input.axisymmetric, (edge, at) =>
      Math.max(0, sign * outward(edge, at)),
    );
  const [leaving, returning] = [rate(1), rate(-1)];
  if (flow.problem.scales.still || returning <= BACKFLOW * leaving) return undefined;
  return `Fluid flows back in through "${name}". If a vortex reaches it, move it further downstream; if fluid is meant to enter, make it a pressure opening.`;
}

/** Compares the stress along the streamlines at the outlet with that some way before it. */
function unrelaxed(flow: FlowFields, name: string, edges: BoundaryEdge[]): string | undefined {
  const { mesh, problem } = flow;
  if (problem.fluid.modes.length === 0 || problem.input.time) return undefined;
  const width = integrateEdges(mesh, edges, false, () => 1);
  const speed = integrateEdges(mesh, edges, false, outwardVelocity(flow.state.fields)) / width;
  const relaxationLength = speed * problem.scales.relaxationTime.value;
  const [near, far] = [0.25 * width, 0.25 * width + Math.min(relaxationLength, LONGEST_APPROACH * width)];
  const [xx, yy] = [flow.get("stressXX"), flow.get("stressYY")];
  let [change, level] = [0, problem.scales.viscosity.value * Math.abs(speed)];
  for (const edge of edges) {
    const { x, y, nx, ny, stretch } = edgePoint(mesh, edge, 0.5);
    const trace = (back: number): number =>
      sample(mesh, xx, x - back * nx, y - back * ny) + sample(mesh, yy, x - back * nx, y - back * ny);
    change += stretch * (Math.abs(trace(near) - trace(far)) || 0);
    level += stretch * Math.abs(alongEdge(xx, edge, 0.5) + alongEdge(yy, edge, 0.5));
  }
  if (!(change > UNRELAXED * level)) return undefined;
  return `The polymer's stress is still relaxing when it reaches "${name}". Make the outlet at least ${inText(Number((10 * relaxationLength).toPrecision(2)), "m", problem.input.units)} long (ten times λ U).`;
}

/** The few fastest nodes are let pass, as the shear rate at a sharp corner is unbounded. */
function banding(flow: FlowFields): string | undefined {
  const { fluid, input } = flow.problem;
  return fluid.modes.length > 0 ? bandingWarning(fluid, quantile(flow.get("shearRate"), 0.98), input.units) : undefined;
}

/** What the user should know before trusting the numbers. */
export function flowWarnings(flow: FlowFields, quantities: Record<string, Quantity>): string[] {
  const { scales } = flow.problem;
  return [
    scales.still && "Nothing drives this flow. Give a boundary an inflow, a pressure or a velocity.",
    ...outflows(flow).flatMap(([name, edges]) => [backflow(flow, name, edges), unrelaxed(flow, name, edges)]),
    banding(flow),
    ...measureWarnings(flow, quantities),
    ...meshDependence(flow, quantities),
  ].filter((warning) => typeof warning === "string");
}
