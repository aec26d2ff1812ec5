import { edgePoint, integrateEdges, stretches, type EdgePoint, type BoundaryEdge, type Stretch } from "../fem/boundary";
import type { Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import type { Section } from "../rheology/developed-flow";
import type { Condition } from "./condition";
import type { FlowProblem } from "../problem/problem";

/** Where the start, end and middle node lie on an edge. */
export const NODE_FRACTIONS = [0, 1, 0.5];

export interface PortNode extends EdgePoint {
  node: number;
  /** Its coordinate in the section. */
  across: number;
}

/** An unbroken inlet or opening, seen as the section of a long duct. */
export interface Port {
  boundary: string;
  edges: BoundaryEdge[];
  /** Three for each edge. */
  nodes: PortNode[];
  section: Section;
  /** 1 if the section's coordinate rises along the boundary, −1 if it falls. */
  orientation: number;
  area: number;
}

/** The condition on an edge. The axis is a line of symmetry, whatever its boundary is called. */
export function conditionOn(mesh: Mesh, problem: FlowProblem, { boundary, nodes }: BoundaryEdge): Condition {
  const least = 1e-9 * problem.scales.length.value;
  const onAxis = problem.input.axisymmetric && nodes.every((node) => mesh.points[2 * node + 1] < least);
  return onAxis ? { type: "symmetry" } : problem.condition(boundary);
}

function portOf(mesh: Mesh, problem: FlowProblem, { edges, before, after }: Stretch): Port {
  let length = 0;
  const nodes = edges.flatMap((edge) => {
    const lengthTo = (t: number): number => integrateEdges(mesh, [edge], false, () => 1, t);
    const own = NODE_FRACTIONS.map((t, k) => ({
      ...edgePoint(mesh, edge, t),
      node: edge.nodes[k],
      across: length + lengthTo(t),
    }));
    length = own[1].across;
    return own;
  });
  const isWall = (edge?: BoundaryEdge): boolean =>
    edge !== undefined && conditionOn(mesh, problem, edge).type !== "symmetry";
  const area = integrateEdges(mesh, edges, problem.input.axisymmetric, () => 1);
  const common = { boundary: edges[0].boundary, edges, area };
  const walls: [boolean, boolean] = [isWall(before), isWall(after)];

  const isPipe = problem.input.axisymmetric && nodes.every(({ nx }) => Math.abs(nx) > 0.9);
  if (!isPipe) return { ...common, nodes, section: { from: 0, to: length, walls }, orientation: 1 };
  const ends = [nodes[0].y, nodes[nodes.length - 2].y];
  const orientation = Math.sign(ends[1] - ends[0]);
  if (orientation < 0) walls.reverse();
  const section = { from: Math.max(0, Math.min(...ends)), to: Math.max(...ends), walls, axisymmetric: true };
  return { ...common, nodes: nodes.map((node) => ({ ...node, across: node.y })), section, orientation };
}

export function portsOf(mesh: Mesh, problem: FlowProblem): Port[] {
  return mesh.boundaries
    .filter(({ name }) => !["wall", "symmetry"].includes(problem.condition(name).type))
    .flatMap(({ name }) =>
      stretches(mesh, (edge) => edge.boundary === name && conditionOn(mesh, problem, edge).type !== "symmetry"),
    )
    .map((stretch) => portOf(mesh, problem, stretch));
}

export const inward = ({ nx, ny }: EdgePoint): Point => [-nx, -ny];
export const alongBoundary = ({ nx, ny }: EdgePoint, orientation = 1): Point => [-ny * orientation, nx * orientation];
