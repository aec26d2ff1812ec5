// The steps that make a register from others, number by number.
import { lessProduct, plusProduct } from "../../linalg/kernels/fused";
import { exponential, logarithm } from "./elementary";
import { Operation } from "./records";

/** Each loop is inlined with its operation, so that the choice is made once for a register. */
function two(operation: Operation, a: usize, b: usize, c: usize, d: usize, at: usize): v128 {
  const x = v128.load(a + at);
  if (operation === Operation.Negate) return f64x2.neg(x);
  if (operation === Operation.Sqrt) return f64x2.sqrt(x);
  const y = v128.load(b + at);
  if (operation === Operation.Add) return f64x2.add(x, y);
  if (operation === Operation.Subtract) return f64x2.sub(x, y);
  if (operation === Operation.Multiply) return f64x2.mul(x, y);
  if (operation === Operation.Divide) return f64x2.div(x, y);
  const z = v128.load(c + at);
  if (operation === Operation.PlusProduct) return plusProduct<f64>(z, x, y);
  if (operation === Operation.LessProduct) return lessProduct<f64>(z, x, y);
  const other = f64x2.mul(z, v128.load(d + at));
  if (operation === Operation.SumOfProducts) return plusProduct<f64>(other, x, y);
  return lessProduct<f64>(other, x, y);
}

function loop(operation: Operation, out: usize, a: usize, b: usize, c: usize, d: usize, bytes: usize): void {
  for (const end = out + bytes; out < end; out += 64, a += 64, b += 64, c += 64, d += 64) {
    v128.store(out, inline.always(two(operation, a, b, c, d, 0)));
    v128.store(out, inline.always(two(operation, a, b, c, d, 16)), 16);
    v128.store(out, inline.always(two(operation, a, b, c, d, 32)), 32);
    v128.store(out, inline.always(two(operation, a, b, c, d, 48)), 48);
  }
}

// prettier-ignore
export function pointwise(operation: Operation, out: usize, a: usize, b: usize, c: usize, d: usize, bytes: usize): void {
  switch (operation) {
    case Operation.Add: inline.always(loop(Operation.Add, out, a, b, c, d, bytes)); break;
    case Operation.Subtract: inline.always(loop(Operation.Subtract, out, a, b, c, d, bytes)); break;
    case Operation.Multiply: inline.always(loop(Operation.Multiply, out, a, b, c, d, bytes)); break;
    case Operation.Divide: inline.always(loop(Operation.Divide, out, a, b, c, d, bytes)); break;
    case Operation.Negate: inline.always(loop(Operation.Negate, out, a, b, c, d, bytes)); break;
    case Operation.Sqrt: inline.always(loop(Operation.Sqrt, out, a, b, c, d, bytes)); break;
    case Operation.PlusProduct: inline.always(loop(Operation.PlusProduct, out, a, b, c, d, bytes)); break;
    case Operation.LessProduct: inline.always(loop(Operation.LessProduct, out, a, b, c, d, bytes)); break;
    case Operation.SumOfProducts: inline.always(loop(Operation.SumOfProducts, out, a, b, c, d, bytes)); break;
    case Operation.DifferenceOfProducts: inline.always(loop(Operation.DifferenceOfProducts, out, a, b, c, d, bytes)); break;
    case Operation.Log:
      for (let at: usize = 0; at < bytes; at += 16) v128.store(out + at, logarithm(v128.load(a + at)));
      break;
    default:
      for (let at: usize = 0, less = f64(operation === Operation.Expm1); at < bytes; at += 16)
        v128.store(out + at, exponential(v128.load(a + at), less));
  }
}
