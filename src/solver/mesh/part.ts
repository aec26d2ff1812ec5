import { cellCount, cellNodes, nodeCount, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "./mesh";

/** Some cells of a mesh, as a mesh of their own with no named boundary. */
export interface MeshPart {
  mesh: Mesh;
  /** The number in the whole mesh of each of its nodes. */
  nodes: Int32Array;
  /** The number in the part of each node of the whole mesh, or −1. */
  numbers: Int32Array;
  /** Its nodes that other cells have too. */
  rim: Int32Array;
}

export function partOf(whole: Mesh, isTaken: (cell: number) => boolean): MeshPart {
  const [inside, outside] = [0, 1].map(() => new Uint8Array(nodeCount(whole)));
  const [quads, triangles]: number[][] = [[], []];
  for (let cell = 0; cell < cellCount(whole); cell++) {
    const [own, marks] = [cellNodes(whole, cell), isTaken(cell) ? inside : outside];
    for (let k = 0; k < own.length; k++) marks[own[k]] = 1;
    if (marks === inside) (own.length === QUAD_NODES ? quads : triangles).push(...own);
  }
  const nodes = Int32Array.from(new Set([...quads, ...triangles])).sort();
  const numbers = new Int32Array(inside.length).fill(-1);
  nodes.forEach((node, k) => (numbers[node] = k));
  const renumbered = (list: number[] | Int32Array): Int32Array => Int32Array.from(list).map((node) => numbers[node]);
  const mesh = {
    points: new Float64Array(2 * nodes.length).map((_, k) => whole.points[2 * nodes[k >> 1] + (k & 1)]),
    vertexCount: nodes.filter((node) => node < whole.vertexCount).length,
    quads: renumbered(quads),
    triangles: renumbered(triangles),
    boundaries: [],
  };
  return { mesh, nodes, numbers, rim: renumbered(nodes.filter((node) => outside[node])) };
}

/** A quadrilateral's longer diagonal, or a triangle's longest side. */
export function cellDiameters({ points, quads, triangles }: Mesh): Float64Array {
  const diameters: number[] = [];
  const between = (a: number, b: number): number =>
    Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
  for (let at = 0; at < quads.length; at += QUAD_NODES)
    diameters.push(Math.max(between(quads[at], quads[at + 2]), between(quads[at + 1], quads[at + 3])));
  for (let at = 0; at < triangles.length; at += TRIANGLE_NODES)
    diameters.push(Math.max(...[0, 1, 2].map((k) => between(triangles[at + k], triangles[at + ((k + 1) % 3)]))));
  return Float64Array.from(diameters);
}
