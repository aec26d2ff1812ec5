import type { Moment } from "../../boundaries/condition";
import { boundaryEdges, boundaryLoops, edgePoint, type BoundaryEdge } from "../../fem/boundary";
import type { Constraints } from "../../fem/constraints";
import type { Mesh } from "../../mesh/mesh";
import { jetsOf, type Jet } from "../../problem/jets";
import { conditionOn, type FlowProblem } from "../../problem/problem";
import type { BoundaryValues } from "../piece";
import { KINEMATIC_WEIGHT } from "./terms";

/** The ramps of a boundary's surface tension and take-up speed, in the flow's own units. */
export const tensionRamp = (boundary: string): string => `tension ${boundary}`;
export const takeUpRamp = (boundary: string): string => `take-up ${boundary}`;

const nodesOf = (edges: readonly BoundaryEdge[]): Set<number> => new Set(edges.flatMap(({ nodes }) => [...nodes]));

/** Pins the lift on every boundary but the sides and ends of jets, and gives those their tension and take-up. */
export class JetValues implements BoundaryValues {
  private readonly jets: Jet<BoundaryEdge>[];
  private readonly pinned: Set<number>;

  constructor(
    private readonly problem: FlowProblem,
    private readonly mesh: Mesh,
  ) {
    this.jets = jetsOf(boundaryLoops(mesh), problem.condition);
    const conditionOf = (edge: BoundaryEdge): ReturnType<typeof conditionOn> => conditionOn(problem, mesh, edge);
    this.pinned = nodesOf(
      boundaryEdges(mesh).filter((edge) => !conditionOf(edge).isFree && !conditionOf(edge).endsJet),
    );
  }

  impose(constraints: Constraints, moment: Moment): void {
    const { space, stage } = moment;
    const lift = (node: number): number => space.firstUnknown[node] + space.offsetOf("d");
    const hasLift = (node: number): boolean => node < this.mesh.vertexCount;
    const [headings, tensions] = [space.nodal("heading"), space.nodal("tension")];
    for (const node of this.pinned) if (hasLift(node)) constraints.fix(lift(node), 0);
    for (const jet of this.jets) {
      for (const { edges, heading } of jet.surfaces)
        for (const { nodes, boundary } of edges)
          for (const node of nodes) {
            [headings[node], tensions[node]] = [heading, stage[tensionRamp(boundary)]];
            if (hasLift(node)) constraints.scale(lift(node), 1 / KINEMATIC_WEIGHT);
          }
      if (space.form.axisymmetric) this.describeEnd(jet, moment);

      const [first] = jet.end;
      if (!this.problem.condition(first.boundary).takeUpSpeed) continue;
      const speed = Math.sign(edgePoint(this.mesh, first, 0.5).nx) * stage[takeUpRamp(first.boundary)];
      for (const node of nodesOf(jet.end)) constraints.fix(space.firstUnknown[node] + space.offsetOf("u"), speed);
    }
  }

  /** What the capillary pressure at the end depends on. Two tensions count by their perimeters. */
  private describeEnd({ end, surfaces }: Jet<BoundaryEdge>, { space }: Moment): void {
    const [y, tension] = [space.nodal("y"), space.nodal("tension")];
    const [first, last] = [end[0].nodes[0], end[end.length - 1].nodes[1]];
    const rims = surfaces.map(({ heading }) => (heading > 0 ? first : last));
    const sum = (term: (node: number) => number): number => rims.reduce((total, node) => total + term(node), 0);
    const values = {
      endTension: sum((node) => tension[node] * y[node]) / sum((node) => y[node]),
      breadth: Math.abs(y[last] - y[first]),
      core: rims.length > 1 ? 0 : Math.min(y[first], y[last]),
    };
    for (const [name, value] of Object.entries(values))
      for (const node of nodesOf(end)) space.nodal(name)[node] = value;
  }
}
