// Runs a program of ../forms/program.ts on a batch of cells at once. A register is one row for each quadrature point.
import { plusProduct } from "../../linalg/kernels/fused";
import { pointwise } from "./pointwise";
import { integer, Operation, Program, ROW, STEP } from "./records";

/** out (+)= A b, where A is a matrix of numbers behind its two sizes, and b and out are columns of rows. */
function product(out: usize, a: usize, b: usize, adding: bool): void {
  const rows = load<i32>(a);
  const end = b + ROW * <usize>load<i32>(a, 4);
  let entry = a + 8;
  for (let row = 0; row < rows; row++, out += ROW) {
    const zero = f64x2.splat(0);
    // prettier-ignore
    let s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, s5 = zero, s6 = zero, s7 = zero;
    // prettier-ignore
    if (adding) {
      s0 = v128.load(out); s1 = v128.load(out, 16); s2 = v128.load(out, 32); s3 = v128.load(out, 48);
      s4 = v128.load(out, 64); s5 = v128.load(out, 80); s6 = v128.load(out, 96); s7 = v128.load(out, 112);
    }
    for (let from = b; from < end; from += ROW, entry += 8) {
      const factor = v128.load64_splat(entry);
      s0 = plusProduct<f64>(s0, factor, v128.load(from));
      s1 = plusProduct<f64>(s1, factor, v128.load(from, 16));
      s2 = plusProduct<f64>(s2, factor, v128.load(from, 32));
      s3 = plusProduct<f64>(s3, factor, v128.load(from, 48));
      s4 = plusProduct<f64>(s4, factor, v128.load(from, 64));
      s5 = plusProduct<f64>(s5, factor, v128.load(from, 80));
      s6 = plusProduct<f64>(s6, factor, v128.load(from, 96));
      s7 = plusProduct<f64>(s7, factor, v128.load(from, 112));
    }
    // prettier-ignore
    {
      v128.store(out, s0); v128.store(out, s1, 16); v128.store(out, s2, 32); v128.store(out, s3, 48);
      v128.store(out, s4, 64); v128.store(out, s5, 80); v128.store(out, s6, 96); v128.store(out, s7, 112);
    }
  }
}

/** At each point, the sum of `count` registers, each times its own number from a table. */
function blend(out: usize, table: usize, count: usize, c: usize, d: usize, e: usize, bytes: usize): void {
  for (let row: usize = 0; row < bytes; row += ROW, table += 8 * count) {
    const first = v128.load64_splat(table);
    if (count === 1)
      for (let at = row; at < row + ROW; at += 32) {
        v128.store(out + at, f64x2.mul(first, v128.load(c + at)));
        v128.store(out + at, f64x2.mul(first, v128.load(c + at, 16)), 16);
      }
    else {
      const second = v128.load64_splat(table, 8);
      const third = v128.load64_splat(table, 16);
      for (let at = row; at < row + ROW; at += 16) {
        const sum = plusProduct<f64>(f64x2.mul(first, v128.load(c + at)), second, v128.load(d + at));
        v128.store(out + at, count === 2 ? sum : plusProduct<f64>(sum, third, v128.load(e + at)));
      }
    }
  }
}

/** One product with A for each row of the table B: that with the row's blend of up to three registers. */
function block(step: usize, copy: usize, bytes: usize, adding: bool): void {
  const a = copy + integer(step, 2);
  const b = copy + integer(step, 3);
  const scratch = copy + integer(step, 4);
  const rowBytes: usize = 8 * integer(b, 1);
  const count = (integer(b, 1) * ROW) / bytes;
  for (let k: usize = 0, out = copy + integer(step, 1); k < integer(b, 0); k++, out += ROW * integer(a, 0)) {
    const table = b + 8 + k * rowBytes;
    blend(scratch, table, count, copy + integer(step, 5), copy + integer(step, 6), copy + integer(step, 7), bytes);
    product(out, a, scratch, adding);
  }
}

export function run(program: Program, copy: usize): void {
  const bytes = ROW * program.points;
  for (let step = copy + program.firstStep, end = step + STEP * program.steps; step < end; step += STEP) {
    const operation = load<i32>(step);
    const out = copy + integer(step, 1);
    const a = copy + integer(step, 2);
    const b = copy + integer(step, 3);
    if (operation < Operation.Product)
      pointwise(operation, out, a, b, copy + integer(step, 4), copy + integer(step, 5), bytes);
    else if (operation < Operation.Block) product(out, a, b, operation === Operation.AddProduct);
    else block(step, copy, bytes, operation === Operation.AddBlock);
  }
}
