import { Integers, Reals } from "../../linalg/analysis/kernels/arrays";
import { CellValues } from "./slopes";

/** `measures` has all least scaled Jacobians, then all smallest angles, then all areas. The corners are the first places. */
export function measure(
  points: Reals,
  tables: Reals,
  weights: Reals,
  measures: Reals,
  cells: Integers,
  size: i32,
  first: i32,
  last: i32,
): void {
  const count = cells.length / size;
  const isQuad = size === 9;
  const x = new CellValues(points, 2, 0, size);
  const y = new CellValues(points, 2, 1, size);
  for (let cell = first; cell < last; cell++) {
    x.take(cells, cell * size);
    y.take(cells, cell * size);
    let jacobian = 1.0;
    let angle = 180.0;
    for (let place = 0; place < weights.length; place++) {
      // a and b are the tangents along ξ and η. The third side of a triangle lies along b − a.
      x.differentiate(tables, place);
      y.differentiate(tables, place);
      const determinant = x.byXi * y.byEta - y.byXi * x.byEta;
      const aa = x.byXi * x.byXi + y.byXi * y.byXi;
      const bb = x.byEta * x.byEta + y.byEta * y.byEta;
      const ab = x.byXi * x.byEta + y.byXi * y.byEta;
      const scaled = determinant / sqrt(isQuad ? aa * bb : 0.75 * max(aa * bb, max(aa, bb) * (aa + bb - 2 * ab)));
      jacobian = min(jacobian, isNaN(scaled) ? 0 : scaled);
      measures[2 * count + cell] += weights[place] * determinant;
      if (place >= (isQuad ? 4 : 3)) continue;
      const cosine = isQuad ? (place % 2 ? -ab : ab) : place === 0 ? ab : (place === 1 ? aa : bb) - ab;
      angle = min(angle, (Math.atan2(abs(determinant), cosine) * 180) / Math.PI);
    }
    measures[cell] = jacobian;
    measures[count + cell] = angle;
  }
}
