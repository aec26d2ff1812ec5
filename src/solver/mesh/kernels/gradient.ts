import { Integers, Reals } from "../../linalg/analysis/kernels/arrays";
import { CellValues } from "./slopes";

/** Adds what each cell says of the gradient at its nodes. `sums` has all x, then all y, then the number of terms. */
export function addGradient(
  points: Reals,
  values: Reals,
  tables: Reals,
  sums: Reals,
  cells: Integers,
  size: i32,
  firstCell: i32,
  lastCell: i32,
): void {
  const x = new CellValues(points, 2, 0, size);
  const y = new CellValues(points, 2, 1, size);
  const f = new CellValues(values, 1, 0, size);
  for (let first = firstCell * size; first < lastCell * size; first += size) {
    x.take(cells, first);
    y.take(cells, first);
    f.take(cells, first);
    for (let place = 0; place < size; place++) {
      x.differentiate(tables, place);
      y.differentiate(tables, place);
      f.differentiate(tables, place);
      const determinant = x.byXi * y.byEta - x.byEta * y.byXi;
      const isFlatCorner = determinant <= 1e-9 * (abs(x.byXi * y.byEta) + abs(x.byEta * y.byXi));
      if (isFlatCorner) continue;
      const node = cells[first + place];
      sums[node] += (y.byEta * f.byXi - y.byXi * f.byEta) / determinant;
      sums[values.length + node] += (x.byXi * f.byEta - x.byEta * f.byXi) / determinant;
      sums[2 * values.length + node] += 1;
    }
  }
}

export function averageGradient(sums: Reals): void {
  for (let node = 0, nodes = sums.length / 3; node < nodes; node++) {
    const terms = max(1, sums[2 * nodes + node]);
    sums[node] /= terms;
    sums[nodes + node] /= terms;
  }
}
