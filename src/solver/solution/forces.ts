import { edgeShape } from "../mesh/elements";
import { alongEdge, integrateEdges, boundaryEdges, type EdgePoint, type BoundaryEdge } from "../fem/boundary";
import { viscousPart } from "../rheology/constitution";
import type { FlowFields } from "./fields";

/** One component of σ·n on the boundary, from the nodal fields. */
function traction(flow: FlowFields, component: "x" | "y"): (edge: BoundaryEdge, point: EdgePoint) => number {
  const { fluid } = flow.problem;
  const { u, v } = flow.gradient;
  const { stressXX, stressXY, stressYY, p, vorticity } = flow.state.fields;
  const solvent = fluid.modes.length > 0 ? viscousPart(fluid)(1) : undefined;
  return (edge, { t, nx, ny }) => {
    const at = (values?: Float64Array): number => (values ? alongEdge(values, edge, t) : 0);
    // A second-order fluid's stress fields, like a polymer's, hold all but the solvent's share, which is none.
    const viscosity = solvent ?? (stressXX ? 0 : at(flow.get("viscosity")));
    if (vorticity && !stressXX && flow.problem.condition(edge.boundary).isSolid) {
      // On a wall 2 D·n = ω t, and a method that solves for the vorticity knows it better than the gradient.
      const wallStress = viscosity * at(vorticity);
      return component === "x" ? -wallStress * ny - at(p) * nx : wallStress * nx - at(p) * ny;
    }
    const shear = viscosity * (at(u.y) + at(v.x)) + at(stressXY);
    return component === "x"
      ? (2 * viscosity * at(u.x) + at(stressXX) - at(p)) * nx + shear * ny
      : (2 * viscosity * at(v.y) + at(stressYY) - at(p)) * ny + shear * nx;
  };
}

/** The force of the fluid on a boundary: −∫ σ·n, with n pointing out of the fluid. */
export function forceOn(flow: FlowFields, boundary: string, component: "x" | "y"): number {
  const { mesh, state, problem } = flow;
  const { axisymmetric } = problem.input;
  const edges = boundaryEdges(mesh);
  const own = edges.filter((edge) => edge.boundary === boundary);
  const stress = traction(flow, component);
  if (!state.reactions) return -integrateEdges(mesh, own, axisymmetric, stress);

  // The reaction at an end of the boundary also holds that node's share of the traction on the next edge.
  const nodes = new Set(own.flatMap((edge) => [...edge.nodes]));
  const neighbours = edges.filter((edge) => edge.boundary !== boundary && edge.nodes.some((node) => nodes.has(node)));
  const foreign = integrateEdges(mesh, neighbours, axisymmetric, (edge, point) => {
    const share = [0, 1].reduce((sum, k) => sum + (nodes.has(edge.nodes[k]) ? edgeShape(k, point.t) : 0), 0);
    const isShearFree = problem.condition(edge.boundary).isMirror;
    const alongNormal = component === "x" ? point.nx : point.ny;
    return isShearFree && Math.abs(alongNormal) < 1e-9 ? 0 : share * stress(edge, point);
  });
  const reactions = state.reactions[component];
  return foreign - [...nodes].reduce((sum, node) => sum + reactions[node], 0);
}
