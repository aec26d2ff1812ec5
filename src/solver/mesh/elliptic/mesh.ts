import type { Point } from "../../geometry/vector";
import { QUAD_NODES, type Mesh } from "../mesh";
import { structuredMesh, type StructuredMesh } from "../structured";
import { ellipticGrid, type EllipticGrid, type GridRequest } from "./grid";

export const ellipticMesh = (request: GridRequest): Mesh => meshOfGrid(ellipticGrid(request)).mesh;

export const nodeOf = ({ x, y, rows }: EllipticGrid, i: number, j: number): Point => [x[i * rows + j], y[i * rows + j]];

export function meshOfGrid(grid: EllipticGrid): StructuredMesh {
  const { columns, rows, passage } = grid;
  const [left, right] = [grid.x[0], grid.x[grid.x.length - 1]];
  const structured = structuredMesh({
    columns,
    rows,
    at: (i, j) => nodeOf(grid, i, j),
    boundaryOf(a, b) {
      if (a[0] === left && b[0] === left) return "inlet";
      if (a[0] === right && b[0] === right) return "outlet";
      return a[1] === passage.origin[1] ? passage.flatBoundary : passage.steppedBoundary;
    },
  });
  if (passage.cornerRadius > 0) bendWall(structured.mesh, grid);
  return structured;
}

/** Puts the middle of each top edge on the rounded wall. The centre of its cell follows halfway. */
function bendWall({ points, quads }: Mesh, { rows, wallMiddles }: EllipticGrid): void {
  wallMiddles.forEach((middle, i) => {
    const cell = QUAD_NODES * (i * (rows - 1) + rows - 2);
    const [top, centre] = [quads[cell + 6], quads[cell + 8]];
    for (let k = 0; k < 2; k++) {
      points[2 * centre + k] += (middle[k] - points[2 * top + k]) / 2;
      points[2 * top + k] = middle[k];
    }
  });
}
