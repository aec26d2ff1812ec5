import type { Similar } from "./far-field";

/**
 * (2.11) What is taken out of the stream function Ψ and the vorticity variable L before they are differenced, so that
 * the remainders Ψ₁ and L₁ vanish at infinity. With t = ξ + η + 1,
 *
 *     Ψ = S + Ψ₁,   S = ξ (f + g/t)          L = T + L₁,   T = ξ (f″ + g″/t − 2 g′/t²)
 */
export interface Subtracted {
  /** S/ξ, S_η/ξ and T/ξ, which stay finite on the axis. */
  SPerXi: number;
  SEtaPerXi: number;
  TPerXi: number;
  SXi: number;
  TXi: number;
  TEta: number;
  /** What S and T leave over in the equations of Ψ and of L. */
  streamDefect: number;
  vorticityDefect: number;
}

export function subtracted(xi: number, similar: Similar): Subtracted {
  const { eta, f, f1, f2, f3, g, g1, g2, g3 } = similar;
  const n = 1 + eta;
  const q = 1 / (xi + n);
  return {
    SPerXi: f + g * q,
    SEtaPerXi: f1 + q * (g1 - g * q),
    TPerXi: f2 + q * (g2 - 2 * g1 * q),
    SXi: f + n * g * q * q,
    TXi: f2 + q * q * (n * g2 + 2 * (xi - n) * g1 * q),
    TEta: xi * (f3 + q * (g3 - q * (3 * g2 - 4 * g1 * q))),
    streamDefect: -2 * xi * g * q ** 3,
    vorticityDefect: (xi / (xi + eta)) * defectSeries(similar).reduceRight((sum, a) => q * (a + sum), 0),
  };
}

/** The coefficients of 1/t to 1/t⁴. Unexpanded, terms of order ξ would have to cancel down to order 1/ξ. */
// prettier-ignore
function defectSeries({ eta, f, f1, f2, f3, g, g1, g2, g3 }: Similar): number[] {
  const n = 1 + eta;
  return [
    f2 * (f - eta * f1 - eta * g1 - g) - (1 + 2 * eta) * f1 * g2 + n * f3 * g - 6 * eta * g3
      - (4 * f + 6 - 2 * g1) * g2 - 6 * f1 * g1,
    n * (f1 * g2 - f3 * g + g * g3) + 4 * eta * g3 + (3 * f + 2 + 12 * eta - 2 * g - (3 + 2 * eta) * g1) * g2
      + ((10 + 6 * eta) * f1 + 6 * f - 6 * g1) * g1,
    -n * (4 * f1 * g1 + g * g3 - g1 * g2) + (2 - 8 * eta - (1 + 2 * eta) * g) * g2
      + ((10 + 6 * eta) * g1 + 16 - 4 * f + 6 * g) * g1,
    n * (2 * g * g2 - 4 * g1 * g1) - (12 + 4 * g) * g1,
  ];
}
