import { Tridiagonal } from "../../numerics/tridiagonal";
import type { StreamFlow } from "./flow";

export type ZetaScheme = "crankNicolson" | "crankNicolsonBox" | "guardedBox" | "oneSided";

/** Between these values of λ |u| / (2 h) against the march, the guarded box scheme gives way to one-sided differences. */
const GUARD = { from: 0.2, to: 0.5 };

/**
 * Solves λ u·∇ζ − ζ = −(ρ/η) u·∇ω for ζ, which is 0 on walls, on the axis and at the outflow (Webster 1986).
 * The free solution grows downstream, so every scheme marches from the outflow to the inflow.
 */
export class ZetaMarch {
  private readonly system: Tridiagonal;
  private readonly column: Float64Array;
  /** From a vortex towards the wall that it lies on. */
  private readonly toWall: 1 | -1;

  constructor(
    private readonly flow: StreamFlow,
    private readonly scheme: ZetaScheme,
    private readonly relaxationTime: number,
  ) {
    const { cellsY, ceiling } = flow.grid;
    this.system = new Tridiagonal(cellsY);
    this.column = new Float64Array(cellsY);
    this.toWall = ceiling[0] === ceiling[ceiling.length - 1] ? -1 : 1;
  }

  /** Overwrites `zeta`, of which the one-sided scheme reads the old values where the flow runs backwards. */
  march(zeta: Float64Array, inverseViscosity: number): void {
    const { grid, boundaries } = this.flow;
    this.flow.isGuarded = false;
    for (let i = grid.cellsX - 1; i >= (boundaries.inlet ? 0 : 1); i--) {
      const walls = grid.span(i, true);
      if (this.scheme === "oneSided")
        for (let j = walls[0] + 1; j < walls[1]; j++)
          zeta[grid.index(i, j)] = this.oneSided(zeta, inverseViscosity, i, j);
      else {
        if (this.scheme !== "crankNicolson") this.boxes(zeta, inverseViscosity, i, walls);
        this.crankNicolson(zeta, inverseViscosity, i, walls);
      }
    }
  }

  /** Centred between this column and the next, with the term ζ taken on this one. */
  private crankNicolson(zeta: Float64Array, inverseViscosity: number, i: number, [bottom, top]: number[]): void {
    const { grid, psi, omega, y } = this.flow;
    const { system, column, relaxationTime: lambda } = this;
    const [size, perDx] = [top - bottom - 1, 1 / grid.width("x", i)];
    if (size < 1) return;
    const first = grid.index(i, bottom + 1);
    for (let k = 0, n = first; k < size; k++, n++) {
      const east = n + grid.stride;
      const perCell = (perDx * y.central[bottom + 1 + k]) / 2;
      const u = (psi[n + 1] - psi[n - 1] + psi[east + 1] - psi[east - 1]) * perCell;
      const v = (psi[n] - psi[east]) * perCell;
      const convected =
        u * (omega[east] - omega[n]) + v * (omega[n + 1] - omega[n - 1] + omega[east + 1] - omega[east - 1]);
      system.setRow(k, lambda * v, 1 + lambda * u, -lambda * v);
      column[k] = inverseViscosity * convected + lambda * (u * zeta[east] + v * (zeta[east + 1] - zeta[east - 1]));
    }
    column[0] -= system.lower[0] * zeta[first - 1];
    column[size - 1] -= system.upper[size - 1] * zeta[first + size];
    system.solve(column, size);
    for (let k = 0; k < size; k++) zeta[first + k] = column[k];
  }

  /** Centred on cells, node by node from the wall through the vortex. It moves that end of `walls` past the vortex. */
  private boxes(zeta: Float64Array, inverseViscosity: number, i: number, walls: number[]): void {
    const { grid, psi, omega, flowRate } = this.flow;
    const { toWall, relaxationTime: lambda } = this;
    const end = toWall > 0 ? 1 : 0;
    for (let j = walls[end] - toWall; j !== walls[1 - end]; walls[end] = j, j -= toWall) {
      const n = grid.index(i, j);
      if (!(toWall * (psi[n] - end * flowRate) * flowRate > 0)) return;
      const [east, outer] = [n + grid.stride, n + toWall];
      const alongX = (f: Float64Array): number => f[east] - f[n] + f[east + toWall] - f[outer];
      const alongY = (f: Float64Array): number => f[outer] - f[n] + f[east + toWall] - f[east];
      const perCell = 1 / (4 * grid.width("x", i) * (grid.y[j + toWall] - grid.y[j]));
      const [u, v] = [alongY(psi) * perCell, -alongX(psi) * perCell];
      zeta[n] = 0;
      const known =
        inverseViscosity * (u * alongX(omega) + v * alongY(omega)) + lambda * (u * alongX(zeta) + v * alongY(zeta));
      // Where the vortex runs against the march, the box amplifies errors, and its divisor can vanish.
      const against = this.scheme === "guardedBox" ? -lambda * (Math.min(u, 0) + Math.min(v, 0)) : 0;
      const share = Math.min(1, Math.max(0, (against - GUARD.from) / (GUARD.to - GUARD.from)));
      if (share < 1) zeta[n] = ((1 - share) * known) / (1 + lambda * (u + v));
      this.flow.isGuarded ||= share > 0;
      if (share > 0) zeta[n] += share * this.oneSided(zeta, inverseViscosity, i, j);
    }
  }

  /** At one node, with differences of ζ towards the downstream neighbours. It is first order, and never oscillates. */
  private oneSided(zeta: Float64Array, inverseViscosity: number, i: number, j: number): number {
    const { grid, psi, omega, x, y } = this.flow;
    const lambda = this.relaxationTime;
    const [back, perDx] = i > 0 ? [grid.stride, x.central[i]] : [0, 2 * x.central[i]];
    const n = grid.index(i, j);
    const [east, west] = [n + grid.stride, n - back];
    const u = (psi[n + 1] - psi[n - 1]) * y.central[j];
    const v = (psi[west] - psi[east]) * perDx;
    const convected = u * (omega[east] - omega[west]) * perDx + v * (omega[n + 1] - omega[n - 1]) * y.central[j];
    const weightX = (lambda * Math.abs(u)) / grid.width("x", u > 0 ? i : i - 1);
    const weightY = (lambda * Math.abs(v)) / grid.width("y", v > 0 ? j : j - 1);
    const downstream = weightX * zeta[u > 0 ? east : west] + weightY * zeta[v > 0 ? n + 1 : n - 1];
    return (inverseViscosity * convected + downstream) / (1 + weightX + weightY);
  }
}
