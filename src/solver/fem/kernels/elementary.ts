// exp and log of two numbers at once, to a unit or two in the last place. Extreme arguments go to the library.
import { plusProduct } from "../../linalg/kernels/fused";

/** ln 2 in two parts, of which the first times an exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** Adding this rounds a number to a whole one, which then stands in the last bits of the sum. */
const ROUNDER = 6755399441055744.0;
/** The bits of √½. */
const ROOT_HALF = reinterpret<i64>(Math.SQRT1_2);

/** a + b x */
function line(a: f64, b: f64, x: v128): v128 {
  return plusProduct<f64>(f64x2.splat(a), f64x2.splat(b), x);
}

/** exp(x) − `less`, as 2ᵏ (1 + p) with x = k ln 2 + r, |r| ≤ ½ ln 2, and p the series of exp(r) − 1. */
export function exponential(x: v128, less: f64): v128 {
  if (!i64x2.all_true(f64x2.lt(f64x2.abs(x), f64x2.splat(700))))
    return f64x2(Math.exp(f64x2.extract_lane(x, 0)) - less, Math.exp(f64x2.extract_lane(x, 1)) - less);
  const rounded = line(ROUNDER, Math.LOG2E, x);
  const k = f64x2.sub(rounded, f64x2.splat(ROUNDER));
  const r = plusProduct<f64>(plusProduct<f64>(x, k, f64x2.splat(-LN2_HIGH)), k, f64x2.splat(-LN2_LOW));
  const square = f64x2.mul(r, r);
  let series = line(1.0 / 479001600, 1.0 / 6227020800, r);
  series = plusProduct<f64>(line(1.0 / 3628800, 1.0 / 39916800, r), series, square);
  series = plusProduct<f64>(line(1.0 / 40320, 1.0 / 362880, r), series, square);
  series = plusProduct<f64>(line(1.0 / 720, 1.0 / 5040, r), series, square);
  series = plusProduct<f64>(line(1.0 / 24, 1.0 / 120, r), series, square);
  series = plusProduct<f64>(line(1.0 / 2, 1.0 / 6, r), series, square);
  const power = i64x2.shl(i64x2.add(rounded, i64x2.splat(1023)), 52);
  return plusProduct<f64>(f64x2.sub(power, f64x2.splat(less)), power, plusProduct<f64>(r, series, square));
}

/** k ln 2 + 2 artanh(s), with x = 2ᵏ m, √½ ≤ m < √2, and s = (m − 1) / (m + 1). */
export function logarithm(x: v128): v128 {
  if (!i64x2.all_true(v128.and(f64x2.gt(x, f64x2.splat(1e-300)), f64x2.lt(x, f64x2.splat(1e300)))))
    return f64x2(Math.log(f64x2.extract_lane(x, 0)), Math.log(f64x2.extract_lane(x, 1)));
  const biased = i64x2.shr_u(i64x2.add(x, i64x2.splat(((<i64>1023) << 52) - ROOT_HALF)), 52);
  const whole = i64x2.sub(biased, i64x2.splat(1023));
  const m = i64x2.sub(x, i64x2.shl(whole, 52));
  const k = f64x2.sub(i64x2.add(whole, f64x2.splat(ROUNDER)), f64x2.splat(ROUNDER));
  const s = f64x2.div(f64x2.sub(m, f64x2.splat(1)), f64x2.add(m, f64x2.splat(1)));
  const square = f64x2.mul(s, s);
  const fourth = f64x2.mul(square, square);
  let series = line(2.0 / 19, 2.0 / 21, square);
  series = plusProduct<f64>(line(2.0 / 15, 2.0 / 17, square), series, fourth);
  series = plusProduct<f64>(line(2.0 / 11, 2.0 / 13, square), series, fourth);
  series = plusProduct<f64>(line(2.0 / 7, 2.0 / 9, square), series, fourth);
  series = plusProduct<f64>(line(2.0 / 3, 2.0 / 5, square), series, fourth);
  const small = plusProduct<f64>(f64x2.mul(k, f64x2.splat(LN2_LOW)), f64x2.mul(s, square), series);
  return plusProduct<f64>(f64x2.add(f64x2.add(s, s), small), k, f64x2.splat(LN2_HIGH));
}
