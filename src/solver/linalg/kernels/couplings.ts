// Products with the couplings of ../split/coupling.ts. Each entry is a vector, with a lane for each field of a satellite.
import { plusProduct } from "./fused";
import { integer, real, setReal } from "./records";

export function narrow(singles: usize, doubles: usize, count: usize): void {
  for (let k: usize = 0; k < count; k++) store<f32>(singles + 4 * k, <f32>real(doubles, k));
}

/** y −= C x, where the rows of C are a satellite's. */
// prettier-ignore
export function subtractInward(y: usize, x: usize, rowStart: usize, columns: usize, values: usize, nodes: usize, width: usize): void {
  for (let node: usize = 0; node < nodes; node++, y += 8 * width) {
    let even = f32x4.splat(0);
    let odd = even;
    let k = integer(rowStart, node);
    const end = integer(rowStart, node + 1);
    for (; k + 1 < end; k += 2) {
      even = plusProduct<f32>(even, v128.load(values + 16 * k), v128.load32_splat(x + 4 * integer(columns, k)));
      odd = plusProduct<f32>(odd, v128.load(values + 16 * k, 16), v128.load32_splat(x + 4 * integer(columns, k + 1)));
    }
    if (k < end) even = plusProduct<f32>(even, v128.load(values + 16 * k), v128.load32_splat(x + 4 * integer(columns, k)));
    let sum = f32x4.add(even, odd);
    for (let lane: usize = 0; lane < width; lane++, sum = f32x4.shuffle(sum, sum, 1, 2, 3, 0))
      setReal(y, lane, real(y, lane) - f32x4.extract_lane(sum, 0));
  }
}

/** Adds C x to `sums`, lane by lane, where the columns of C are a satellite's. */
// prettier-ignore
export function addOutward(sums: usize, x: usize, rowStart: usize, columns: usize, values: usize, nodes: usize, width: usize): void {
  const used = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(<i32>width));
  for (let node: usize = 0; node < nodes; node++, x += 4 * width) {
    const own = v128.and(v128.load(x), used);
    for (let k = integer(rowStart, node), end = integer(rowStart, node + 1); k < end; k++) {
      const sum = sums + 16 * integer(columns, k);
      v128.store(sum, plusProduct<f32>(v128.load(sum), v128.load(values + 16 * k), own));
    }
  }
}

/** Adds up the lanes of each sum, and clears it. */
export function collect(y: usize, sums: usize, count: usize): void {
  for (let k: usize = 0; k < count; k++, sums += 16) {
    setReal(y, k, <f64>load<f32>(sums) + load<f32>(sums, 4) + load<f32>(sums, 8) + load<f32>(sums, 12));
    v128.store(sums, f32x4.splat(0));
  }
}
