import { ELEMENTS, tabulate } from "../mesh/elements";
import type { Mesh } from "../mesh/mesh";

/** ∫ f dA of a nodal field over the mesh, or ∫ f 2πy dA round the axis. Without a field, the area or volume. */
export function integrateCells(mesh: Mesh, axisymmetric: boolean, values?: Float64Array): number {
  const { points } = mesh;
  let sum = 0;
  for (const { shape, quadratic, quadrature } of ELEMENTS)
    for (const { at, weight } of quadrature) {
      const [cells, n, basis] = [mesh[shape], quadratic.size, tabulate(quadratic, at)];
      for (let first = 0; first < cells.length; first += n) {
        // prettier-ignore
        let f = 0, y = 0, xXi = 0, xEta = 0, yXi = 0, yEta = 0;
        for (let k = 0; k < n; k++) {
          const node = cells[first + k];
          f += basis[k] * (values ? values[node] : 1);
          y += basis[k] * points[2 * node + 1];
          xXi += basis[n + k] * points[2 * node];
          yXi += basis[n + k] * points[2 * node + 1];
          xEta += basis[2 * n + k] * points[2 * node];
          yEta += basis[2 * n + k] * points[2 * node + 1];
        }
        sum += weight * (xXi * yEta - xEta * yXi) * (axisymmetric ? 2 * Math.PI * y : 1) * f;
      }
    }
  return sum;
}
