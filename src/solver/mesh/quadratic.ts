import type { Point } from "../geometry/vector";
import type { Mesh, MeshBoundary } from "./mesh";
import { withPasses } from "./passes";

/** Straight-sided cells, anticlockwise, in which every vertex is used. */
export interface LinearMesh {
  vertices: ArrayLike<number>;
  quads?: ArrayLike<number>;
  triangles?: ArrayLike<number>;
  /** The name of the boundary edge from vertex a to vertex b, which has the fluid to its left. */
  boundaryOf(a: number, b: number): string;
  /** The middle of the edge between two vertices, if it is curved. */
  middleOf?(a: number, b: number): Point | undefined;
}

// Edge e goes from ends[2 e] to ends[2 e + 1], and its middle is the e-th node after the vertices.

function bendEdges(linear: LinearMesh, ends: Int32Array, points: Float64Array): void {
  for (let at = 0; linear.middleOf && at < ends.length; at += 2) {
    const curved = linear.middleOf(ends[at], ends[at + 1]);
    if (curved) points.set(curved, linear.vertices.length + at);
  }
}

function boundariesOf(linear: LinearMesh, ends: Int32Array, perimeter: Int32Array): MeshBoundary[] {
  const named = new Map<string, number[]>();
  for (const edge of perimeter) {
    const name = linear.boundaryOf(ends[2 * edge], ends[2 * edge + 1]);
    if (!named.has(name)) named.set(name, []);
    named.get(name)?.push(ends[2 * edge], ends[2 * edge + 1], linear.vertices.length / 2 + edge);
  }
  return [...named].map(([name, edges]) => ({ name, edges: Int32Array.from(edges) }));
}

/** Adds the middle and centre nodes, and finds the boundary: the edges that only one cell has. */
export const quadraticMesh = (linear: LinearMesh): Mesh =>
  withPasses(({ kernels, put, integers, reals }) => {
    const corners = (list: ArrayLike<number> = []): number => put(new Int32Array(list));
    const vertices = put(new Float64Array(linear.vertices));
    const raised = kernels.raise(vertices, corners(linear.quads), corners(linear.triangles));
    const [points, quads, triangles, ends, perimeter] = integers(raised);
    bendEdges(linear, integers(ends), reals(points));
    kernels.placeCentres(points, quads);
    return {
      points: reals(points).slice(),
      vertexCount: linear.vertices.length / 2,
      quads: integers(quads).slice(),
      triangles: integers(triangles).slice(),
      boundaries: boundariesOf(linear, integers(ends), integers(perimeter)),
    };
  });
