import { nodeCount, type Mesh } from "../mesh/mesh";
import { ELEMENTS, tabulate } from "./elements";

export interface Gradient {
  x: Float64Array;
  y: Float64Array;
}

/** Adds what the cell whose nodes begin at `first` says of the gradient at each of them. */
function addCell(
  points: Float64Array,
  values: Float64Array,
  cells: Int32Array,
  first: number,
  tables: Float64Array[],
  { x, y, counts }: Gradient & { counts: Float64Array },
): void {
  const n = tables.length;
  for (let at = 0; at < n; at++) {
    const table = tables[at];
    const here = cells[first + at];
    // prettier-ignore
    let xXi = 0, xEta = 0, yXi = 0, yEta = 0, byXi = 0, byEta = 0;
    for (let k = 0; k < n; k++) {
      const node = cells[first + k];
      xXi += table[n + k] * points[2 * node];
      yXi += table[n + k] * points[2 * node + 1];
      byXi += table[n + k] * values[node];
      xEta += table[2 * n + k] * points[2 * node];
      yEta += table[2 * n + k] * points[2 * node + 1];
      byEta += table[2 * n + k] * values[node];
    }
    const determinant = xXi * yEta - xEta * yXi;
    const isFlatCorner = determinant <= 1e-9 * (Math.abs(xXi * yEta) + Math.abs(xEta * yXi));
    if (isFlatCorner) continue;
    x[here] += (yEta * byXi - yXi * byEta) / determinant;
    y[here] += (xXi * byEta - xEta * byXi) / determinant;
    counts[here]++;
  }
}

/** The gradient of a quadratic field at the nodes: the mean of what the cells that meet there say. */
export function nodalGradient(mesh: Mesh, values: Float64Array): Gradient {
  const [x, y, counts] = [0, 1, 2].map(() => new Float64Array(nodeCount(mesh)));
  const sums = { x, y, counts };
  for (const { shape, nodes, quadratic } of ELEMENTS) {
    const cells = mesh[shape];
    const tables = nodes.map((place) => tabulate(quadratic, place));
    for (let first = 0; first < cells.length; first += nodes.length)
      addCell(mesh.points, values, cells, first, tables, sums);
  }
  return { x: averaged(x, counts), y: averaged(y, counts) };
}

function averaged(sums: Float64Array, counts: Float64Array): Float64Array {
  for (let node = 0; node < counts.length; node++) sums[node] /= counts[node] || 1;
  return sums;
}
