import { cellCount, cellNodes, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../mesh/mesh";
import { cellIndex } from "./cell-index";
import { elementOf } from "../mesh/elements";

/** A point as a cell and its coordinates on the reference cell. */
export interface Place {
  cell: number;
  xi: number;
  eta: number;
}

/** How far outside its cell a point on a curved or rounded boundary may seem, in reference coordinates. */
const BOUNDARY_SLACK = 0.02;

const shapes = new Float64Array(27);

/** Where a cell begins in the list of its shape. Unlike `cellNodes`, this allocates nothing. */
function firstNode({ quads }: Mesh, cell: number): number {
  const triangle = cell - quads.length / QUAD_NODES;
  return triangle < 0 ? QUAD_NODES * cell : TRIANGLE_NODES * triangle;
}

/** Newton's method on the cell's map, from its middle. */
function invertMap(mesh: Mesh, cell: number, x: number, y: number): Place {
  const { shape, quadratic } = elementOf(mesh, cell);
  const nodes = mesh[shape];
  const first = firstNode(mesh, cell);
  const n = quadratic.size;
  const place = { cell, xi: 0.4, eta: 0.4 };
  for (let iteration = 0; iteration < 20; iteration++) {
    quadratic.evaluate(place.xi, place.eta, shapes);
    // prettier-ignore
    let dx = 0, dy = 0, xXi = 0, xEta = 0, yXi = 0, yEta = 0;
    for (let k = 0; k < n; k++) {
      const px = mesh.points[2 * nodes[first + k]] - x;
      const py = mesh.points[2 * nodes[first + k] + 1] - y;
      dx += shapes[k] * px;
      dy += shapes[k] * py;
      xXi += shapes[n + k] * px;
      yXi += shapes[n + k] * py;
      xEta += shapes[2 * n + k] * px;
      yEta += shapes[2 * n + k] * py;
    }
    const determinant = xXi * yEta - xEta * yXi;
    const stepXi = (yEta * dx - xEta * dy) / determinant;
    const stepEta = (xXi * dy - yXi * dx) / determinant;
    place.xi -= stepXi;
    place.eta -= stepEta;
    if (Math.abs(stepXi) + Math.abs(stepEta) < 1e-7) return place;
  }
  return { cell, xi: Infinity, eta: Infinity };
}

/** Where (x, y) lies, or nothing if it is outside the mesh. The first call on a mesh builds its index. */
export function locate(mesh: Mesh, x: number, y: number): Place | undefined {
  let found: Place | undefined;
  let least = BOUNDARY_SLACK;
  for (const cell of cellIndex(mesh).near(x, y)) {
    const place = invertMap(mesh, cell, x, y);
    const outside = elementOf(mesh, cell).outside(place.xi, place.eta);
    if (outside <= 1e-9) return place;
    if (!(outside < least)) continue;
    found = place;
    least = outside;
  }
  return found;
}

/** The place of a node that is near (x, y), which may lie far outside the mesh. */
export function nearestNode(mesh: Mesh, x: number, y: number): Place {
  const around = cellIndex(mesh).binned(x, y);
  let nearest = { distance: Infinity, cell: 0, node: 0 };
  for (const cell of around.length ? around : Array(cellCount(mesh)).keys())
    cellNodes(mesh, cell).forEach((number, node) => {
      const distance = (mesh.points[2 * number] - x) ** 2 + (mesh.points[2 * number + 1] - y) ** 2;
      if (distance < nearest.distance) nearest = { distance, cell, node };
    });
  const [xi, eta] = elementOf(mesh, nearest.cell).nodes[nearest.node];
  return { cell: nearest.cell, xi, eta };
}

/** The value of a nodal field at a place. */
export function valueAt(mesh: Mesh, values: ArrayLike<number>, { cell, xi, eta }: Place): number {
  const { shape, quadratic } = elementOf(mesh, cell);
  quadratic.evaluate(xi, eta, shapes);
  const nodes = mesh[shape];
  const first = firstNode(mesh, cell);
  let sum = 0;
  for (let k = 0; k < quadratic.size; k++) sum += shapes[k] * values[nodes[first + k]];
  return sum;
}

/** The value of a nodal field at (x, y), or NaN outside the mesh. */
export function sample(mesh: Mesh, values: ArrayLike<number>, x: number, y: number): number {
  const place = locate(mesh, x, y);
  return place ? valueAt(mesh, values, place) : NaN;
}
