import type { Point } from "../geometry/vector";

export const QUAD_NODES = 9;
export const TRIANGLE_NODES = 6;
export const EDGE_NODES = 3;

/**
 * Quadratic cells, anticlockwise, numbered as in Gmsh and VTK. The vertices are the first nodes.
 *
 *     3---6---2       2
 *     |       |       | \
 *     7   8   5       5   4
 *     |       |       |     \
 *     0---4---1       0---3---1
 */
export interface Mesh {
  /** x and y of each node. */
  points: Float64Array;
  vertexCount: number;
  quads: Int32Array;
  triangles: Int32Array;
  /** Together these cover the whole boundary. */
  boundaries: MeshBoundary[];
}

export interface MeshBoundary {
  name: string;
  /** Start, end and middle node of each edge, in no particular order of edges. The fluid lies to the left. */
  edges: Int32Array;
}

export const nodeCount = (mesh: Mesh): number => mesh.points.length / 2;

export const nodePoint = ({ points }: Mesh, node: number): Point => [points[2 * node], points[2 * node + 1]];

export const cellCount = (mesh: Mesh): number =>
  mesh.quads.length / QUAD_NODES + mesh.triangles.length / TRIANGLE_NODES;

/** The nodes of a cell. Cells count the quadrilaterals first, then the triangles. */
export function cellNodes({ quads, triangles }: Mesh, cell: number): Int32Array {
  const triangle = cell - quads.length / QUAD_NODES;
  return triangle < 0
    ? quads.subarray(QUAD_NODES * cell, QUAD_NODES * (cell + 1))
    : triangles.subarray(TRIANGLE_NODES * triangle, TRIANGLE_NODES * (triangle + 1));
}
