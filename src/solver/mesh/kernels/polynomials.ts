// On a square and on a triangle alike, a quadratic field is Σ c[3 j + i] ξⁱ ηʲ, with i and j up to 2.
import { Integers, Reals, reals } from "../../linalg/analysis/kernels/arrays";

export const TERMS = 9;

function expand(values: Reals, cells: Integers, shapes: Reals, c: Reals, at: i32): void {
  const size = shapes.length / TERMS;
  for (let first = 0; first < cells.length; first += size, at += TERMS) {
    const origin = values[cells[first]];
    c[at] = origin;
    for (let n = 1; n < size; n++) {
      const rise = values[cells[first + n]] - origin;
      for (let k = 0; k < TERMS; k++) c[at + k] += rise * shapes[TERMS * n + k];
    }
  }
}

/** The coefficients of a nodal field on every cell, from those of the shape functions. */
export function polynomials(
  values: Reals,
  quads: Integers,
  ofSquare: Reals,
  triangles: Integers,
  ofTriangle: Reals,
): Reals {
  const quadCount = quads.length / 9;
  const c = reals(TERMS * (quadCount + triangles.length / 6));
  expand(values, quads, ofSquare, c, 0);
  expand(values, triangles, ofTriangle, c, TERMS * quadCount);
  return c;
}

/** The factor of ξⁱ, where `at` is the place of the cell's c[i]. */
function factor(c: Reals, at: i32, eta: f64): f64 {
  return c[at] + eta * (c[at + 3] + eta * c[at + 6]);
}

/** The value less `level`, which is taken off first to spare the digits. */
export function valueAt(c: Reals, cell: i32, xi: f64, eta: f64, level: f64): f64 {
  const at = TERMS * cell;
  const constant = c[at] - level + eta * (c[at + 3] + eta * c[at + 6]);
  return constant + xi * (factor(c, at + 1, eta) + xi * factor(c, at + 2, eta));
}

export function byXi(c: Reals, cell: i32, xi: f64, eta: f64): f64 {
  return factor(c, TERMS * cell + 1, eta) + 2 * xi * factor(c, TERMS * cell + 2, eta);
}

export function byEta(c: Reals, cell: i32, xi: f64, eta: f64): f64 {
  const at = TERMS * cell;
  return c[at + 3] + xi * (c[at + 4] + xi * c[at + 5]) + 2 * eta * (c[at + 6] + xi * (c[at + 7] + xi * c[at + 8]));
}

/** The values at places, each of which is a cell, ξ and η. */
export function interpolate(c: Reals, places: Reals): Reals {
  const values = reals(places.length / 3);
  for (let k = 0; k < values.length; k++)
    values[k] = valueAt(c, <i32>places[3 * k], places[3 * k + 1], places[3 * k + 2], 0);
  return values;
}
