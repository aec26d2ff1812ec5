/** Factors are good if a step of iterative refinement with them leaves no more than this share of an error. */
export const LARGEST_ERROR = 0.03;
/** A first step that multiplies the error by more is not worth a second. */
const LARGEST_FIRST_ERROR = 30;

/** Scattered over [½, 1), so that the trial has smooth and rough parts. */
const scattered = (unknown: number): number => 0.5 + (Math.imul(unknown, 0x9e3779b1) >>> 1) / 2 ** 32;

/**
 * The share of a trial error that refinement leaves: |e − K e| / |e| in equilibrated unknowns, where `apply` replaces
 * w with K w = (LU)⁻¹ A w. On a graded mesh the first step overstates it, so a poor one is followed by a second.
 * A null vector of A is left whole by any number of steps.
 */
export function trialError(apply: () => void, w: Float64Array, scales: Float64Array): number {
  for (let i = 0; i < w.length; i++) w[i] = scales[i] * scattered(i);
  apply();
  for (let i = 0; i < w.length; i++) w[i] -= scales[i] * scattered(i);
  const first = largest(w, scales);
  if (!(first > LARGEST_ERROR && first < LARGEST_FIRST_ERROR)) return first;
  const before = w.slice();
  apply();
  for (let i = 0; i < w.length; i++) w[i] -= before[i];
  return largest(w, scales) / first;
}

function largest(w: Float64Array, scales: Float64Array): number {
  let size = 0;
  for (let i = 0; i < w.length; i++) size = Math.max(size, Math.abs(w[i] / scales[i]));
  return size;
}
