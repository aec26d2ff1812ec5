type Scalar = (x: number) => number;

const MAXIMUM_EVALUATIONS = 200;

/**
 * A zero of f between a and b, where f must differ in sign; NaN if it does not. Chandrupatla's method (1997):
 * inverse quadratic interpolation where the last three points allow it, bisection elsewhere.
 * @param tolerance absolute; the default goes to the last digit.
 */
export function findRoot(f: Scalar, a: number, b: number, tolerance = 0): number {
  let [fa, fb] = [f(a), f(b)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) !== -Math.sign(fb)) return NaN;
  let t = 0.5;
  for (let evaluation = 0; evaluation < MAXIMUM_EVALUATIONS; evaluation++) {
    const x = a + t * (b - a);
    const fx = f(x);
    // The newest point is a, the root lies between a and b, and c is the point just dropped.
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];

    const margin = (2 * Number.EPSILON * Math.abs(a) + tolerance / 2) / Math.abs(b - a);
    if (margin > 0.5 || fa === 0) break;
    const [xi, phi] = [(a - b) / (c - b), (fa - fb) / (fc - fb)];
    const smooth = phi ** 2 < xi && (1 - phi) ** 2 < 1 - xi;
    t = smooth ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb)) : 0.5;
    t = Math.min(1 - margin, Math.max(margin, t));
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/** Where f, which must fall and then rise between `low` and `high`, is least. Golden-section search. */
export function findMinimum(f: Scalar, low: number, high: number, tolerance = 1e-10 * (high - low)): number {
  const golden = (Math.sqrt(5) - 1) / 2;
  let [left, right] = [high - golden * (high - low), low + golden * (high - low)];
  let [fLeft, fRight] = [f(left), f(right)];
  for (let evaluation = 0; evaluation < MAXIMUM_EVALUATIONS && high - low > tolerance; evaluation++)
    if (fLeft < fRight) {
      [high, right, fRight] = [right, left, fLeft];
      left = high - golden * (high - low);
      fLeft = f(left);
    } else {
      [low, left, fLeft] = [left, right, fRight];
      right = low + golden * (high - low);
      fRight = f(right);
    }
  return (low + high) / 2;
}
