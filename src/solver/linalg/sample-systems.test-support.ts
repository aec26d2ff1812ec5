// Matrices like those of the flow engine, for the tests and the benchmark of the solver.
import { elementOf, tabulate, type Element } from "../mesh/elements";
import { cellCount, cellNodes, nodeCount, type Mesh } from "../mesh/mesh";
import { structuredMesh } from "../mesh/structured";
import type { Connectivity, SparseMatrix } from "./linear-system";

export interface SampleFlow {
  viscosity?(x: number, y: number): number;
  density?: number;
  axisymmetric?: boolean;
  /** Whether the velocity at a node of the boundary is free. If none is, the first pressure is fixed. */
  isOutlet?(x: number, y: number): boolean;
}

export const squareMesh = (cells: number): Mesh =>
  structuredMesh({ columns: cells + 1, rows: cells + 1, at: (i, j) => [i / cells, j / cells] }).mesh;

export function connectivityOf(mesh: Mesh, atVertices: number, elsewhere: number): Connectivity {
  const firstUnknown = new Int32Array(nodeCount(mesh) + 1);
  for (let node = 0; node < nodeCount(mesh); node++)
    firstUnknown[node + 1] = firstUnknown[node] + (node < mesh.vertexCount ? atVertices : elsewhere);
  const cellStart = new Int32Array(cellCount(mesh) + 1);
  for (let cell = 0; cell < cellCount(mesh); cell++)
    cellStart[cell + 1] = cellStart[cell] + cellNodes(mesh, cell).length;
  const nodes = new Int32Array(mesh.quads.length + mesh.triangles.length);
  nodes.set(mesh.quads);
  nodes.set(mesh.triangles, mesh.quads.length);
  return { points: mesh.points, firstUnknown, cellStart, cellNodes: nodes };
}

export const entryOf = ({ rowStart, columns }: SparseMatrix, row: number, column: number): number =>
  columns.indexOf(column, rowStart[row]);

export function fixUnknown(matrix: SparseMatrix, unknown: number): void {
  matrix.values.fill(0, matrix.rowStart[unknown], matrix.rowStart[unknown + 1]);
  matrix.values[entryOf(matrix, unknown, unknown)] = 1;
}

interface Sample {
  x: number;
  y: number;
  weight: number;
  /** The values, x derivatives and y derivatives of each basis. */
  quadratic: number[][];
  linear: number[][];
}

function samples(element: Element, nodes: Int32Array, points: Float64Array): Sample[] {
  return element.quadrature.map(({ at, weight }) => {
    const [quadratic, linear] = [element.quadratic, element.linear].map((basis) => {
      const table = [...tabulate(basis, at)];
      return [0, 1, 2].map((k) => table.slice(k * basis.size, (k + 1) * basis.size));
    });
    const [[x, y], [xXi, yXi], [xEta, yEta]] = quadratic.map((shape) =>
      [0, 1].map((axis) => shape.reduce((sum, value, k) => sum + value * points[2 * nodes[k] + axis], 0)),
    );
    const jacobian = xXi * yEta - xEta * yXi;
    const mapped = ([values, byXi, byEta]: number[][]): number[][] => [
      values,
      values.map((_, k) => (yEta * byXi[k] - yXi * byEta[k]) / jacobian),
      values.map((_, k) => (xXi * byEta[k] - xEta * byXi[k]) / jacobian),
    ];
    return { x, y, weight: weight * jacobian, quadratic: mapped(quadratic), linear: mapped(linear) };
  });
}

/**
 * The Oseen equations in a swirling wind, with u and v at every node and p at the vertices. Any further unknowns of a
 * vertex are stresses, which the wind carries, the velocity gradient drives and the momentum feels.
 */
export function assembleFlow(matrix: SparseMatrix, mesh: Mesh, first: Int32Array, flow: SampleFlow = {}): void {
  const { viscosity = () => 1, density = 0, axisymmetric, isOutlet } = flow;
  matrix.values.fill(0);
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const nodes = cellNodes(mesh, cell);
    const offsets = [...nodes].map((a) =>
      [...nodes].map((b) => entryOf(matrix, first[a], first[b]) - matrix.rowStart[first[a]]),
    );
    const add = (a: number, i: number, b: number, j: number, value: number): void => {
      matrix.values[matrix.rowStart[first[nodes[a]] + i] + offsets[a][b] + j] += value;
    };
    const perVertex = first[nodes[0] + 1] - first[nodes[0]];
    for (const { x, y, weight, quadratic, linear } of samples(elementOf(mesh, cell), nodes, mesh.points)) {
      const [[n, ...dn], [m, ...dm]] = [quadratic, linear];
      const [w, eta, windX, windY] = [
        weight * (axisymmetric ? y : 1),
        viscosity(x, y),
        Math.cos(3 * y),
        Math.sin(3 * x),
      ];
      for (let a = 0; a < n.length; a++)
        for (let i = 0; i < 2; i++) {
          const hoop = axisymmetric && i === 1 ? n[a] / y : 0;
          for (let b = 0; b < n.length; b++) {
            const diffusion = eta * (dn[0][a] * dn[0][b] + dn[1][a] * dn[1][b] + (hoop && (2 * hoop * n[b]) / y));
            add(a, i, b, i, w * (diffusion + density * n[a] * (windX * dn[0][b] + windY * dn[1][b])));
            for (let j = 0; j < 2; j++) add(a, i, b, j, w * eta * dn[j][a] * dn[i][b]);
          }
          for (let b = 0; b < m.length; b++)
            for (let s = 2; s < perVertex; s++) {
              const coupling = w * m[b] * (s === 2 ? dn[i][a] + hoop : dn[(s >> i) & 1][a]);
              add(a, i, b, s, -coupling);
              add(b, s, a, i, s === 2 ? -coupling : eta * coupling);
            }
        }
      for (let s = 3; s < perVertex; s++)
        for (let a = 0; a < m.length; a++)
          for (let b = 0; b < m.length; b++) {
            const upwinding = Math.sqrt(weight) * (dm[0][a] * dm[0][b] + dm[1][a] * dm[1][b]);
            add(a, s, b, s, w * (m[a] * (m[b] + windX * dm[0][b] + windY * dm[1][b]) + 2 * upwinding));
          }
    }
  }
  for (const { edges } of mesh.boundaries)
    for (const node of edges)
      if (!isOutlet?.(mesh.points[2 * node], mesh.points[2 * node + 1]))
        for (let i = 0; i < 2; i++) fixUnknown(matrix, first[node] + i);
  if (!isOutlet) fixUnknown(matrix, 2);
}
