/** What one eigenvalue μ = R + iI of the Jacobi iteration implies for SOR. Equations of Botta and Veldman (1982). */
import type { Complex } from "./eigenvalues";

/** (4) The larger |λ| of (λ + ω − 1)² = ω² μ² λ, whose roots are √λ = m ± √(m² + 1 − ω) with m = ω μ/2. */
export function sorRadius({ re, im }: Complex, omega: number): number {
  const [x, y] = [Math.abs(omega * re) / 2, Math.abs(omega * im) / 2];
  const real = x * x - y * y + 1 - omega;
  const modulus = Math.hypot(real, 2 * x * y);
  return (x + Math.sqrt((modulus + real) / 2)) ** 2 + (y + Math.sqrt((modulus - real) / 2)) ** 2;
}

/** (8) SOR converges for 0 < ω < 2/(1 + I/√(1 − R²)), and for no ω once R ≥ 1. */
export const sorMaximum = ({ re, im }: Complex): number =>
  Math.abs(re) < 1 ? 2 / (1 + Math.abs(im) / Math.sqrt(1 - re * re)) : 0;

/** (10) The ω of the least radius, for R < 1. Written as 2/(1 + √(1 + 4/q)), the paper's cases become one. */
export function sorOptimum({ re, im }: Complex): number {
  const [a, b, c] = [re * re + im * im, re * re - im * im, (2 * re * im) ** 2];
  if (a < Number.EPSILON) return 1;
  const d = a * a - b;
  const e = Math.sqrt(c + d * d);
  // E + D and E − D multiply to C, which gives the smaller without cancellation.
  const larger = e + Math.abs(d);
  const [sum, difference] = d > 0 ? [larger, c / larger] : [c / larger, larger];
  const numerator = (3 * d + e) * Math.cbrt(difference * c) - (3 * d - e) * Math.cbrt(sum * c) + c - 4 * b * d;
  return 2 / (1 + Math.sqrt(1 + (4 * a * a * d) / numerator));
}

/** (13) A simple estimate of the optimum, exact when R or I is zero. */
export const sorApproximateOptimum = ({ re, im }: Complex): number =>
  2 / (1 + Math.sqrt(1 - re * re + (im * im) / (1 - Math.cbrt(re * re))));
