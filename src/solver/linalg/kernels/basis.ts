// Passes over vectors of singles that lie `bytes` apart, four of them at a time. `bytes` is a multiple of 16.
import { plusProduct } from "./fused";

function sumOfLanes(vector: v128): f32 {
  const halves = f32x4.add(vector, f32x4.shuffle(vector, vector, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** products[k] = vectors[k] · w. Up to three products past `count` are written too. */
export function multiplyEach(products: usize, vectors: usize, count: usize, bytes: usize, w: usize): void {
  for (let k: usize = 0; k < count; k += 4, products += 16) {
    const a = vectors + k * bytes;
    const b = vectors + min(k + 1, count - 1) * bytes;
    const c = vectors + min(k + 2, count - 1) * bytes;
    const d = vectors + min(k + 3, count - 1) * bytes;
    // prettier-ignore
    let sumA = f32x4.splat(0), sumB = sumA, sumC = sumA, sumD = sumA;
    for (let at: usize = 0; at < bytes; at += 16) {
      const own = v128.load(w + at);
      sumA = plusProduct<f32>(sumA, own, v128.load(a + at));
      sumB = plusProduct<f32>(sumB, own, v128.load(b + at));
      sumC = plusProduct<f32>(sumC, own, v128.load(c + at));
      sumD = plusProduct<f32>(sumD, own, v128.load(d + at));
    }
    v128.store(products, f32x4(sumOfLanes(sumA), sumOfLanes(sumB), sumOfLanes(sumC), sumOfLanes(sumD)));
  }
}

/** w += Σ factors[k] vectors[k]. The three factors past `count` must be zero. */
export function addCombination(factors: usize, vectors: usize, count: usize, bytes: usize, w: usize): void {
  for (let k: usize = 0; k < count; k += 4, factors += 16) {
    const a = vectors + k * bytes;
    const b = vectors + min(k + 1, count - 1) * bytes;
    const c = vectors + min(k + 2, count - 1) * bytes;
    const d = vectors + min(k + 3, count - 1) * bytes;
    const timesA = v128.load32_splat(factors);
    const timesB = v128.load32_splat(factors, 4);
    const timesC = v128.load32_splat(factors, 8);
    const timesD = v128.load32_splat(factors, 12);
    for (let at: usize = 0; at < bytes; at += 16) {
      const first = plusProduct<f32>(
        plusProduct<f32>(v128.load(w + at), timesA, v128.load(a + at)),
        timesB,
        v128.load(b + at),
      );
      v128.store(
        w + at,
        plusProduct<f32>(plusProduct<f32>(first, timesC, v128.load(c + at)), timesD, v128.load(d + at)),
      );
    }
  }
}

/** sums[i mod width] = Σ weights[i] w[i], where `width` is in bytes and a multiple of 16. */
export function fold(sums: usize, width: usize, weights: usize, bytes: usize, w: usize): void {
  memory.fill(sums, 0, width);
  for (let first: usize = 0; first < bytes; first += width)
    for (let at: usize = 0, end = min(width, bytes - first); at < end; at += 16)
      v128.store(
        sums + at,
        plusProduct<f32>(v128.load(sums + at), v128.load(weights + first + at), v128.load(w + first + at)),
      );
}

/** to = factor w */
export function scaleInto(to: usize, factor: f32, bytes: usize, w: usize): void {
  const times = f32x4.splat(factor);
  for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, f32x4.mul(times, v128.load(w + at)));
}
