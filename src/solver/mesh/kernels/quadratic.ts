import { Integers, integers, Reals, reals } from "../../linalg/analysis/kernels/arrays";

/** The edges of a mesh, numbered as they are met. The edges of each lower vertex form a linked list. */
class Edges {
  count: i32;
  /** Start and end of each. */
  readonly ends: Integers;
  readonly isShared: StaticArray<bool>;
  private readonly first: Integers;
  private readonly next: Integers;

  constructor(
    private readonly vertexCount: i32,
    sides: i32,
  ) {
    this.ends = integers(2 * sides);
    this.isShared = new StaticArray<bool>(sides);
    this.first = integers(vertexCount, -1);
    this.next = integers(sides);
  }

  /** Cells with their corners and middles. Edge e has the middle node vertexCount + e. */
  cells(corners: Integers, perCell: i32, size: i32): Integers {
    const cells = integers((corners.length / perCell) * size);
    for (let from = 0, to = 0; from < corners.length; from += perCell, to += size)
      for (let k = 0; k < perCell; k++) {
        cells[to + k] = corners[from + k];
        cells[to + perCell + k] = this.vertexCount + this.meet(corners[from + k], corners[from + ((k + 1) % perCell)]);
      }
    return cells;
  }

  private meet(a: i32, b: i32): i32 {
    const lower = min(a, b);
    for (let edge = this.first[lower]; edge >= 0; edge = this.next[edge]) {
      if (this.ends[2 * edge] + this.ends[2 * edge + 1] !== a + b) continue;
      this.isShared[edge] = true;
      return edge;
    }
    const edge = this.count++;
    this.next[edge] = this.first[lower];
    this.first[lower] = edge;
    this.ends[2 * edge] = a;
    this.ends[2 * edge + 1] = b;
    return edge;
  }
}

/** The points with straight middles, the quadrilaterals, the triangles, the ends of each edge, and the boundary's edges. */
export function raise(vertices: Reals, quadCorners: Integers, triangleCorners: Integers): StaticArray<usize> {
  const edges = new Edges(vertices.length / 2, quadCorners.length + triangleCorners.length);
  const quads = edges.cells(quadCorners, 4, 9);
  const triangles = edges.cells(triangleCorners, 3, 6);
  const ends = edges.ends.slice<Integers>(0, 2 * edges.count);
  const points = reals(vertices.length + 2 * edges.count + quadCorners.length / 2);
  for (let k = 0; k < vertices.length; k++) points[k] = vertices[k];
  const perimeter = new Array<i32>();
  for (let edge = 0; edge < edges.count; edge++) {
    for (let k = 0; k < 2; k++)
      points[vertices.length + 2 * edge + k] =
        (points[2 * ends[2 * edge] + k] + points[2 * ends[2 * edge + 1] + k]) / 2;
    if (!edges.isShared[edge]) perimeter.push(edge);
  }
  return [
    changetype<usize>(points),
    changetype<usize>(quads),
    changetype<usize>(triangles),
    changetype<usize>(ends),
    changetype<usize>(StaticArray.fromArray(perimeter)),
  ];
}

/** The last nodes are the centres of the transfinite map: half the sum of the middles less a quarter of the corners'. */
export function placeCentres(points: Reals, quads: Integers): void {
  for (let at = 0, node = points.length / 2 - quads.length / 9; at < quads.length; at += 9, node++) {
    quads[at + 8] = node;
    for (let k = 0; k < 2; k++)
      for (let side = at; side < at + 4; side++)
        points[2 * node + k] += points[2 * quads[side + 4] + k] / 2 - points[2 * quads[side] + k] / 4;
  }
}
