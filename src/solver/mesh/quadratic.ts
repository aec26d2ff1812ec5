import { QUAD_NODES, TRIANGLE_NODES, type Mesh, type Point } from "./mesh";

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

/** Adds the middle and centre nodes, and finds the rim: the edges that only one cell has. */
export function quadraticMesh(linear: LinearMesh): Mesh {
  const { vertices, quads: quadCorners = [], triangles: triangleCorners = [] } = linear;
  const vertexCount = vertices.length / 2;
  const sides = quadCorners.length + triangleCorners.length;
  const points = new Float64Array(2 * (vertexCount + sides + quadCorners.length / 4));
  points.set(vertices);

  // Edge e has the middle node vertexCount + e. The edges of each lower vertex form a linked list.
  const firstEdge = new Int32Array(vertexCount).fill(-1);
  const [nextEdge, start, end] = [new Int32Array(sides), new Int32Array(sides), new Int32Array(sides)];
  const shared = new Uint8Array(sides);
  let edgeCount = 0;

  function middleNode(a: number, b: number): number {
    const lower = Math.min(a, b);
    for (let edge = firstEdge[lower]; edge >= 0; edge = nextEdge[edge]) {
      if (start[edge] + end[edge] !== a + b) continue;
      shared[edge] = 1;
      return vertexCount + edge;
    }
    const edge = edgeCount++;
    nextEdge[edge] = firstEdge[lower];
    firstEdge[lower] = edge;
    start[edge] = a;
    end[edge] = b;
    const node = vertexCount + edge;
    const curved = linear.middleOf?.(a, b);
    for (let k = 0; k < 2; k++) points[2 * node + k] = curved?.[k] ?? (points[2 * a + k] + points[2 * b + k]) / 2;
    return node;
  }

  function raise(corners: ArrayLike<number>, perCell: number, nodesPerCell: number): Int32Array {
    const cells = new Int32Array((corners.length / perCell) * nodesPerCell);
    for (let from = 0, to = 0; from < corners.length; from += perCell, to += nodesPerCell)
      for (let k = 0; k < perCell; k++) {
        cells[to + k] = corners[from + k];
        cells[to + perCell + k] = middleNode(corners[from + k], corners[from + ((k + 1) % perCell)]);
      }
    return cells;
  }

  const quads = raise(quadCorners, 4, QUAD_NODES);
  const triangles = raise(triangleCorners, 3, TRIANGLE_NODES);

  // The centre of the transfinite map: half the sum of the middles less a quarter of the sum of the corners.
  let nodes = vertexCount + edgeCount;
  for (let at = 0; at < quads.length; at += QUAD_NODES, nodes++) {
    quads[at + 8] = nodes;
    for (let k = 0; k < 2; k++)
      for (let side = 0; side < 4; side++)
        points[2 * nodes + k] += points[2 * quads[at + 4 + side] + k] / 2 - points[2 * quads[at + side] + k] / 4;
  }

  const rim = new Map<string, number[]>();
  for (let edge = 0; edge < edgeCount; edge++) {
    if (shared[edge]) continue;
    const name = linear.boundaryOf(start[edge], end[edge]);
    if (!rim.has(name)) rim.set(name, []);
    rim.get(name)?.push(start[edge], end[edge], vertexCount + edge);
  }
  const boundaries = [...rim].map(([name, edges]) => ({ name, edges: Int32Array.from(edges) }));
  return { points: points.slice(0, 2 * nodes), vertexCount, quads, triangles, boundaries };
}
