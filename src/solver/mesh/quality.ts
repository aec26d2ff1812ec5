import { ELEMENTS, tabulateAll } from "./elements";
import type { Quantity } from "../quantity";
import { cellCount, type Mesh } from "./mesh";
import { batches, withPasses } from "./passes";

/** One value for each cell. */
export interface MeshQuality {
  /** The least scaled Jacobian: 1 for a rectangle or an equilateral triangle, 0 or less for an invalid cell. */
  jacobian: Float64Array;
  /** The smallest angle between the edges at a corner, in degrees. */
  angle: Float64Array;
  area: Float64Array;
}

/** Measures each cell at its nodes and its quadrature points. */
export const meshQuality = (mesh: Mesh): MeshQuality =>
  withPasses(({ kernels, put, reals }) => {
    const [jacobian, angle, area] = [0, 1, 2].map(() => new Float64Array(cellCount(mesh)));
    const points = put(mesh.points);
    let first = 0;
    for (const { shape, nodes, quadrature, quadratic } of ELEMENTS) {
      const count = mesh[shape].length / nodes.length;
      const tables = put(tabulateAll(quadratic, [...nodes, ...quadrature.map(({ at }) => at)]));
      const weights = put(Float64Array.of(...nodes.map(() => 0), ...quadrature.map(({ weight }) => weight)));
      const measures = put(new Float64Array(3 * count));
      for (const batch of batches(mesh[shape], nodes.length, put))
        kernels.measure(points, tables, weights, measures, ...batch);
      [jacobian, angle, area].forEach((values, k) =>
        values.set(reals(measures).subarray(k * count, (k + 1) * count), first),
      );
      first += count;
    }
    return { jacobian, angle, area };
  });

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
