import { edgeShape } from "../../solver/mesh/elements";
import { stretches } from "../../solver/fem/boundary";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import { once } from "../memo";
import type { Polyline } from "../paths/polyline";
import { divisionsOf } from "./lattice";

export type BoundaryEdge = [start: number, end: number, middle: number];

/** The edges of the chosen boundaries, in runs that follow the boundary with the fluid to their left. */
export const boundaryChains = (mesh: Mesh, chosen: (boundary: string) => boolean): BoundaryEdge[][] =>
  stretches(mesh, ({ boundary }) => chosen(boundary)).map(({ edges }) =>
    edges.map(({ nodes }) => [nodes[0], nodes[1], nodes[2]]),
  );

export const boundaryLoops = once((mesh: Mesh) => boundaryChains(mesh, () => true));

/** A nodal value at every step of a chain, both ends included. It is summed in the order that the cells use. */
export function alongChain(chain: BoundaryEdge[], divisions: number, at: (node: number) => number): number[] {
  const values = [at(chain[0][0])];
  for (const [start, end, middle] of chain)
    for (let t = 1 / divisions; t <= 1; t += 1 / divisions)
      values.push(edgeShape(0, t) * at(start) + edgeShape(1, t) * at(end) + edgeShape(2, t) * at(middle));
  return values;
}

export function chainLine(mesh: Mesh, chain: BoundaryEdge[], divisions = divisionsOf(mesh)): Polyline {
  const y = alongChain(chain, divisions, (node) => mesh.points[2 * node + 1]);
  return alongChain(chain, divisions, (node) => mesh.points[2 * node]).flatMap((x, i) => [x, y[i]]);
}

export const boundaryPolylines = once((mesh: Mesh) => boundaryLoops(mesh).map((loop) => chainLine(mesh, loop)));

const SHARP_TURN = Math.PI / 9;

/** Where the boundary turns sharply, and a field may be singular. */
export const sharpCorners = once((mesh: Mesh): Point[] => {
  const { points } = mesh;
  const heading = (from: number, to: number): number =>
    Math.atan2(points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]);
  return boundaryLoops(mesh).flatMap((loop) =>
    loop.flatMap(([corner, , after], k): Point[] => {
      const turn = heading(corner, after) - heading((loop.at(k - 1) as BoundaryEdge)[2], corner);
      return Math.cos(turn) < Math.cos(SHARP_TURN) ? [[points[2 * corner], points[2 * corner + 1]]] : [];
    }),
  );
});
