import type { StreamFlow } from "./flow";

/**
 * The two schemes with which Webster (1986) compares his. Neither marches ζ. Both difference ω three times for it,
 *
 *     ζ = λ u·∇(∇²ω) + (ρ/η) u·∇ω,
 *
 * which multiplies the shortest waves by about λ |u| / h, and so limits λ.
 */
export class DirectSource {
  /** 1 at the nodes that have an equation. Elsewhere ζ is 0. */
  private readonly inside: Uint8Array;

  constructor(
    private readonly flow: StreamFlow,
    private readonly relaxationTime: number,
  ) {
    this.inside = new Uint8Array(flow.grid.size);
    this.forEachInside((_i, _j, n) => (this.inside[n] = 1));
  }

  /** Davies: from the vorticity of the cycle before. */
  lagged(zeta: Float64Array, inverseViscosity: number): void {
    this.forEachInside((i, j, n) => (zeta[n] = this.at(i, j, n, inverseViscosity)));
  }

  /** Crochet and Pilate: one Gauss–Seidel sweep of the third-order equation for ω. It returns the largest change. */
  sweep(inverseViscosity: number): number {
    const { omega, zeta, x, y } = this.flow;
    let largest = 0;
    this.forEachInside((i, j, n) => {
      zeta[n] = this.at(i, j, n, inverseViscosity);
      const change = (this.laplacian(i, j, n) - zeta[n]) / (x.lower[i] + x.upper[i] + y.lower[j] + y.upper[j]);
      omega[n] += change;
      largest = Math.max(largest, Math.abs(change));
    });
    return largest;
  }

  private at(i: number, j: number, n: number, inverseViscosity: number): number {
    const { grid, psi, omega, x, y } = this.flow;
    const [east, west] = [n + grid.stride, n - grid.stride];
    const carried = (di: number, dj: number, m: number): number =>
      inverseViscosity * omega[m] + this.relaxationTime * this.laplacian(i + di, j + dj, m);
    const [u, v] = [psi[n + 1] - psi[n - 1], psi[west] - psi[east]];
    const alongX = carried(1, 0, east) - carried(-1, 0, west);
    return (u * alongX + v * (carried(0, 1, n + 1) - carried(0, -1, n - 1))) * x.central[i] * y.central[j];
  }

  /** On an inlet it is that of the next column, since ζ is no datum there. */
  private laplacian(i: number, j: number, n: number): number {
    const { grid, boundaries, omega, x, y } = this.flow;
    if (i === 0 && boundaries.inlet) return this.laplacian(1, j, n + grid.stride);
    if (!this.inside[n]) return 0;
    const alongX = x.lower[i] * (omega[n - grid.stride] - omega[n]) + x.upper[i] * (omega[n + grid.stride] - omega[n]);
    return alongX + y.lower[j] * (omega[n - 1] - omega[n]) + y.upper[j] * (omega[n + 1] - omega[n]);
  }

  private forEachInside(visit: (i: number, j: number, n: number) => void): void {
    const { grid } = this.flow;
    for (let i = 1; i < grid.cellsX; i++) {
      const [bottom, top] = grid.span(i, true);
      for (let j = bottom + 1; j < top; j++) visit(i, j, grid.index(i, j));
    }
  }
}
