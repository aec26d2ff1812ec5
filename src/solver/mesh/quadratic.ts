import { Edges } from "./edges";
import { QUAD_NODES, TRIANGLE_NODES, type Mesh, type MeshBoundary, type Point } from "./mesh";

/** Straight-sided cells, anticlockwise, in which every vertex is used. */
export interface LinearMesh {
  vertices: ArrayLike<number>;
  quads?: ArrayLike<number>;
  triangles?: ArrayLike<number>;
  /** The name of the rim edge from vertex a to vertex b, which has the fluid to its left. */
  boundaryOf(a: number, b: number): string;
  /** The middle of the edge between two vertices, if it is curved. */
  middleOf?(a: number, b: number): Point | undefined;
}

/** Cells with their corners and middles. Edge e has the middle node vertexCount + e. */
function raise(
  corners: Int32Array,
  perCell: number,
  nodesPerCell: number,
  edges: Edges,
  vertexCount: number,
): Int32Array {
  const cells = new Int32Array((corners.length / perCell) * nodesPerCell);
  for (let from = 0, to = 0; from < corners.length; from += perCell, to += nodesPerCell)
    for (let k = 0; k < perCell; k++) {
      cells[to + k] = corners[from + k];
      cells[to + perCell + k] = vertexCount + edges.meet(corners[from + k], corners[from + ((k + 1) % perCell)]);
    }
  return cells;
}

function placeMiddles(points: Float64Array, { start, end, count }: Edges, first: number): void {
  for (let edge = 0, at = 2 * first; edge < count; edge++, at += 2) {
    points[at] = (points[2 * start[edge]] + points[2 * end[edge]]) / 2;
    points[at + 1] = (points[2 * start[edge] + 1] + points[2 * end[edge] + 1]) / 2;
  }
}

function bendMiddles(points: Float64Array, { start, end, count }: Edges, first: number, linear: LinearMesh): void {
  for (let edge = 0; linear.middleOf && edge < count; edge++) {
    const curved = linear.middleOf(start[edge], end[edge]);
    if (curved) points.set(curved, 2 * (first + edge));
  }
}

/** The centre of the transfinite map: half the sum of the middles less a quarter of the sum of the corners. */
function placeCentres(points: Float64Array, quads: Int32Array, first: number): void {
  for (let at = 0, node = first; at < quads.length; at += QUAD_NODES, node++) {
    quads[at + 8] = node;
    for (let side = at; side < at + 4; side++) {
      points[2 * node] += points[2 * quads[side + 4]] / 2 - points[2 * quads[side]] / 4;
      points[2 * node + 1] += points[2 * quads[side + 4] + 1] / 2 - points[2 * quads[side] + 1] / 4;
    }
  }
}

function boundariesOf({ start, end, onRim }: Edges, first: number, linear: LinearMesh): MeshBoundary[] {
  const rim = new Map<string, number[]>();
  for (let edge = onRim.indexOf(1); edge >= 0; edge = onRim.indexOf(1, edge + 1)) {
    const name = linear.boundaryOf(start[edge], end[edge]);
    if (!rim.has(name)) rim.set(name, []);
    rim.get(name)?.push(start[edge], end[edge], first + edge);
  }
  return [...rim].map(([name, edges]) => ({ name, edges: Int32Array.from(edges) }));
}

/** Adds the middle and centre nodes, and finds the rim: the edges that only one cell has. */
export function quadraticMesh(linear: LinearMesh): Mesh {
  const vertexCount = linear.vertices.length / 2;
  const [quadCorners, triangleCorners] = [linear.quads, linear.triangles].map((list) => new Int32Array(list ?? []));
  const edges = new Edges(vertexCount, quadCorners.length + triangleCorners.length);
  const quads = raise(quadCorners, 4, QUAD_NODES, edges, vertexCount);
  const triangles = raise(triangleCorners, 3, TRIANGLE_NODES, edges, vertexCount);

  const points = new Float64Array(2 * (vertexCount + edges.count + quadCorners.length / 4));
  points.set(linear.vertices);
  placeMiddles(points, edges, vertexCount);
  bendMiddles(points, edges, vertexCount, linear);
  placeCentres(points, quads, vertexCount + edges.count);
  return { points, vertexCount, quads, triangles, boundaries: boundariesOf(edges, vertexCount, linear) };
}
