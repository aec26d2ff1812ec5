import { boundaryLoops, type BoundaryEdge } from "../fem/boundary";
import type { Point } from "../geometry/vector";
import { nodePoint, type Mesh } from "../mesh/mesh";
import { jetsOf, type Jet, type Surface } from "../problem/jets";
import type { FlowProblem } from "../problem/problem";

export interface FoundSurface extends Surface<BoundaryEdge> {
  /** Its nodes, from the lip to the end. */
  points: Point[];
}

export interface FoundJet extends Jet<BoundaryEdge> {
  surfaces: FoundSurface[];
  /** At a fraction of the way from the lips to the end. With one free side, the other is taken to be level. */
  thickness(fraction: number): number;
}

function traced(mesh: Mesh, surface: Surface<BoundaryEdge>): FoundSurface {
  const { edges, heading } = surface;
  const nodes = [edges[0].nodes[0], ...edges.flatMap(({ nodes: [, end, middle] }) => [middle, end])];
  return { ...surface, points: (heading > 0 ? nodes : nodes.toReversed()).map((node) => nodePoint(mesh, node)) };
}

function heightAt({ points }: FoundSurface, fraction: number): number {
  const [[first], [last]] = [points[0], points[points.length - 1]];
  return (points.find(([x]) => (x - first) / (last - first) >= fraction) as Point)[1];
}

const topFirst = (a: FoundSurface, b: FoundSurface): number => heightAt(b, 0) - heightAt(a, 0);

/** The jets on a solved mesh, and the surfaces of each, from the top down. */
export function foundJets({ condition }: FlowProblem, mesh: Mesh): FoundJet[] {
  const jets = jetsOf(boundaryLoops(mesh), condition).map(({ end, surfaces: sides }): FoundJet => {
    const surfaces = sides.map((surface) => traced(mesh, surface)).sort(topFirst);
    const [top, bottom] = surfaces;
    const [, level] = nodePoint(mesh, top.heading > 0 ? end[end.length - 1].nodes[1] : end[0].nodes[0]);
    const thickness = (at: number): number => Math.abs(heightAt(top, at) - (bottom ? heightAt(bottom, at) : level));
    return { end, surfaces, thickness };
  });
  return jets.sort((a, b) => topFirst(a.surfaces[0], b.surfaces[0]));
}
