/**
 * The flow far downstream, Ψ → ξ f(η) + g(η), in the parabolic coordinates x = ξ − η and r = 2 √(ξ η).
 * Lengths are in ν/U, so the wall is η = Re. Equation numbers are those of Veldman (1973).
 */
import { integrate, type Derivative } from "../../numerics/ode";
import { findRoot } from "../../numerics/roots";

/** f and g with their first three derivatives, at one η. */
export type Similar = Record<"eta" | "f" | "f1" | "f2" | "f3" | "g" | "g1" | "g2" | "g3", number>;

export interface FarField {
  Re: number;
  /** 1 + √Re, the scale that serves the needle and the boundary layer alike. */
  A: number;
  /** Re f″ at the wall. */
  F: number;
  /** Far from the wall f = η − β. */
  beta: number;
  /** What f and g leave unexplained decays like ξ to minus this power. */
  eigenvalue: number;
  /** (7.17) The finite part of the drag is 2π M, by the momentum theorem. */
  M: number;
  /** At the given rising gaps η − Re, of which the first is 0. */
  at(gaps: ArrayLike<number>): Similar[];
}

/** (3.5) η f‴ + (1 + f) f″ = 0, for y = (f, f′, η f″) against ζ = ln(η/Re). */
function leadingOrder(eta: number, y: Float64Array, slope: Float64Array): void {
  slope[0] = eta * y[1];
  slope[1] = y[2];
  slope[2] = -y[0] * y[2];
}

/** (3.8) η g″ = (η² f″ − f² + η f f′ − β (η − β))/2 − f g′, where y goes on with g and g′. */
const etaG2 = (eta: number, beta: number, y: Float64Array): number =>
  (eta * y[2] - y[0] ** 2 + eta * y[0] * y[1] - beta * (eta - beta)) / 2 - y[0] * y[4];

/** f, then g, g′ and the integral in M. */
const withCorrection =
  (Re: number, beta: number): Derivative =>
  (zeta, y, slope) => {
    const eta = Re * Math.exp(zeta);
    leadingOrder(eta, y, slope);
    slope[3] = eta * y[4];
    slope[4] = etaG2(eta, beta, y);
    slope[5] = 4 * eta * y[1] * y[4] + (eta - beta) ** 2 - y[0] ** 2;
  };

/** f, then (w, w′, η w″) of (A.1): η w‴ + (1 + f) w″ + (k + 1) f′ w′ − k f″ w = 0. */
const withEigenfunction =
  (Re: number, k: number): Derivative =>
  (zeta, y, slope) => {
    const eta = Re * Math.exp(zeta);
    leadingOrder(eta, y, slope);
    slope[3] = eta * y[4];
    slope[4] = y[5];
    slope[5] = k * y[2] * y[3] - y[0] * y[5] - (k + 1) * eta * y[1] * y[4];
  };

function similarAt(eta: number, beta: number, y: Float64Array): Similar {
  const [f, f1, etaF2, g, g1] = y;
  const [f2, g2] = [etaF2 / eta, etaG2(eta, beta, y) / eta];
  const g3 = ((etaF2 - f * f1 + eta * f1 * f1 - beta) / 2 - (1 + f) * g2 - f1 * g1) / eta;
  return { eta, f, f1, f2, f3: (-(1 + f) * f2) / eta, g, g1, g2, g3 };
}

export function farField(Re: number): FarField {
  const A = 1 + Math.sqrt(Re);
  const reach = 50 + 12 * Math.sqrt(Re);
  const zetaOf = (gap: number): number => Math.log1p(Math.min(gap, reach) / Re);
  const shoot = (derivative: Derivative, ...atWall: number[]): Float64Array =>
    integrate(derivative, atWall, [0, zetaOf(reach)])[1];

  const plain: Derivative = (zeta, y, slope) => leadingOrder(Re * Math.exp(zeta), y, slope);
  const F = findRoot((guess) => shoot(plain, 0, 0, guess)[1] - 1, 0.02 * A, 0.6 * A, 1e-14 * A);
  const beta = Re + reach - shoot(plain, 0, 0, F)[0];
  const eigenvalue = findRoot((k) => shoot(withEigenfunction(Re, k), 0, 0, F, 0, 0, 1)[4], 0.02, 1.02, 1e-10);
  const [, , , g, , integral] = shoot(withCorrection(Re, beta), 0, 0, F, 0, 0, 0);
  const M = 2 * g - 2 * Re * F - ((5 * beta - Re) * (beta - Re)) / 2 - beta - beta ** 2 * Math.log(Re) - integral;

  const at: FarField["at"] = (gaps) =>
    integrate(withCorrection(Re, beta), [0, 0, F, 0, 0, 0], Array.from(gaps, zetaOf)).map((y, j) => {
      const eta = Re + gaps[j];
      if (gaps[j] < reach) return similarAt(eta, beta, y);
      return { eta, f: eta - beta, f1: 1, f2: 0, f3: 0, g, g1: 0, g2: 0, g3: 0 };
    });
  return { Re, A, F, beta, eigenvalue, M, at };
}
