import { alongEdge, integrateEdges, outwardVelocity, boundaryEdges, type BoundaryEdge } from "../fem/boundary";
import type { Quantity } from "../result";
import { isOpening } from "../boundaries/condition";
import type { FlowFields } from "../solution/fields";

interface Ports {
  inlet: BoundaryEdge[];
  outlet: BoundaryEdge[];
}

/**
 * The inlet is every inflow, and the outlet every opening. Where all are of one kind, the inlet is the boundary called
 * so, or else the first by name among those at the highest pressure or inflow, so that it stays the same in time.
 */
function inletAndOutlet({ mesh, problem }: FlowFields): Ports | undefined {
  const { condition, input } = problem;
  const names = mesh.boundaries.map(({ name }) => name).sort();
  const ports = names.filter((name) => condition(name).passesFluid);
  const push = (name: string): number => {
    const given = condition(name);
    const t = input.time?.end ?? 0;
    return given.pressure?.(t) ?? given.meanVelocity?.(t, 1) ?? 0;
  };
  let inlets = ports.filter((name) => !isOpening(condition(name)));
  if (inlets.length === 0 || inlets.length === ports.length)
    inlets = ports.includes("inlet") ? ["inlet"] : ports.toSorted((a, b) => push(b) - push(a)).slice(0, 1);
  const outlets = ports.filter((name) => !inlets.includes(name));
  if (outlets.length === 0) return undefined;
  const edgesOf = (chosen: string[]): BoundaryEdge[] =>
    boundaryEdges(mesh).filter((edge) => chosen.includes(edge.boundary));
  return { inlet: edgesOf(inlets), outlet: edgesOf(outlets) };
}

/** A method that solves for the stream function knows the rate exactly, as its fall along the inlet. */
function rateThrough({ mesh, state, problem }: FlowFields, inlet: readonly BoundaryEdge[]): number {
  const { axisymmetric } = problem.input;
  const psi = state.fields.streamFunction;
  if (!psi) return 0 - integrateEdges(mesh, inlet, axisymmetric, outwardVelocity(state.fields));
  return inlet.reduce((sum, { nodes }) => sum + psi[nodes[0]] - psi[nodes[1]], 0) * (axisymmetric ? 2 * Math.PI : 1);
}

/** The pressure drop and the flow rate of a flow that has an inlet and an outlet. */
export function throughFlowQuantities(flow: FlowFields): Record<string, Quantity> {
  const ports = inletAndOutlet(flow);
  if (!ports) return {};
  const { mesh, state } = flow;
  const {
    span,
    input: { axisymmetric },
  } = flow.problem;
  const meanPressure = (edges: BoundaryEdge[]): number =>
    integrateEdges(mesh, edges, axisymmetric, (edge, { t }) => alongEdge(state.fields.p, edge, t)) /
    integrateEdges(mesh, edges, axisymmetric, () => 1);
  return {
    pressureDrop: {
      value: meanPressure(ports.inlet) - meanPressure(ports.outlet),
      title: "Pressure drop",
      symbol: "Δp",
      unit: "Pa",
      definition: "Mean pressure over the inlet minus that over the outlet.",
    },
    flowRate: {
      value: span.depth * rateThrough(flow, ports.inlet),
      title: "Flow rate",
      symbol: "Q",
      unit: span.isPerDepth ? "m²/s" : "m³/s",
      definition: `Through the inlet as drawn, ${span.phrase}.`,
    },
  };
}
