/** A node's Jacobi iterate is the sum of its four neighbours times these weights, plus a source. */
export interface Stencil {
  west: number;
  east: number;
  south: number;
  north: number;
}

/** Chooses the relaxation factor ω of one node from that node's own weights. */
export type LocalFactor = (stencil: Stencil) => number;

export interface UniformGrid {
  cellsX: number;
  cellsY: number;
  /** The share west + east of the weights: k²/(h² + k²) for cells of h by k, and 1 in one dimension. */
  alpha: number;
}

/** Rounding must not decide a tie: a cell Péclet number this close to 2 counts as exactly 2. */
const TIE = 1e-9;

/** The sign of the product of two opposite weights, which turns negative once convection outweighs diffusion. */
function productSign(a: number, b: number): number {
  const excess = Math.abs(a - b) - Math.abs(a + b);
  return Math.abs(excess) <= TIE * Math.abs(a + b) ? 0 : -Math.sign(excess);
}

/** γ = (1 − share^(2/3))^(−1/2), to the paper's three decimals when the cells are square. */
const gamma = (share: number): number => (Math.abs(share - 0.5) < TIE ? 1.644 : (1 - Math.cbrt(share ** 2)) ** -0.5);

/**
 * Botta and Veldman (1982), equation 20, with X = |east − west|, Y = |north − south| and ω₀ the optimum for diffusion:
 *
 *     ω = min(ω₀, 2/(1 + X + Y))            if the same process prevails in both directions,
 *     ω = 2/(1 + γ₁ Y)  or  2/(1 + γ₂ X)     if convection prevails in y alone, or in x alone.
 */
export function bottaVeldman({ cellsX, cellsY, alpha }: UniformGrid): LocalFactor {
  const jacobiRadius = alpha * Math.cos(Math.PI / cellsX) + (1 - alpha) * Math.cos(Math.PI / cellsY);
  const diffusive = 2 / (1 + Math.sqrt(1 - jacobiRadius ** 2));
  const [gammaY, gammaX] = [gamma(alpha), gamma(1 - alpha)];
  return ({ west, east, south, north }) => {
    const x = Math.abs(east - west);
    const y = Math.abs(north - south);
    const signX = productSign(west, east);
    if (signX * productSign(south, north) >= 0) return Math.min(diffusive, 2 / (1 + x + y));
    return 2 / (1 + (signX > 0 ? gammaY * y : gammaX * x));
  };
}
