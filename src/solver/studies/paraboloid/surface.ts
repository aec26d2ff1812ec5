import { gaussIntegral } from "../../numerics/quadrature";
import type { Remainder } from "./equations";
import { perXi } from "./grid";

const PANELS_PER_UNIT = 6;
/** The integrand of the pressure falls like 1/s, and is lost in rounding this far out in ln s. */
const PRESSURE_RANGE = 36;

export interface Surface {
  /** q = η L/ξ on the wall, which is a scaled friction. */
  frictionAt(xi: number): number;
  /** (p − p∞)/(ρ U²). */
  pressureAt(xi: number): number;
  /** The drag up to ξ grows without bound. These are its finite parts, in units of ρ ν². */
  frictionDrag: number;
  pressureDrag: number;
}

/** Equations 7.2 to 7.15. The integrals run in ln s, with s = ξ + Re, since the grid is too coarse for them. */
export function surfaceOf(remainder: Remainder): Surface {
  const { grid } = remainder;
  const { Re, A, F, beta } = grid.far;
  const [K, F0] = [(F + beta) / 2, (beta * (beta - Re) + Re * F) / 2];
  const slopeOn = (i: number): number =>
    ([-11, 18, -9, 2].reduce((sum, weight, j) => sum + weight * remainder.v(i, j), 0) * grid.across[0].slope) / 3;
  const [value, slope] = [perXi(grid, (i) => remainder.v(i, 0)), perXi(grid, slopeOn)];

  const excess = (xi: number): number => F0 / (xi + Re + 1) + value(xi);
  const q = (xi: number): number => F + excess(xi);
  const qEta = (xi: number): number => (F - beta) / (2 * (xi + Re + 1)) - (3 * F0) / (xi + Re + 1) ** 2 + slope(xi);

  /** The integral of f/s from ξ on, to `range` in ln s beyond the nose region. */
  const integral = (f: (xi: number, s: number) => number, xi: number, range: number): number => {
    const [from, to] = [Math.log(xi + Re), Math.log(xi + A * A) + range];
    const inLogarithm = (lnS: number): number => f(Math.exp(lnS) - Re, Math.exp(lnS));
    return gaussIntegral(inLogarithm, from, to, Math.ceil(PANELS_PER_UNIT * (to - from)));
  };
  const friction = integral((xi) => xi * excess(xi) - F0, 0, 12 / grid.z);
  const pressure = integral((xi, s) => xi * (q(xi) / s - qEta(xi)) - K, 0, 12 / grid.z);
  return {
    frictionAt: q,
    pressureAt: (from) => integral((xi, s) => q(xi) / s - qEta(xi), from, PRESSURE_RANGE),
    frictionDrag: 4 * Math.PI * ((Re * F - F0) * Math.log(Re) + friction),
    pressureDrag: 4 * Math.PI * Re * (K - K * Math.log(Re) + pressure),
  };
}
