import { spline } from "../../numerics/interpolation";
import type { FarField, Similar } from "./far-field";

/** Central differences at one grid line, through the mapping, as weights of the lines before and after it. */
export interface Differences {
  /** The first derivative is `slope` (after − before). */
  slope: number;
  /** The second is `before` (before − here) + `after` (after − here). */
  before: number;
  after: number;
}

/** The quadrant ξ ≥ 0, η ≥ Re, mapped to the unit square of σ and τ. The lines at infinity are not stored. */
export interface Grid {
  far: FarField;
  /** The lines σ = i/N. */
  along: (Differences & { xi: number })[];
  /** The lines τ = j/M. */
  across: (Differences & Similar & { gap: number })[];
  /** The j of τ = 1/2, from which on there is no vorticity. */
  edge: number;
  /** The exponent of the mapping along the body. */
  z: number;
  /** η − Re. */
  gapAt(tau: number): number;
}

/** For a mapping with these derivatives with respect to the coordinate of the square. */
function differences(cells: number, first: number, second: number): Differences {
  const inverse = cells / first;
  const skew = second / first / (2 * cells);
  return { slope: inverse / 2, before: inverse ** 2 * (1 + skew), after: inverse ** 2 * (1 - skew) };
}

/**
 *     (5.4)  ξ = (A²/2) ((1 − σ)^(−1/z) − 1),     η = Re + Re (exp(2 κ τ) − 1)/(2 (1 − τ))
 *
 * z makes the remainder vanish a little faster than 1 − σ. κ puts the edge of the layer at τ = 1/2, and makes the
 * second mapping logarithmic across the Stokes region of a needle.
 */
export function layGrid(far: FarField, cellsAlong: number, cellsAcross: number): Grid {
  const { Re, A } = far;
  const z = Math.min(0.5, 0.75 * far.eigenvalue);
  const along = Array.from({ length: cellsAlong }, (_, i) => {
    const rest = 1 - i / cellsAlong;
    const shifted = (A ** 2 / 2) * rest ** (-1 / z);
    const first = shifted / (z * rest);
    return { xi: shifted - A ** 2 / 2, ...differences(cellsAlong, first, (first * (1 / z + 1)) / rest) };
  });

  const kappa = Math.log1p((16 + 7 * Math.sqrt(Re)) / Re);
  const gapAt = (tau: number): number => (Re * Math.expm1(2 * kappa * tau)) / (2 * (1 - tau));
  const gaps = Array.from({ length: cellsAcross }, (_, j) => gapAt(j / cellsAcross));
  const across = far.at(gaps).map((similar, j) => {
    const tau = j / cellsAcross;
    const growth = Re * kappa * Math.exp(2 * kappa * tau);
    const first = (growth + gaps[j]) / (1 - tau);
    return { ...similar, gap: gaps[j], ...differences(cellsAcross, first, (2 * (kappa * growth + first)) / (1 - tau)) };
  });
  return { far, along, across, edge: cellsAcross / 2, z, gapAt };
}

/**
 * Y/ξ at any ξ, the nose included, for a Y that is known on the lines i ≥ 1 and vanishes at the nose and at infinity.
 * It interpolates (ξ + A²/2) Y/ξ, which is smooth in σ.
 */
export function perXi({ along, far, z }: Grid, valueOn: (i: number) => number): (xi: number) => number {
  const shift = far.A ** 2 / 2;
  const inner = along.slice(1).map(({ xi }, index) => (1 + shift / xi) * valueOn(index + 1));
  const curve = spline(
    along.map((_, index) => (index + 1) / along.length),
    [...inner, 0],
  );
  return (xi) => curve(1 - (1 + xi / shift) ** -z) / (xi + shift);
}
