import type { StructuredMesh } from "../../mesh/structured";
import type { Constants } from "./equations";
import { evaluate } from "./forms";
import type { Staggered, Variable } from "./staggered";

/** The solution at the nodes of the grid's mesh, which are the staggered places, in the scales of the march. */
export class Sampler {
  constructor(
    private readonly grid: Staggered,
    private readonly state: Float64Array,
    private readonly structured: StructuredMesh,
  ) {}

  /** The scheme's own mean. But p is extrapolated to the inlet, and u is cubic between rows, to keep the axis's peak. */
  at(variable: Variable, a: number, b: number): number {
    const { grid, state } = this;
    const value = (row: number): number => evaluate(grid.value(variable, a, row), state);
    if (variable === "p" && a === 0) return 1.5 * this.at("p", 1, b) - 0.5 * this.at("p", 3, b);
    const hasRoom = b + 3 < grid.top && (b > 3 || grid.conditions.symmetric);
    if (variable !== "u" || b & 1 || !hasRoom) return value(b);
    return (9 * (value(b - 1) + value(b + 1)) - value(b - 3) - value(b + 3)) / 16;
  }

  field(variable: Variable, scale: number): Float64Array {
    const { indices } = this.structured;
    return Float64Array.from(
      { length: indices.length / 2 },
      (_, node) => scale * this.at(variable, 2 * indices[2 * node], 2 * indices[2 * node + 1]),
    );
  }

  /** Sums the scheme's own fluxes up each line. What the march leaves of the divergence is spread, so ψ is constant on a wall. */
  streamFunction(scale: number): Float64Array {
    const { grid, state } = this;
    const lines = Array.from({ length: grid.columns + 1 }, (_, i) => {
      const psi = [0];
      for (let b = 1; b < grid.top; b += 2) psi.push(psi[b >> 1] + evaluate(grid.flux(2 * i, b).xi, state));
      return psi;
    });
    const excess = lines.map((psi) => (psi[psi.length - 1] - lines[0][psi.length - 1]) / (psi.length - 1));
    return this.structured.field((i, j) => scale * (lines[i][j] - j * excess[i]));
  }

  /** ω = v_x − u_y, where the scheme takes the shear: at the nodes. */
  vorticity(scale: number): Float64Array {
    const { grid, state } = this;
    const nodes = Array.from({ length: (grid.columns + 1) * grid.rows }, (_, node) => {
      const [a, b] = [2 * Math.floor(node / grid.rows), 2 * (node % grid.rows)];
      const [vX, uY] = [grid.gradient("v", a, b).x, grid.gradient("u", a, b).y].map(
        ({ xi, eta }) => evaluate(xi, state) + evaluate(eta, state),
      );
      return scale * (vX - uY);
    });
    return this.structured.field((i, j) => nodes[i * grid.rows + j]);
  }

  /** The cells in which the conformation tensor I + (λ/η2) T is not positive definite, which no real fluid allows. */
  unphysicalCells({ relaxationTime, polymerViscosity }: Constants): number {
    if (relaxationTime === 0) return 0;
    return [...this.grid.places("sigma")].filter(([a, b]) => {
      const [xx, xy, yy] = (["sigma", "tau", "gamma"] as const).map(
        (stress) => (relaxationTime / polymerViscosity) * this.at(stress, a, b),
      );
      return !(1 + xx > 0 && (1 + xx) * (1 + yy) > xy * xy);
    }).length;
  }
}
