import { edgeShape } from "../../solver/fem/elements";
import { stretches } from "../../solver/fem/rim";
import type { Mesh, Point } from "../../solver/mesh/mesh";
import { once } from "../memo";
import type { Polyline } from "../paths/polyline";
import { divisionsOf } from "./lattice";

export type RimEdge = [start: number, end: number, middle: number];

/** The edges of the chosen boundaries, in runs that follow the rim with the fluid to their left. */
export const rimChains = (mesh: Mesh, chosen: (boundary: string) => boolean): RimEdge[][] =>
  stretches(mesh, ({ boundary }) => chosen(boundary)).map(({ edges }) =>
    edges.map(({ nodes }) => [nodes[0], nodes[1], nodes[2]]),
  );

export const rimLoops = once((mesh: Mesh) => rimChains(mesh, () => true));

/** A nodal value at every step of a chain, both ends included. It is summed in the order that the cells use. */
export function alongChain(chain: RimEdge[], divisions: number, at: (node: number) => number): number[] {
  const values = [at(chain[0][0])];
  for (const [start, end, middle] of chain)
    for (let t = 1 / divisions; t <= 1; t += 1 / divisions)
      values.push(edgeShape(0, t) * at(start) + edgeShape(1, t) * at(end) + edgeShape(2, t) * at(middle));
  return values;
}

export function chainLine(mesh: Mesh, chain: RimEdge[], divisions = divisionsOf(mesh)): Polyline {
  const y = alongChain(chain, divisions, (node) => mesh.points[2 * node + 1]);
  return alongChain(chain, divisions, (node) => mesh.points[2 * node]).flatMap((x, i) => [x, y[i]]);
}

export const rimLines = once((mesh: Mesh) => rimLoops(mesh).map((loop) => chainLine(mesh, loop)));

const SHARP_TURN = Math.PI / 9;

/** Where the rim turns sharply, and a field may be singular. */
export const sharpCorners = once((mesh: Mesh): Point[] => {
  const { points } = mesh;
  const heading = (from: number, to: number): number =>
    Math.atan2(points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]);
  return rimLoops(mesh).flatMap((loop) =>
    loop.flatMap(([corner, , after], k): Point[] => {
      const turn = heading(corner, after) - heading((loop.at(k - 1) as RimEdge)[2], corner);
      return Math.cos(turn) < Math.cos(SHARP_TURN) ? [[points[2 * corner], points[2 * corner + 1]]] : [];
    }),
  );
});
