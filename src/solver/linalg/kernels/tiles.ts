// The innermost loops of the factorisation, for T = f32 or f64. Strides are in bytes.
import { lessProduct } from "./fused";
import { STRIP } from "./records";

/** Two vectors: the height of a tile. A strip is one tile high in single precision and two in double. */
const TILE_BYTES: usize = 32;
export const TILE_COLUMNS: usize = 4;

/** Zeroes entries so small that their products would be subnormal, which many processors take very slowly. */
function flushed<T>(value: v128): v128 {
  const least = sizeof<T>() === 4 ? f32x4.splat(1e-18) : f64x2.splat(1e-150);
  return v128.andnot(value, v128.lt<T>(v128.abs<T>(value), least));
}

/** C −= A Bᵀ, for a strip A and four rows B of a strip, both `depth` > 0 columns long. */
export function subtractProduct<T>(c: usize, stride: usize, a: usize, b: usize, depth: usize): void {
  const step = STRIP * sizeof<T>();
  const end = b + depth * step;
  for (let half: usize = 0; half < step; half += TILE_BYTES) {
    const c0 = c + half;
    const c1 = c0 + stride;
    const c2 = c1 + stride;
    const c3 = c2 + stride;
    let top0 = v128.load(c0);
    let low0 = v128.load(c0, 16);
    let top1 = v128.load(c1);
    let low1 = v128.load(c1, 16);
    let top2 = v128.load(c2);
    let low2 = v128.load(c2, 16);
    let top3 = v128.load(c3);
    let low3 = v128.load(c3, 16);
    let atA = a + half;
    let atB = b;
    do {
      const top = v128.load(atA);
      const low = v128.load(atA, 16);
      let factor = v128.load_splat<T>(atB);
      top0 = lessProduct<T>(top0, top, factor);
      low0 = lessProduct<T>(low0, low, factor);
      factor = v128.load_splat<T>(atB, sizeof<T>());
      top1 = lessProduct<T>(top1, top, factor);
      low1 = lessProduct<T>(low1, low, factor);
      factor = v128.load_splat<T>(atB, 2 * sizeof<T>());
      top2 = lessProduct<T>(top2, top, factor);
      low2 = lessProduct<T>(low2, low, factor);
      factor = v128.load_splat<T>(atB, 3 * sizeof<T>());
      top3 = lessProduct<T>(top3, top, factor);
      low3 = lessProduct<T>(low3, low, factor);
      atA += step;
      atB += step;
    } while (atB !== end);
    v128.store(c0, top0);
    v128.store(c0, low0, 16);
    v128.store(c1, top1);
    v128.store(c1, low1, 16);
    v128.store(c2, top2);
    v128.store(c2, low2, 16);
    v128.store(c3, top3);
    v128.store(c3, low3, 16);
  }
}

/** Column j of a strip X becomes (Xj − Σ Xk row[k]) row[j], summed over first ≤ k < j. `row` lies in another strip. */
export function finishColumn<T>(strip: usize, row: usize, first: usize, j: usize): void {
  const step = STRIP * sizeof<T>();
  const end = j * step;
  for (let x = strip; x < strip + step; x += TILE_BYTES) {
    let top = v128.load(x + end);
    let low = v128.load(x + end, 16);
    for (let k = first * step; k < end; k += step) {
      const factor = v128.load_splat<T>(row + k);
      top = lessProduct<T>(top, v128.load(x + k), factor);
      low = lessProduct<T>(low, v128.load(x + k, 16), factor);
    }
    const reciprocal = v128.load_splat<T>(row + end);
    v128.store(x + end, flushed<T>(v128.mul<T>(top, reciprocal)));
    v128.store(x + end, flushed<T>(v128.mul<T>(low, reciprocal)), 16);
  }
}

/** Copies a strip's worth of rows from `count` columns of a matrix. */
export function packRows<T>(strip: usize, from: usize, stride: usize, count: usize): void {
  const step = STRIP * sizeof<T>();
  for (const end = strip + count * step; strip < end; strip += step, from += stride)
    for (let half: usize = 0; half < step; half += TILE_BYTES) {
      v128.store(strip + half, flushed<T>(v128.load(from + half)));
      v128.store(strip + half, flushed<T>(v128.load(from + half, 16)), 16);
    }
}

/** Copies a strip's worth of entries along one row of a matrix into one column of a strip. */
export function packAcross<T>(column: usize, from: usize, stride: usize): void {
  for (let to = column; to < column + STRIP * sizeof<T>(); to += 16) {
    let entries: v128;
    if (sizeof<T>() === 4) {
      entries = v128.load32_lane(from + stride, v128.load32_zero(from), 1);
      entries = v128.load32_lane(from + 3 * stride, v128.load32_lane(from + 2 * stride, entries, 2), 3);
    } else entries = v128.load64_lane(from + stride, v128.load64_zero(from), 1);
    v128.store(to, flushed<T>(entries));
    from += (16 / sizeof<T>()) * stride;
  }
}

/** y −= factor x, over a whole number of tiles. */
export function subtractMultiple<T>(y: usize, x: usize, factor: T, bytes: usize): void {
  const factors = v128.splat<T>(factor);
  for (const end = y + bytes; y < end; y += TILE_BYTES, x += TILE_BYTES) {
    v128.store(y, lessProduct<T>(v128.load(y), v128.load(x), factors));
    v128.store(y, lessProduct<T>(v128.load(y, 16), v128.load(x, 16), factors), 16);
  }
}
