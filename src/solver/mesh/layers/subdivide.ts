import type { Point } from "../../geometry/vector";
import { elementOf, SQUARE, TRIANGLE } from "../elements";
import { cellCount, cellNodes, EDGE_NODES, type Mesh } from "../mesh";
import { quadraticMesh } from "../quadratic";

/** A corner of a piece of a cell. An edge has at most one new vertex, and so has the inside of a cell. */
export interface Corner {
  /** On the reference cell. */
  at: Point;
  /** The vertex that it is, the ends of the edge that it lies on, or nothing if it is inside. */
  on: number[];
}

interface Piece {
  parent: number;
  /** Absent if the piece is the whole cell. */
  corners?: Corner[];
}

/** One number for the edge between two vertices, whichever comes first. */
export const edgeKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);

export const cellVertices = (mesh: Mesh, cell: number): Int32Array =>
  cellNodes(mesh, cell).subarray(0, elementOf(mesh, cell).linear.size);

const shapes = new Float64Array(27);

/** Where a cell's map puts a point. Relative to a corner, so that a point on a line along an axis stays exactly on it. */
function mapped(mesh: Mesh, cell: number, [xi, eta]: Point): Point {
  const nodes = cellNodes(mesh, cell);
  elementOf(mesh, cell).quadratic.evaluate(xi, eta, shapes);
  const along = (axis: number): number => {
    const origin = mesh.points[2 * nodes[0] + axis];
    return origin + nodes.reduce((sum, node, k) => sum + shapes[k] * (mesh.points[2 * node + axis] - origin), 0);
  };
  return [along(0), along(1)];
}

function followParent(parents: Mesh, { parent, corners }: Piece, nodes: Int32Array, points: Float64Array): void {
  const element = nodes.length === SQUARE.nodes.length ? SQUARE : TRIANGLE;
  const own = cellNodes(parents, parent);
  for (let k = element.linear.size; k < nodes.length; k++) {
    if (!corners) {
      for (let axis = 0; axis < 2; axis++) points[2 * nodes[k] + axis] = parents.points[2 * own[k] + axis];
      continue;
    }
    element.linear.evaluate(...element.nodes[k], shapes);
    const along = (axis: number): number => corners.reduce((sum, { at }, c) => sum + shapes[c] * at[axis], 0);
    points.set(mapped(parents, parent, [along(0), along(1)]), 2 * nodes[k]);
  }
}

/**
 * Replaces cells by pieces that cover the same curved region. Vertices keep their numbers.
 * @param near only cells with one of these vertices are offered to `divide`.
 * @param divide gives the pieces of a cell, each anticlockwise, from its corners; or nothing, to leave it whole.
 */
export function subdivide(
  mesh: Mesh,
  near: ReadonlySet<number>,
  divide: (corners: Corner[]) => Corner[][] | undefined,
): Mesh {
  const vertices = Array.from(mesh.points.subarray(0, 2 * mesh.vertexCount));
  const added = new Map<number, number>();
  const edgeOfAdded = new Map<number, number>();
  function vertexOf(cell: number, { at, on }: Corner): number {
    if (on.length === 1) return on[0];
    const key = on.length === 2 ? edgeKey(on[0], on[1]) : -1 - cell;
    const vertex = added.get(key) ?? vertices.push(...mapped(mesh, cell, at)) / 2 - 1;
    added.set(key, vertex);
    edgeOfAdded.set(vertex, key);
    return vertex;
  }

  const [quads, triangles] = [0, 1].map(() => ({ corners: [] as number[], pieces: [] as Piece[] }));
  function add(piece: Piece, corners: ArrayLike<number>): void {
    const list = corners.length === 4 ? quads : triangles;
    list.pieces.push(piece);
    for (let k = 0; k < corners.length; k++) list.corners.push(corners[k]);
  }
  for (let parent = 0; parent < cellCount(mesh); parent++) {
    const [own, { nodes }] = [cellVertices(mesh, parent), elementOf(mesh, parent)];
    const pieces =
      own.some((vertex) => near.has(vertex)) &&
      divide(Array.from(own, (vertex, k) => ({ at: nodes[k], on: [vertex] })));
    if (!pieces) add({ parent }, own);
    for (const corners of pieces || [])
      add(
        { parent, corners },
        corners.map((corner) => vertexOf(parent, corner)),
      );
  }

  const names = new Map<number, string>();
  for (const { name, edges } of mesh.boundaries)
    for (let at = 0; at < edges.length; at += EDGE_NODES) names.set(edgeKey(edges[at], edges[at + 1]), name);
  const divided = quadraticMesh({
    vertices,
    quads: quads.corners,
    triangles: triangles.corners,
    boundaryOf: (a, b) => names.get(edgeOfAdded.get(a) ?? edgeOfAdded.get(b) ?? edgeKey(a, b)) as string,
  });
  [...quads.pieces, ...triangles.pieces].forEach((piece, cell) =>
    followParent(mesh, piece, cellNodes(divided, cell), divided.points),
  );
  return divided;
}
