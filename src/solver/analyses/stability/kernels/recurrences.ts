// Recurrences through H − θ, for a Hessenberg matrix whose entry (i, j) is at j stride + i and whose subdiagonal is real.
import { Reals, reals } from "../../../linalg/analysis/kernels/arrays";
import { at, re, scaled, setAt, square, times } from "./complex";

/** The square of an entry at which a recurrence is far from overflow, and further still from needing more. */
const HUGE = 1e100;

/** Hyman's method: y meets every row of (H − θ) y = 0 but the first, from the last one up. It is not normalised. */
export function eigenvector(h: Reals, stride: i32, order: i32, valueRe: f64, valueIm: f64): Reals {
  const value = f64x2(valueRe, valueIm);
  // Above entry j it holds the sums of the rows so far.
  const y = reals(2 * order);
  let entry = f64x2(1, 0);
  for (let j = order - 1; j > 0; j--) {
    const sum = f64x2.add(at(y, j), times(f64x2.sub(at(h, j * stride + j), value), entry));
    for (let i = 0; i < j; i++) setAt(y, i, f64x2.add(at(y, i), inline.always(times(entry, at(h, j * stride + i)))));
    setAt(y, j, entry);
    entry = scaled(sum, -1 / re(at(h, (j - 1) * stride + j)));
    if (square(entry) < HUGE) continue;
    const factor = 1 / sqrt(square(entry));
    for (let i = 0; i < order; i++) setAt(y, i, scaled(at(y, i), factor));
    entry = scaled(entry, factor);
  }
  setAt(y, 0, entry);
  return y;
}

/** √Σ |qⱼ(θ)|² over j up to `order`, where q₀ = 1 and θ qⱼ = Σᵢ H(i, j) qᵢ. */
export function polynomialLength(h: Reals, stride: i32, order: i32, valueRe: f64, valueIm: f64): f64 {
  const value = f64x2(valueRe, valueIm);
  const q = reals(2 * order + 2);
  q[0] = 1;
  let total: f64 = 1;
  for (let j = 0; j < order && total < HUGE; j++) {
    let sum = times(value, at(q, j));
    for (let i = 0; i <= j; i++) sum = f64x2.sub(sum, inline.always(times(at(h, j * stride + i), at(q, i))));
    setAt(q, j + 1, scaled(sum, 1 / re(at(h, j * stride + j + 1))));
    total += square(at(q, j + 1));
  }
  return sqrt(total);
}
