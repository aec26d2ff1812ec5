import { tabulate, type Element } from "../../solver/mesh/elements";
import { cellCount, type Mesh } from "../../solver/mesh/mesh";
import { memo } from "../memo";

/** A reference cell cut into small triangles, on which a quadratic is as good as linear. */
export interface Lattice {
  pointCount: number;
  /** The shape functions of each point in turn. */
  shapes: Float64Array;
  /** Three points each, anticlockwise. */
  triangles: Int32Array;
  /** The edge from each of those points to the next: `side × divisions + step` on a side, and higher within. */
  edges: Int32Array;
  edgeCount: number;
}

/**
 * Into how many steps the sides of cells are cut. As a power of two it makes the shape functions exact, so that two
 * cells agree to the last bit on the side that they share, and a contour that leaves one always enters the other.
 */
export function divisionsOf(mesh: Mesh): number {
  const cells = cellCount(mesh);
  return cells < 400 ? 16 : cells < 12_000 ? 8 : 4;
}

function build(element: Element, n: number): Lattice {
  const isSquare = element.shape === "quads";
  const point = (i: number, j: number): number => i * (n + 1) + j;
  const triangles: number[] = [];
  for (let i = 0; i < n; i++)
    for (let j = 0; j < (isSquare ? n : n - i); j++) {
      triangles.push(point(i, j), point(i + 1, j), point(i, j + 1));
      if (isSquare || i + j + 1 < n) triangles.push(point(i + 1, j), point(i + 1, j + 1), point(i, j + 1));
    }

  const pointCount = (n + 1) ** 2;
  const numbers = new Map<number, number>();
  const edge = (a: number, b: number): number => {
    const key = Math.min(a, b) * pointCount + Math.max(a, b);
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
  const corners = element.nodes.slice(0, element.linear.size).map(([xi, eta]) => point(n * xi, n * eta));
  corners.forEach((start, side) => {
    const stride = (corners[(side + 1) % corners.length] - start) / n;
    for (let step = 0; step < n; step++) edge(start + step * stride, start + (step + 1) * stride);
  });
  const edges = triangles.map((from, k) => edge(from, triangles[k % 3 === 2 ? k - 2 : k + 1]));

  const { size } = element.quadratic;
  const shapes = new Float64Array(pointCount * size);
  for (let i = 0; i <= n; i++)
    for (let j = 0; j <= n; j++)
      shapes.set(tabulate(element.quadratic, [i / n, j / n]).subarray(0, size), point(i, j) * size);
  return {
    pointCount,
    shapes,
    triangles: Int32Array.from(triangles),
    edges: Int32Array.from(edges),
    edgeCount: numbers.size,
  };
}

const lattices = memo<Lattice>();

export const latticeOf = (element: Element, divisions: number): Lattice =>
  lattices(element, String(divisions), () => build(element, divisions));

/** The number of one step of a side, the same from both of its cells. `step` counts from `start`. */
export const sideKey = (start: number, end: number, middle: number, step: number, divisions: number): number =>
  middle * divisions + (start < end ? step : divisions - 1 - step);
