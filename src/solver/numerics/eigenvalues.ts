import { largestMagnitude } from "./sequences";

export interface Complex {
  re: number;
  im: number;
}

const MAXIMUM_ITERATIONS = 300;
const TOLERANCE = 1e-13;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * The eigenvalues of a real tridiagonal matrix, in O(n²). They depend on the off-diagonal entries only through
 * `products[i]` = A[i][i−1] A[i−1][i], and working with those keeps them accurate however far A is from normal.
 * `products[0]` is ignored.
 */
export function tridiagonalEigenvalues(diagonal: Float64Array, products: Float64Array): Complex[] {
  const scale = largestMagnitude(diagonal) + Math.sqrt(largestMagnitude(products.subarray(1))) || 1;
  const roots = divideAndConquer(
    diagonal.map((entry) => entry / scale),
    products.map((product) => product / scale / scale),
  );
  const restore = (part: number): number => (Math.abs(part) < TOLERANCE ? 0 : part * scale);
  return roots.map(({ re, im }) => ({ re: restore(re), im: restore(im) })).sort((a, b) => a.re - b.re || a.im - b.im);
}

/** After Bini, Gemignani and Tisseur (2005): the eigenvalues of the two halves start Aberth's iteration. */
function divideAndConquer(diagonal: Float64Array, products: Float64Array): Complex[] {
  const size = diagonal.length;
  if (size === 1) return [{ re: diagonal[0], im: 0 }];
  const half = size >> 1;
  const roots = [
    ...divideAndConquer(diagonal.subarray(0, half), products.subarray(0, half)),
    ...divideAndConquer(diagonal.subarray(half), products.subarray(half)),
  ];
  const coupling = Math.sqrt(Math.abs(products[half]));
  if (coupling < TOLERANCE) return roots;
  // Equal halves give equal starts, and real starts could never leave the real axis.
  roots.forEach((root, i) => {
    root.re += (coupling / size) * Math.cos(GOLDEN_ANGLE * i + 1);
    root.im += (coupling / size) * Math.sin(GOLDEN_ANGLE * i + 1);
  });
  let moving = roots;
  for (let iteration = 0; iteration < MAXIMUM_ITERATIONS && moving.length > 0; iteration++)
    moving = moving.filter((root) => aberthStep(root, roots, diagonal, products) > TOLERANCE);
  return roots;
}

/** z ← z − 1/(p′/p − Σ 1/(z − other roots)), with p the characteristic polynomial. Returns the size of the step. */
function aberthStep(z: Complex, roots: readonly Complex[], diagonal: Float64Array, products: Float64Array): number {
  let { re, im } = logarithmicDerivative(z, diagonal, products);
  for (const other of roots) {
    const x = z.re - other.re;
    const y = z.im - other.im;
    const square = x * x + y * y;
    if (square === 0) continue;
    re -= x / square;
    im += y / square;
  }
  const square = re * re + im * im;
  if (!(square > 0 && square < Infinity)) return 0;
  z.re -= re / square;
  z.im += im / square;
  return 1 / Math.sqrt(square);
}

/** p′/p = Σ r′/r, over the pivots r[i] = z − diagonal[i] − products[i]/r[i−1] of z − A. */
function logarithmicDerivative(z: Complex, diagonal: Float64Array, products: Float64Array): Complex {
  const sum = { re: 0, im: 0 };
  let [inverseRe, inverseIm, termRe, termIm] = [0, 0, 0, 0]; // 1/r and r′/r of the row before
  for (let i = 0; i < diagonal.length; i++) {
    const fillRe = i && products[i] * inverseRe;
    const fillIm = i && products[i] * inverseIm;
    const pivotRe = z.re - diagonal[i] - fillRe || Number.EPSILON ** 2;
    const pivotIm = z.im - fillIm;
    const slopeRe = 1 + fillRe * termRe - fillIm * termIm;
    const slopeIm = fillRe * termIm + fillIm * termRe;
    const inverseSquare = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    inverseRe = pivotRe * inverseSquare;
    inverseIm = -pivotIm * inverseSquare;
    termRe = slopeRe * inverseRe - slopeIm * inverseIm;
    termIm = slopeRe * inverseIm + slopeIm * inverseRe;
    sum.re += termRe;
    sum.im += termIm;
  }
  return sum;
}
