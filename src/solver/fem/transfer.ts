import { QUAD_NODES, type Mesh } from "../mesh/mesh";
import { withPasses } from "../mesh/passes";
import { SQUARE, tabulate, TRIANGLE, type Element } from "../mesh/elements";
import { nearestNode } from "./sampling";

/** A node this far outside a cell, in reference coordinates, still takes that cell's polynomial. */
const SLACK = 0.25;

/** The coefficients of 1, t and t² in the quadratics that are 1 at t = 0, at ½ and at 1. */
// prettier-ignore
const LAGRANGE = [[1, -3, 2], [0, 4, -4], [0, -1, 2]];

/** For each shape function, its coefficient of ξⁱ ηʲ at 3 j + i. They follow from its values at nine places. */
function shapePolynomials({ quadratic }: Element): Float64Array {
  const coefficients = new Float64Array(9 * quadratic.size);
  LAGRANGE.forEach((alongXi, a) =>
    LAGRANGE.forEach((alongEta, b) => {
      const shapes = tabulate(quadratic, [a / 2, b / 2]);
      for (let at = 0; at < coefficients.length; at++)
        coefficients[at] += shapes[Math.floor(at / 9)] * alongXi[at % 3] * alongEta[Math.floor(at / 3) % 3];
    }),
  );
  return coefficients;
}

function coordinates({ points }: Mesh, axis: number): Float64Array {
  const values = new Float64Array(points.length / 2);
  for (let node = 0; node < values.length; node++) values[node] = points[2 * node + axis];
  return values;
}

/** Carries nodal fields to another mesh of about the same shape. A node well outside takes the nearest node's values. */
export function transfer(from: Mesh, fields: readonly Float64Array[], to: Mesh): Float64Array[] {
  if (from === to) return [...fields];
  return withPasses(({ kernels, put, reals }) => {
    const [[quads, ofSquare], [triangles, ofTriangle]] = [SQUARE, TRIANGLE].map((element) =>
      [from[element.shape], shapePolynomials(element)].map(put),
    );
    const expanded = (values: Float64Array): number =>
      kernels.polynomials(put(values), quads, ofSquare, triangles, ofTriangle);
    const [xs, ys] = [0, 1].map((axis) => expanded(coordinates(from, axis)));
    const found = kernels.search(xs, ys, from.quads.length / QUAD_NODES, put(to.points), SLACK);

    const places = reals(found);
    for (let at = places.indexOf(-1); at >= 0; at = places.indexOf(-1, at + 3)) {
      const { cell, xi, eta } = nearestNode(from, to.points[(2 * at) / 3], to.points[(2 * at) / 3 + 1]);
      places.set([cell, xi, eta], at);
    }
    return fields.map((values) => reals(kernels.interpolate(expanded(values), found)).slice());
  });
}
