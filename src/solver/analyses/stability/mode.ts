import { snapshotOf, stateFrom, type Snapshot } from "../../equations/restart";
import { clamp } from "../../geometry/vector";
import type { Complex } from "../../numerics/eigenvalues";
import { largestMagnitude } from "../../numerics/sequences";
import { Arnoldi, ROUGH, type Operator, type RitzPair } from "./arnoldi";
import type { BaseFlow } from "./base-flow";
import type { Parity } from "./mirrors";
import { noise } from "./noise";

/** A disturbance that goes as exp(z t), in the flow's own units. Of a conjugate pair it is the one with Im z > 0. */
export interface Mode {
  z: Complex;
  parity: Parity;
  /** That of its Ritz pair. */
  residual: number;
  /** How far z may be from an eigenvalue of this mesh. */
  doubt: number;
  isPolished?: boolean;
  /** Its real and imaginary parts. */
  shape?: Snapshot[];
  /** How like the velocity of the guess from which it was polished its own is, from 0 to 1. */
  resemblance?: number;
}

/** A Ritz value with a smaller residual is an eigenvalue. */
export const SETTLED = 1e-3;
/** A growth rate, in units of U/L, that counts as zero. */
export const NEUTRAL = 1e-3;
const POLISHED = 1e-6;
const POLISH_ERROR = POLISHED / 10;
const POLISH_STEPS = 24;
/** The shift stands off by this part of |z| or U/L, so that factors in single precision still serve. */
const STAND_OFF = 0.01;

export const separation = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);
export const magnitude = ({ re, im }: Complex): number => Math.hypot(re, im);
export const byGrowth = (a: Mode, b: Mode): number => b.z.re - a.z.re;

/** z = shift − 1/θ. */
export function modeOf({ value, residual }: RitzPair, shift: Complex, parity: Parity): Mode {
  const square = magnitude(value) ** 2;
  const z = { re: shift.re - value.re / square, im: Math.abs(shift.im + value.im / square) };
  return { z, parity, residual, doubt: residual / magnitude(value) };
}

export function shapeOf({ equations }: BaseFlow, vector: Float64Array): Snapshot[] {
  const { size } = equations.space;
  return [vector.subarray(0, size), vector.subarray(size)].map((part) => snapshotOf(equations, part));
}

/** T removes what the singular M lets in: a pressure with no flow, a flow that is not free of divergence. */
export function arnoldiFrom(operator: Operator, mostSteps: number, guess?: Float64Array): Arnoldi {
  const length = (operator.isComplex ? 2 : 1) * operator.size;
  const start = guess?.slice(0, length) ?? noise(length);
  for (let count = guess ? 1 : 2; count > 0; count--) operator.apply(start);
  return new Arnoldi(operator, start, mostSteps);
}

function applyToComplex({ apply, isComplex, size }: Operator, vector: Float64Array): Float64Array {
  const parts = isComplex ? [vector] : [vector.subarray(0, size), vector.subarray(size)];
  for (const part of parts) if (part.some(Boolean)) apply(part);
  return vector;
}

/** In place. */
function multiplied(vector: Float64Array, re: number, im: number): Float64Array {
  for (let k = 0, size = vector.length / 2; k < size; k++) {
    const own = vector[k];
    vector[k] = re * own - im * vector[size + k];
    vector[size + k] = im * own + re * vector[size + k];
  }
  return vector;
}

/** Turns and scales a complex vector so that its largest velocity is 1. */
function normalised({ equations: { space } }: BaseFlow, vector: Float64Array): Float64Array {
  const { size, firstUnknown } = space;
  let [re, im] = [0, 0];
  for (const first of firstUnknown.subarray(0, -1))
    for (let k = first; k < first + 2; k++)
      if (vector[k] ** 2 + vector[size + k] ** 2 > re ** 2 + im ** 2) [re, im] = [vector[k], vector[size + k]];
  // A mode of the temperature or the stress alone moves no fluid.
  const peak = largestMagnitude(vector);
  if (Math.hypot(re, im) < 1e-9 * peak) [re, im] = [peak, 0];
  const square = re ** 2 + im ** 2;
  return multiplied(vector, re / square, -im / square);
}

/** |a* b| / (|a| |b|) over the velocities of two complex vectors. */
function resemblanceOf({ equations: { space } }: BaseFlow, a: Float64Array, b: Float64Array): number {
  const { size, firstUnknown } = space;
  let [re, im, aa, bb] = [0, 0, 0, 0];
  for (const first of firstUnknown.subarray(0, -1))
    for (let k = first; k < first + 2; k++) {
      // prettier-ignore
      const ar = a[k], ai = a[size + k], br = b[k], bi = b[size + k];
      re += ar * br + ai * bi;
      im += ar * bi - ai * br;
      aa += ar * ar + ai * ai;
      bb += br * br + bi * bi;
    }
  return Math.hypot(re, im) / Math.sqrt(aa * bb);
}

/** The mode of a flow that is most like a guess, which may be from another mesh or a neighbouring case. */
export function polish(flow: BaseFlow, { z, parity, shape }: Mode): Mode | undefined {
  const standOff = STAND_OFF * Math.max(1, magnitude(z));
  const shift = { re: z.re + standOff, im: z.im > standOff ? z.im : 0 };
  const operator = flow.inverse(shift, parity);
  if (!operator) return undefined;
  const guess = shape && new Float64Array(2 * operator.size);
  shape
    ?.slice(0, operator.isComplex ? 2 : 1)
    .forEach((part, k) => guess?.set(stateFrom(part, flow.equations), k * operator.size));

  const arnoldi = arnoldiFrom(operator, POLISH_STEPS, guess);
  const merit = ({ value, likeness }: RitzPair): number => magnitude(value) * (guess ? likeness : 1);
  let best: RitzPair | undefined;
  while (arnoldi.canExtend && !(best && best.residual < POLISHED)) {
    // A step's share in the mode is about the residual before it, so later steps need fewer digits.
    const error = clamp(POLISH_ERROR / (best?.residual ?? 1), POLISH_ERROR, ROUGH);
    [best] = arnoldi
      .extend(1, error)
      .ritzPairs()
      .sort((a, b) => merit(b) - merit(a));
  }
  if (!best) return undefined;
  const mode = modeOf(best, shift, parity);
  // A complex shift may lead to a steady mode, or to the conjugate of the one wanted.
  const vector = applyToComplex(operator, best.vector());
  if (shift.im + best.value.im / magnitude(best.value) ** 2 < 0)
    for (let k = operator.size; k < vector.length; k++) vector[k] *= -1;
  if (mode.z.im < POLISHED * Math.max(1, magnitude(shift)) + (shift.im && mode.doubt)) mode.z.im = 0;
  const resemblance = guess && resemblanceOf(flow, guess, vector);
  return { ...mode, isPolished: true, resemblance, shape: shapeOf(flow, normalised(flow, vector)) };
}
