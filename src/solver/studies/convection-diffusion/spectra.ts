import { tridiagonalEigenvalues, type Complex } from "../../numerics/eigenvalues";
import { findMinimum } from "../../numerics/roots";
import { largestMagnitude } from "../../numerics/sequences";
import { sorMaximum, sorRadius } from "../../numerics/sor-theory";
import type { Row } from "./schemes";

export interface Spectra {
  matrix: Complex[];
  /** Of I − D⁻¹A. */
  jacobi: Complex[];
}

/** What the Jacobi spectrum foretells of JOR or SOR. */
export interface Forecast {
  radiusAt(omega: number): number;
  /** 0 if no factor converges. */
  omegaMaximum: number;
  omegaOptimum?: number;
}

/** Of a three-point scheme. There are none if a diagonal entry is zero. */
export function spectraOf(rows: readonly Row[]): Spectra | undefined {
  const diagonal = Float64Array.from(rows, ([, , centre]) => centre);
  const products = Float64Array.from(rows, ([, behind], i) => i && behind * rows[i - 1][3]);
  const jacobiProducts = products.map((product, i) => i && product / diagonal[i] / diagonal[i - 1]);
  if (!(largestMagnitude(jacobiProducts) < Infinity)) return undefined;
  return {
    matrix: tridiagonalEigenvalues(diagonal, products),
    jacobi: tridiagonalEigenvalues(new Float64Array(rows.length), jacobiProducts),
  };
}

/** JOR turns the Jacobi eigenvalue μ into 1 − ω + ω μ. */
const THEORIES = {
  jor: {
    radius: ({ re, im }: Complex, omega: number) => Math.hypot(1 - omega + omega * re, omega * im),
    maximum: ({ re, im }: Complex) => (re < 1 ? (2 * (1 - re)) / ((1 - re) ** 2 + im ** 2) : 0),
  },
  sor: { radius: sorRadius, maximum: sorMaximum },
};

export function forecast(solver: keyof typeof THEORIES, jacobi: readonly Complex[]): Forecast {
  const { radius, maximum } = THEORIES[solver];
  const radiusAt = (omega: number): number => jacobi.reduce((worst, mu) => Math.max(worst, radius(mu, omega)), 0);
  const omegaMaximum = Math.min(...jacobi.map(maximum));
  return {
    radiusAt,
    omegaMaximum,
    omegaOptimum: omegaMaximum > 0 ? findMinimum(radiusAt, 0, omegaMaximum) : undefined,
  };
}
