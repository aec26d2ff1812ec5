import { integrateEdges, outwardVelocity, type BoundaryEdge } from "../fem/boundary";
import type { FlowFields } from "./fields";

/** The flow out through some edges. A method that solves for the stream function knows it exactly, as its rise. */
export function rateOutOf(
  { mesh, state, problem }: FlowFields,
  edges: readonly BoundaryEdge[],
): { value: number; unit: string } {
  const { input, span } = problem;
  const psi = state.fields.streamFunction;
  const drawn = psi
    ? edges.reduce((sum, { nodes }) => sum + psi[nodes[1]] - psi[nodes[0]], 0) * (input.axisymmetric ? 2 * Math.PI : 1)
    : integrateEdges(mesh, edges, input.axisymmetric, outwardVelocity(state.fields));
  return { value: span.depth * drawn, unit: span.isPerDepth ? "m²/s" : "m³/s" };
}
