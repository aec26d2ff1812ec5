import { alongEdge, integrateEdges, edgesNamed, boundaryEdges, type BoundaryEdge } from "../fem/boundary";
import type { Quantity } from "../result";
import { isOpening } from "../boundaries/condition";
import type { FlowFields } from "../solution/fields";
import { rateOutOf } from "../solution/rates";

interface Ports {
  inlet: BoundaryEdge[];
  outlet: BoundaryEdge[];
}

/**
 * The inlet is every inflow, and the outlet every opening. Where all are of one kind, the inlet is the boundary called
 * so, or else the first by name among those at the highest pressure or inflow, so that it stays the same in time.
 */
export function inletAndOutlet({ mesh, problem }: Pick<FlowFields, "mesh" | "problem">): Ports | undefined {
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

/** Where there are several outlets, `outflow_name` for each. */
function outflows(flow: FlowFields, outlet: readonly BoundaryEdge[]): Record<string, Quantity> {
  const names = [...new Set(outlet.map(({ boundary }) => boundary))].sort();
  return Object.fromEntries(
    (names.length > 1 ? names : []).map((name) => [
      `outflow_${name}`,
      {
        ...rateOutOf(flow, edgesNamed(flow.mesh, name)),
        title: `Flow out of "${name}"`,
        definition: `Out through "${name}" as drawn, ${flow.problem.span.phrase}.`,
      },
    ]),
  );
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
  const leaving = rateOutOf(flow, ports.inlet);
  return {
    pressureDrop: {
      value: meanPressure(ports.inlet) - meanPressure(ports.outlet),
      title: "Pressure drop",
      symbol: "Δp",
      unit: "Pa",
      definition: "Mean pressure over the inlet minus that over the outlet.",
    },
    flowRate: {
      value: 0 - leaving.value,
      title: "Flow rate",
      symbol: "Q",
      unit: leaving.unit,
      definition: `Through the inlet as drawn, ${span.phrase}.`,
    },
    ...outflows(flow, ports.outlet),
  };
}
