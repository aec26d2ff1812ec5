// A complex number is a v128 of its real and imaginary parts, and an array of them is a `Reals` of twice the length.
import { Reals } from "../../../linalg/analysis/kernels/arrays";

export function at(array: Reals, index: i32): v128 {
  return v128.load(changetype<usize>(array) + 16 * index);
}

export function setAt(array: Reals, index: i32, value: v128): void {
  v128.store(changetype<usize>(array) + 16 * index, value);
}

export function re(a: v128): f64 {
  return f64x2.extract_lane(a, 0);
}

export function im(a: v128): f64 {
  return f64x2.extract_lane(a, 1);
}

export function square(a: v128): f64 {
  return re(a) * re(a) + im(a) * im(a);
}

export function conjugate(a: v128): v128 {
  return f64x2(re(a), -im(a));
}

export function scaled(a: v128, factor: f64): v128 {
  return f64x2.mul(a, f64x2.splat(factor));
}

export function times(a: v128, b: v128): v128 {
  return f64x2.add(scaled(b, re(a)), f64x2.mul(f64x2.shuffle(b, b, 1, 0), f64x2.mul(f64x2.splat(im(a)), f64x2(-1, 1))));
}

/** Either of the two. */
export function squareRoot(a: v128): v128 {
  const larger = sqrt((sqrt(square(a)) + abs(re(a))) / 2);
  const smaller = larger ? im(a) / (2 * larger) : 0;
  return re(a) >= 0 ? f64x2(larger, smaller) : f64x2(smaller, larger);
}
