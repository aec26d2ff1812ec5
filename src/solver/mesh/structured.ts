import type { Point } from "../geometry/vector";
import { nodeCount, QUAD_NODES, type Mesh } from "./mesh";
import { quadraticMesh } from "./quadratic";

/** A grid of `columns` by `rows` vertices, with i to the right and j upwards. */
export interface StructuredGrid {
  columns: number;
  rows: number;
  at(i: number, j: number): Point;
  /** Whether the cell whose lower left vertex is (i, j) belongs to the domain. All do by default. */
  includes?(i: number, j: number): boolean;
  /** The name of the boundary edge from a to b, which has the fluid to its left. */
  boundaryOf?(a: Point, b: Point): string;
}

export interface StructuredMesh {
  mesh: Mesh;
  /** i and j of each node; they are halves at middles and centres. */
  indices: Float64Array;
  /** A field from its values at the vertices, bilinear in each cell. */
  field(valueAt: (i: number, j: number) => number): Float64Array;
}

const NODE_I = [0, 1, 1, 0, 0.5, 1, 0.5, 0, 0.5];
const NODE_J = [0, 0, 1, 1, 0, 0.5, 1, 0.5, 0.5];

export function structuredMesh({ columns, rows, at, includes, boundaryOf }: StructuredGrid): StructuredMesh {
  const numbers = new Int32Array(columns * rows).fill(-1);
  const vertices: number[] = [];
  const quads: number[] = [];
  const origins: number[] = [];
  for (let i = 0; i + 1 < columns; i++)
    for (let j = 0; j + 1 < rows; j++) {
      if (includes && !includes(i, j)) continue;
      origins.push(i, j);
      for (let corner = 0; corner < 4; corner++) {
        const key = (i + NODE_I[corner]) * rows + j + NODE_J[corner];
        if (numbers[key] < 0) numbers[key] = vertices.push(...at(i + NODE_I[corner], j + NODE_J[corner])) / 2 - 1;
        quads.push(numbers[key]);
      }
    }
  const point = (vertex: number): Point => [vertices[2 * vertex], vertices[2 * vertex + 1]];
  const mesh = quadraticMesh({
    vertices,
    quads,
    boundaryOf: (a, b) => boundaryOf?.(point(a), point(b)) ?? "perimeter",
  });

  const indices = new Float64Array(2 * nodeCount(mesh));
  mesh.quads.forEach((node, slot) => {
    const cell = Math.floor(slot / QUAD_NODES);
    indices[2 * node] = origins[2 * cell] + NODE_I[slot % QUAD_NODES];
    indices[2 * node + 1] = origins[2 * cell + 1] + NODE_J[slot % QUAD_NODES];
  });

  const field: StructuredMesh["field"] = (valueAt) =>
    new Float64Array(nodeCount(mesh)).map((_, node) => {
      const [left, right] = [Math.floor(indices[2 * node]), Math.ceil(indices[2 * node])];
      const [below, above] = [Math.floor(indices[2 * node + 1]), Math.ceil(indices[2 * node + 1])];
      if (node < mesh.vertexCount) return valueAt(left, below);
      return (valueAt(left, below) + valueAt(right, below) + valueAt(left, above) + valueAt(right, above)) / 4;
    });
  return { mesh, indices, field };
}
