// Products of a strip of the factors with a vector of doubles.
import { lessProduct, plusProduct } from "./fused";
import { STRIP } from "./records";

/** Entries 2 index and 2 index + 1 of a strip's column, as doubles. */
function pair<T>(column: usize, index: usize): v128 {
  if (sizeof<T>() === 4) return f64x2.promote_low_f32x4(v128.load64_zero(column + 8 * index));
  return v128.load(column + 16 * index);
}

/** y −= S x, for a strip S of `count` columns. */
export function subtractStrip<T>(y: usize, strip: usize, x: usize, count: usize): void {
  let y0 = v128.load(y);
  let y1 = v128.load(y, 16);
  let y2 = v128.load(y, 32);
  let y3 = v128.load(y, 48);
  for (const end = x + 8 * count; x < end; x += 8, strip += STRIP * sizeof<T>()) {
    const factor = v128.load64_splat(x);
    y0 = lessProduct<f64>(y0, pair<T>(strip, 0), factor);
    y1 = lessProduct<f64>(y1, pair<T>(strip, 1), factor);
    y2 = lessProduct<f64>(y2, pair<T>(strip, 2), factor);
    y3 = lessProduct<f64>(y3, pair<T>(strip, 3), factor);
  }
  v128.store(y, y0);
  v128.store(y, y1, 16);
  v128.store(y, y2, 32);
  v128.store(y, y3, 48);
}

/**
 * sums += Sᵀ y, for a strip S of `count` columns. Each sum is a pair, which is added up when all strips have passed.
 * Both run backwards, so that all of U is read in one direction.
 */
export function addTransposed<T>(sums: usize, strip: usize, y: usize, count: usize): void {
  const y0 = v128.load(y);
  const y1 = v128.load(y, 16);
  const y2 = v128.load(y, 32);
  const y3 = v128.load(y, 48);
  strip += count * STRIP * sizeof<T>();
  for (let at = sums + 16 * count; at > sums;) {
    at -= 16;
    strip -= STRIP * sizeof<T>();
    const top = plusProduct<f64>(plusProduct<f64>(v128.load(at), pair<T>(strip, 0), y0), pair<T>(strip, 1), y1);
    v128.store(at, plusProduct<f64>(plusProduct<f64>(top, pair<T>(strip, 2), y2), pair<T>(strip, 3), y3));
  }
}
