export interface Estimate {
  extrapolated: number;
  /** A bound on the error of the finest value, and of the extrapolated one. */
  error: number;
  order?: number;
}

/** Roache's factors of safety: for an order that can be trusted, and for one that may come of errors that cancel. */
const SAFETY = 1.25;
const SAFETY_IN_DOUBT = 3;
/** Differences that fall more slowly than this order are not told apart from those of a singularity. */
const LEAST_ORDER = 0.4;
/** No quantity here converges faster; a higher observed order is luck. */
const GREATEST_ORDER = 4;
/** The bar does not count on more than this order. */
const TRUSTED_ORDER = 2;
/** Three values this close have settled, even if they wander without an order. */
const SETTLED = 5e-3;
/** Values that turn back are not those of a singularity, so they may lie further apart. */
const SETTLED_IF_TURNING = 2e-2;

/**
 * How the error falls with the cell size h. `smooth`: as one power. `mixed`: as h², with a term in h that may cancel it
 * on the meshes at hand. `erratic`: by chance, as a kink of the solution falls now here and now there in a cell.
 */
export type Convergence = "smooth" | "mixed" | "erratic";

function byOnePower(coarse: number, middle: number, fine: number, noise: number): Estimate | undefined {
  const [first, second] = [middle - coarse, fine - middle];
  const spread = Math.max(coarse, middle, fine) - Math.min(coarse, middle, fine);
  if (spread <= noise) return { extrapolated: fine, error: noise };

  const order = Math.log2(Math.abs(first / second));
  if (first * second > 0 && order >= LEAST_ORDER) {
    const remainder = (assumed: number): number => second / (2 ** Math.min(order, assumed) - 1);
    const lucky = Math.abs(first) / 2 ** GREATEST_ORDER / (2 ** TRUSTED_ORDER - 1);
    const safety = order > 1.1 * TRUSTED_ORDER ? SAFETY_IN_DOUBT : SAFETY;
    const error = safety * Math.max(Math.abs(remainder(TRUSTED_ORDER)), lucky, noise);
    return { extrapolated: fine + remainder(GREATEST_ORDER), error, order };
  }
  if (order >= 1) return { extrapolated: fine, error: SAFETY * Math.max(Math.abs(second), Math.abs(first) / 4) };
  const settled = first * second < 0 ? SETTLED_IF_TURNING : SETTLED;
  return spread <= settled * Math.abs(fine) ? { extrapolated: fine, error: 2 * spread } : undefined;
}

/**
 * Richardson's estimate from the values on three meshes, each with cells half as large as the one before. Nothing if
 * they do not converge. Differences below `noise` are taken for rounding and iteration error.
 */
export function richardson(
  coarse: number,
  middle: number,
  fine: number,
  noise: number,
  convergence: Convergence = "smooth",
): Estimate | undefined {
  const estimate = byOnePower(coarse, middle, fine, noise);
  if (!estimate || convergence === "smooth") return estimate;
  const [first, second] = [middle - coarse, fine - middle];
  // Through the three values, an error a h + b h² has this a h on the finest mesh.
  const firstOrder = Math.abs(first - 4 * second) / 2;
  if (convergence === "mixed") return { ...estimate, error: Math.max(estimate.error, SAFETY_IN_DOUBT * firstOrder) };
  return { extrapolated: fine, error: Math.max(estimate.error, Math.abs(first), SAFETY_IN_DOUBT * Math.abs(second)) };
}
