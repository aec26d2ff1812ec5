// Runs a program of ../forms/program.ts on a batch of cells at once. A register is one row for each quadrature point.
// A step is four integers: the operation and the addresses out, a and b.
import { Program, ROW } from "./records";

// The order of `OPERATIONS` in forms/program.ts.
enum Operation {
  Add,
  Subtract,
  Multiply,
  Divide,
  Negate,
  Sqrt,
  Exp,
  Expm1,
  Log,
  Product,
  AddProduct,
  Scale,
  AddScaled,
}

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
      s0 = f64x2.add(s0, f64x2.mul(factor, v128.load(from)));
      s1 = f64x2.add(s1, f64x2.mul(factor, v128.load(from, 16)));
      s2 = f64x2.add(s2, f64x2.mul(factor, v128.load(from, 32)));
      s3 = f64x2.add(s3, f64x2.mul(factor, v128.load(from, 48)));
      s4 = f64x2.add(s4, f64x2.mul(factor, v128.load(from, 64)));
      s5 = f64x2.add(s5, f64x2.mul(factor, v128.load(from, 80)));
      s6 = f64x2.add(s6, f64x2.mul(factor, v128.load(from, 96)));
      s7 = f64x2.add(s7, f64x2.mul(factor, v128.load(from, 112)));
    }
    // prettier-ignore
    {
      v128.store(out, s0); v128.store(out, s1, 16); v128.store(out, s2, 32); v128.store(out, s3, 48);
      v128.store(out, s4, 64); v128.store(out, s5, 80); v128.store(out, s6, 96); v128.store(out, s7, 112);
    }
  }
}

/** out (+)= diag(a) b, where a is one number for each quadrature point. */
function scale(out: usize, a: usize, b: usize, bytes: usize, adding: bool): void {
  for (let row: usize = 0; row < bytes; row += ROW, a += 8) {
    const factor = v128.load64_splat(a);
    for (let at = row; at < row + ROW; at += 16) {
      const scaled = f64x2.mul(factor, v128.load(b + at));
      v128.store(out + at, adding ? f64x2.add(v128.load(out + at), scaled) : scaled);
    }
  }
}

function pointwise(operation: i32, out: usize, a: usize, b: usize, bytes: usize): void {
  let at: usize = 0;
  switch (operation) {
    case Operation.Add:
      for (; at < bytes; at += 16) v128.store(out + at, f64x2.add(v128.load(a + at), v128.load(b + at)));
      break;
    case Operation.Subtract:
      for (; at < bytes; at += 16) v128.store(out + at, f64x2.sub(v128.load(a + at), v128.load(b + at)));
      break;
    case Operation.Multiply:
      for (; at < bytes; at += 16) v128.store(out + at, f64x2.mul(v128.load(a + at), v128.load(b + at)));
      break;
    case Operation.Divide:
      for (; at < bytes; at += 16) v128.store(out + at, f64x2.div(v128.load(a + at), v128.load(b + at)));
      break;
    case Operation.Negate:
      for (; at < bytes; at += 16) v128.store(out + at, f64x2.neg(v128.load(a + at)));
      break;
    case Operation.Sqrt:
      for (; at < bytes; at += 16) v128.store(out + at, f64x2.sqrt(v128.load(a + at)));
      break;
    case Operation.Exp:
      for (; at < bytes; at += 8) store<f64>(out + at, Math.exp(load<f64>(a + at)));
      break;
    case Operation.Expm1:
      for (; at < bytes; at += 8) store<f64>(out + at, Math.expm1(load<f64>(a + at)));
      break;
    case Operation.Log:
      for (; at < bytes; at += 8) store<f64>(out + at, Math.log(load<f64>(a + at)));
  }
}

export function run(program: Program, copy: usize): void {
  const bytes = ROW * program.points;
  for (let step = copy + program.firstStep, end = step + 16 * program.steps; step < end; step += 16) {
    const operation = load<i32>(step);
    const out = copy + load<usize>(step, 4);
    const a = copy + load<usize>(step, 8);
    const b = copy + load<usize>(step, 12);
    if (operation < Operation.Product) pointwise(operation, out, a, b, bytes);
    else if (operation < Operation.Scale) product(out, a, b, operation === Operation.AddProduct);
    else scale(out, a, b, bytes, operation === Operation.AddScaled);
  }
}
