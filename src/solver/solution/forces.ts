import { edgeShape } from "../mesh/elements";
import {
  alongEdge,
  edgesNamed,
  integrateEdges,
  boundaryEdges,
  type EdgePoint,
  type BoundaryEdge,
} from "../fem/boundary";
import { advance, dot, type Point } from "../geometry/vector";
import { nodePoint } from "../mesh/mesh";
import type { FieldName } from "./field-labels";
import type { FlowFields } from "./fields";

/** σ·n on the boundary, from the nodal fields. */
export function tractionOf(flow: FlowFields): (edge: BoundaryEdge, point: EdgePoint) => Point {
  const { stressXX, p, vorticity } = flow.state.fields;
  return (edge, { t, nx, ny }) => {
    const at = (name: FieldName): number => alongEdge(flow.get(name), edge, t);
    const pressure = alongEdge(p, edge, t);
    if (vorticity && !stressXX && flow.problem.condition(edge.boundary).isSolid) {
      // On a wall 2 D·n = ω t, and a method that solves for the vorticity knows it better than the gradient.
      const wallStress = at("viscosity") * at("vorticity");
      return [-wallStress * ny - pressure * nx, wallStress * nx - pressure * ny];
    }
    const shear = at("extraStressXY");
    return [(at("extraStressXX") - pressure) * nx + shear * ny, (at("extraStressYY") - pressure) * ny + shear * nx];
  };
}

/** The power of the fluid on a boundary that made a rigid motion: −∫ (σ·n)·w, with n pointing out of the fluid. */
export function loadOn(flow: FlowFields, boundary: string, motion: (at: Point) => Point): number {
  const {
    mesh,
    problem,
    state: { reactions },
  } = flow;
  const { axisymmetric } = problem.input;
  const own = edgesNamed(mesh, boundary);
  const traction = tractionOf(flow);
  const power = (edge: BoundaryEdge, point: EdgePoint): number =>
    dot(traction(edge, point), motion([point.x, point.y]));
  if (!reactions) return -integrateEdges(mesh, own, axisymmetric, power);

  // The reaction at an end of the boundary also holds that node's share of the traction on the next edge.
  // A free surface has none to speak of: it is straight in each edge, and its tension acts at the kinks.
  const nodes = new Set(own.flatMap((edge) => [...edge.nodes]));
  const motionAt = (node: number): Point => motion(nodePoint(mesh, node));
  const neighbours = boundaryEdges(mesh).filter(
    ({ boundary: name, nodes: its }) =>
      name !== boundary && !problem.condition(name).isFree && its.some((node) => nodes.has(node)),
  );
  const foreign = integrateEdges(mesh, neighbours, axisymmetric, (edge, point) => {
    const normal: Point = [point.nx, point.ny];
    const whole = traction(edge, point);
    const felt = problem.condition(edge.boundary).isMirror ? advance([0, 0], normal, dot(whole, normal)) : whole;
    return [0, 1].reduce(
      (sum, k) => sum + (nodes.has(edge.nodes[k]) ? edgeShape(k, point.t) * dot(felt, motionAt(edge.nodes[k])) : 0),
      0,
    );
  });
  return (
    foreign - [...nodes].reduce((sum, node) => sum + dot([reactions.x[node], reactions.y[node]], motionAt(node)), 0)
  );
}

export const forceOn = (flow: FlowFields, boundary: string, component: "x" | "y"): number =>
  loadOn(flow, boundary, () => (component === "x" ? [1, 0] : [0, 1]));
