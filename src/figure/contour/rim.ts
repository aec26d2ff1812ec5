import { edgeShape } from "../../solver/fem/elements";
import { EDGE_NODES, type Mesh, type Point } from "../../solver/mesh/mesh";
import { once } from "../memo";
import type { Polyline } from "../paths/polyline";
import { divisionsOf } from "./lattice";

export type RimEdge = [start: number, end: number, middle: number];

/** Joins pieces, each of which ends where at most one other starts. Chains with a free start come first. */
export function chains<Piece>(pieces: Piece[], ends: (piece: Piece) => readonly number[]): Piece[][] {
  const starting = new Map(pieces.map((piece) => [ends(piece)[0], piece]));
  const continued = new Set(pieces.map((piece) => ends(piece)[1]));
  const used = new Set<Piece>();
  const found: Piece[][] = [];
  for (const first of [...pieces.filter((piece) => !continued.has(ends(piece)[0])), ...pieces]) {
    const chain: Piece[] = [];
    for (let piece: Piece | undefined = first; piece && !used.has(piece); piece = starting.get(ends(piece)[1])) {
      used.add(piece);
      chain.push(piece);
    }
    if (chain.length > 0) found.push(chain);
  }
  return found;
}

/** The edges of the chosen boundaries, in runs that follow the rim with the fluid to their left. */
export function rimChains(mesh: Mesh, chosen: (boundary: string) => boolean = () => true): RimEdge[][] {
  const all: RimEdge[] = [];
  for (const { edges } of mesh.boundaries.filter(({ name }) => chosen(name)))
    for (let at = 0; at < edges.length; at += EDGE_NODES) all.push([edges[at], edges[at + 1], edges[at + 2]]);
  return chains(all, (edge) => edge);
}

export const rimLoops = once((mesh: Mesh) => rimChains(mesh));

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
