/** What is left of the far field's equation η f‴ + (1 + f) f″ = 0 at small Re, and the friction at large Re. */
import { gaussIntegral } from "../../numerics/quadrature";
import { evenlySpaced } from "../../numerics/sequences";
import type { Table } from "../../result";
import { tableOfRecords } from "../../reporting";

/** The scaled friction of the axisymmetric stagnation point, and of Blasius's layer. */
export const BOUNDARY_LAYER = { nose: 0.92768, far: 0.4696 };

/** eˣ E₁(x) = ∫₀^∞ exp(−x (eˢ − 1)) ds, which neither overflows nor vanishes. */
const scaledE1 = (x: number): number => gaussIntegral((s) => Math.exp(-x * Math.expm1(s)), 0, Math.log1p(40 / x), 60);

/** (4.14) Without inertia, matched to the stream at η = 1. That needs Re < 1, and there is no value beyond. */
export const stokesVelocity = (Re: number, eta: number): number =>
  Re < 1 && eta <= 1 ? 1 - Math.log(eta) / Math.log(Re) : NaN;

/** (4.13) With f = η, the oncoming stream, in the term of inertia. */
export const oseenVelocity = (Re: number, eta: number): number =>
  1 - (Math.exp(Re - eta) * scaledE1(eta)) / scaledE1(Re);

const COLUMNS = {
  reynolds: { title: "Reynolds number", symbol: "Re" },
  stokes: { title: "Scaled friction in Stokes flow" },
  oseen: { title: "Scaled friction in Oseen flow" },
};

/** Re f″(Re)/A of those two profiles, as far as each is near the truth. It is the same all along the body. */
export function limitsTable(): Table {
  const rows = Array.from(evenlySpaced(-8, 0, 64), (power) => {
    const reynolds = 10 ** power;
    const A = 1 + Math.sqrt(reynolds);
    return {
      reynolds,
      stokes: reynolds < 0.3 ? -1 / (A * Math.log(reynolds)) : null,
      oseen: 1 / (A * scaledE1(reynolds)),
    };
  });
  return tableOfRecords("Limits at small Re", COLUMNS, rows);
}
