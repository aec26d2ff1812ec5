import { nodeCount, type Mesh } from "../mesh/mesh";
import { ELEMENTS, tabulate } from "./elements";

export interface Gradient {
  x: Float64Array;
  y: Float64Array;
}

/** The gradient of a quadratic field at the nodes: the mean of what the cells that meet there say. */
export function nodalGradient(mesh: Mesh, values: Float64Array): Gradient {
  const { points } = mesh;
  const [x, y, counts] = [0, 1, 2].map(() => new Float64Array(nodeCount(mesh)));
  for (const { shape, nodes, quadratic } of ELEMENTS) {
    const cells = mesh[shape];
    const n = nodes.length;
    const tables = nodes.map((place) => tabulate(quadratic, place));
    for (let first = 0; first < cells.length; first += n)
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
  for (let node = 0; node < counts.length; node++) {
    x[node] /= counts[node] || 1;
    y[node] /= counts[node] || 1;
  }
  return { x, y };
}
