// The eigenvalues of a complex Hessenberg matrix by the shifted QR iteration. Entry (i, j) is at j stride + i.
import { Reals, reals } from "../../../linalg/analysis/kernels/arrays";
import { at, conjugate, im, re, scaled, setAt, square, squareRoot, times } from "./complex";

const MOST_SWEEPS = 60;
/** Every so many sweeps without a new eigenvalue, the shift is upset, since some matrices are left as they were. */
const PATIENCE = 10;

/** Multiplies `count` pairs (a, b) by [c, s; −s̄, c]. Each b lies `gap` after its a, and the next a `step` after. */
function rotate(h: Reals, first: i32, gap: i32, step: i32, count: i32, c: f64, s: v128): void {
  const turned = f64x2(-im(s), im(s));
  for (let k = first; count > 0; count--, k += step) {
    const a = at(h, k);
    const b = at(h, k + gap);
    setAt(h, k, f64x2.add(f64x2.add(scaled(a, c), scaled(b, re(s))), f64x2.mul(f64x2.shuffle(b, b, 1, 0), turned)));
    setAt(
      h,
      k + gap,
      f64x2.add(f64x2.sub(scaled(b, c), scaled(a, re(s))), f64x2.mul(f64x2.shuffle(a, a, 1, 0), turned)),
    );
  }
}

/** Wilkinson's: the eigenvalue of the trailing block [a, b; c, d] that is nearer to d. */
function shiftAt(h: Reals, stride: i32, last: i32): v128 {
  const corner = last * (stride + 1);
  const d = at(h, corner);
  const product = times(at(h, corner - 1), at(h, corner - stride));
  const half = scaled(f64x2.sub(at(h, corner - stride - 1), d), 0.5);
  const root = squareRoot(f64x2.add(times(half, half), product));
  const larger = re(times(conjugate(half), root)) < 0 ? f64x2.sub(half, root) : f64x2.add(half, root);
  return square(larger) ? f64x2.sub(d, scaled(times(product, conjugate(larger)), 1 / square(larger))) : d;
}

/** One step on the rows and columns from `first` to `last`, which chases a bulge down the diagonal. */
function sweep(h: Reals, stride: i32, first: i32, last: i32, shift: v128): void {
  for (let k = first; k < last; k++) {
    const column = max(k - 1, first);
    const top = column * stride + k;
    const a = k === first ? f64x2.sub(at(h, top), shift) : at(h, top);
    const b = at(h, top + 1);
    const length = sqrt(square(a) + square(b));
    if (!length) continue;
    const size = sqrt(square(a));
    const s = scaled(times(size ? scaled(a, 1 / size) : f64x2(1, 0), conjugate(b)), 1 / length);
    rotate(h, top, 1, stride, last - column + 1, size / length, s);
    if (k > first) setAt(h, top + 1, f64x2.splat(0));
    rotate(h, k * stride + first, stride, 1, min(k + 2, last) - first + 1, size / length, conjugate(s));
  }
}

function isSplitAbove(h: Reals, stride: i32, row: i32): bool {
  const corner = row * (stride + 1);
  const beside = square(at(h, corner)) + square(at(h, corner - stride - 1));
  return square(at(h, corner - stride)) <= f64.EPSILON * f64.EPSILON * beside;
}

/** The matrix is destroyed. */
export function eigenvalues(h: Reals, stride: i32, order: i32): Reals {
  const values = reals(2 * order);
  for (let last = order - 1, sweeps = 0; last >= 0;) {
    let first = last;
    while (first > 0 && !isSplitAbove(h, stride, first)) first--;
    if (first === last || ++sweeps > MOST_SWEEPS) {
      setAt(values, last, at(h, last * (stride + 1)));
      last--;
      sweeps = 0;
      continue;
    }
    const upset = sweeps % PATIENCE ? 0 : sqrt(square(at(h, last * (stride + 1) - stride)));
    sweep(h, stride, first, last, f64x2.add(shiftAt(h, stride, last), f64x2(0.7 * upset, 0.4 * upset)));
  }
  return values;
}
