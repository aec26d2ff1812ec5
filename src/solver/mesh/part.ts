import { cellCount, cellNodes, nodeCount, QUAD_NODES, type Mesh } from "./mesh";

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

/** The diagonal of the box round each cell's vertices. */
export function cellDiameters(mesh: Mesh): Float64Array {
  const { points } = mesh;
  return new Float64Array(cellCount(mesh)).map((_, cell) => {
    const own = cellNodes(mesh, cell);
    const last = own[own.length === QUAD_NODES ? 3 : 2];
    const extent = (axis: number): number => {
      const [a, b, c, d] = [own[0], own[1], own[2], last].map((node) => points[2 * node + axis]);
      return Math.max(a, b, c, d) - Math.min(a, b, c, d);
    };
    return Math.hypot(extent(0), extent(1));
  });
}
