import { ELEMENTS, tabulate, type Element } from "../fem/elements";
import type { Quantity } from "../result";
import { cellCount, QUAD_NODES, type Mesh } from "./mesh";

/** One value for each cell. */
export interface MeshQuality {
  /** The least scaled Jacobian: 1 for a rectangle or an equilateral triangle, 0 or less for an invalid cell. */
  jacobian: Float64Array;
  /** The smallest angle between the edges at a corner, in degrees. */
  angle: Float64Array;
  area: Float64Array;
}

/** The shape functions at a place of the reference cell, and its quadrature weight: 0 at a node. */
interface Sample {
  table: Float64Array;
  weight: number;
}

/** Measures one cell, whose nodes lie at x and y relative to the first. The first samples are its corners. */
function measureCell(x: Float64Array, y: Float64Array, samples: Sample[], cell: number, quality: MeshQuality): void {
  const size = x.length;
  const isQuad = size === QUAD_NODES;
  for (let sample = 0; sample < samples.length; sample++) {
    // a and b are the tangents along ξ and η. The third side of a triangle lies along b − a.
    const { table, weight } = samples[sample];
    let ax = 0;
    let ay = 0;
    let bx = 0;
    let by = 0;
    for (let n = 1; n < size; n++) {
      ax += table[size + n] * x[n];
      ay += table[size + n] * y[n];
      bx += table[2 * size + n] * x[n];
      by += table[2 * size + n] * y[n];
    }
    const determinant = ax * by - ay * bx;
    const aa = ax * ax + ay * ay;
    const bb = bx * bx + by * by;
    const ab = ax * bx + ay * by;
    const ideal = isQuad ? aa * bb : 0.75 * Math.max(aa * bb, Math.max(aa, bb) * (aa + bb - 2 * ab));
    quality.jacobian[cell] = Math.min(quality.jacobian[cell], determinant / Math.sqrt(ideal) || 0);
    quality.area[cell] += weight * determinant;
    if (sample >= (isQuad ? 4 : 3)) continue;
    const cosine = isQuad ? (sample % 2 ? -ab : ab) : sample === 0 ? ab : (sample === 1 ? aa : bb) - ab;
    quality.angle[cell] = Math.min(quality.angle[cell], (Math.atan2(Math.abs(determinant), cosine) * 180) / Math.PI);
  }
}

/** Measures the cells of one shape at their nodes and quadrature points. They are numbered from `first`. */
function measure(mesh: Mesh, element: Element, first: number, quality: MeshQuality): void {
  const { nodes, quadrature, quadratic, shape } = element;
  const places = [...nodes.map((at) => ({ at, weight: 0 })), ...quadrature];
  const samples = places.map(({ at, weight }) => ({ table: tabulate(quadratic, at), weight }));
  const [cells, size, { points }] = [mesh[shape], nodes.length, mesh];
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  for (let at = 0, cell = first; at < cells.length; at += size, cell++) {
    for (let n = 0; n < size; n++) {
      x[n] = points[2 * cells[at + n]] - points[2 * cells[at]];
      y[n] = points[2 * cells[at + n] + 1] - points[2 * cells[at] + 1];
    }
    measureCell(x, y, samples, cell, quality);
  }
}

export function meshQuality(mesh: Mesh): MeshQuality {
  const filled = (value: number): Float64Array => new Float64Array(cellCount(mesh)).fill(value);
  const quality = { jacobian: filled(1), angle: filled(180), area: filled(0) };
  let first = 0;
  for (const element of ELEMENTS) {
    measure(mesh, element, first, quality);
    first += mesh[element.shape].length / element.nodes.length;
  }
  return quality;
}

/** The cells that are folded or flat somewhere. */
export function invalidCells({ jacobian }: MeshQuality): number[] {
  const cells: number[] = [];
  jacobian.forEach((value, cell) => value > 0 || cells.push(cell));
  return cells;
}

export function meshQuantities(mesh: Mesh, quality = meshQuality(mesh)): Record<string, Quantity> {
  const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b), Infinity);
  const numerical = true;
  return {
    cells: { title: "Cells", value: cellCount(mesh), definition: "Quadrilaterals and triangles.", numerical },
    area: {
      title: "Area",
      symbol: "A",
      unit: "m²",
      value: quality.area.reduce((sum, area) => sum + area, 0),
      definition: "Of all cells in the plane of the drawing, with their curved edges.",
      numerical,
    },
    invalidCells: {
      title: "Invalid cells",
      value: invalidCells(quality).length,
      definition: "Cells whose Jacobian is zero or negative at a node or a quadrature point.",
      numerical,
    },
    minimumJacobian: {
      title: "Least scaled Jacobian",
      value: least(quality.jacobian),
      definition: "1 for a rectangle or an equilateral triangle, and 0 for a flat cell.",
      numerical,
    },
    minimumAngle: {
      title: "Smallest angle",
      unit: "°",
      value: least(quality.angle),
      definition: "Between the edges at a corner of a cell.",
      numerical,
    },
  };
}
