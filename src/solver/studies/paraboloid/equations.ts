import type { Grid } from "./grid";
import { subtracted, type Subtracted } from "./subtraction";

/** Receives the equations of one line σ = const. Rows and columns are places within a line. */
export interface LineSink {
  residual(row: number, value: number): void;
  /** `side` is −1, 0 or 1: the column lies on the line before, on this line or on the line after. */
  derivative(row: number, side: number, column: number, value: number): void;
}

/**
 * The remainders Ψ₁ and V = η L₁, and their equations. Differencing V rather than L₁ across the layer makes the error
 * of a needle's drag several times smaller.
 *
 * A line holds Ψ₁ and V by turns up to the edge of the layer, and Ψ₁ alone from there on.
 */
export class Remainder {
  readonly lineSize: number;
  /** Line after line, from the axis to infinity, on both of which all is zero. */
  readonly values: Float64Array;
  private readonly known: Subtracted[][];

  constructor(readonly grid: Grid) {
    this.lineSize = grid.across.length + grid.edge;
    this.values = new Float64Array((grid.along.length + 1) * this.lineSize);
    this.known = grid.along.map(({ xi }) => grid.across.map((similar) => subtracted(xi, similar)));
  }

  /** Of Ψ₁ within a line. V, where there is one, comes next. */
  place(j: number): number {
    return j + Math.min(j, this.grid.edge);
  }

  psi(i: number, j: number): number {
    return j < this.grid.across.length ? this.values[i * this.lineSize + this.place(j)] : 0;
  }

  v(i: number, j: number): number {
    return j < this.grid.edge ? this.values[i * this.lineSize + 2 * j + 1] : 0;
  }

  /** @param method Newton's takes the exact Jacobian. The line iteration freezes the convecting flow. */
  linearise(i: number, method: "newton" | "line", sink: LineSink): void {
    this.noSlip(i, sink);
    for (let j = 1; j < this.grid.across.length; j++) this.streamEquation(i, j, sink);
    for (let j = 1; j < this.grid.edge; j++) this.vorticityEquation(i, j, method, sink);
  }

  /** Ψ₁ = 0 and Ψ₁_η = 0, which leaves L₁ = Ψ₁_ηη, to second order. */
  private noSlip(i: number, sink: LineSink): void {
    const { eta, slope } = this.grid.across[0];
    const weight = 2 * eta * slope * slope;
    sink.residual(0, this.psi(i, 0));
    sink.derivative(0, 0, 0, 1);
    sink.residual(1, this.v(i, 0) - weight * (8 * this.psi(i, 1) - this.psi(i, 2)));
    sink.derivative(1, 0, 1, 1);
    sink.derivative(1, 0, this.place(1), -8 * weight);
    sink.derivative(1, 0, this.place(2), weight);
  }

  /** (2.12b) ξ Ψ₁_ξξ + η Ψ₁_ηη − V + defect = 0 */
  private streamEquation(i: number, j: number, sink: LineSink): void {
    const { along, across, edge } = this.grid;
    const row = this.place(j);
    const west = along[i].xi * along[i].before;
    const east = along[i].xi * along[i].after;
    const south = across[j].eta * across[j].before;
    const north = across[j].eta * across[j].after;
    const here = this.psi(i, j);
    const lengthwise = west * (this.psi(i - 1, j) - here) + east * (this.psi(i + 1, j) - here);
    const crosswise = south * (this.psi(i, j - 1) - here) + north * (this.psi(i, j + 1) - here);
    sink.residual(row, lengthwise + crosswise - this.v(i, j) + this.known[i][j].streamDefect);
    sink.derivative(row, 0, row, -(west + east + south + north));
    sink.derivative(row, -1, row, west);
    sink.derivative(row, 1, row, east);
    if (j > 1) sink.derivative(row, 0, this.place(j - 1), south);
    if (j + 1 < across.length) sink.derivative(row, 0, this.place(j + 1), north);
    if (j < edge) sink.derivative(row, 0, row + 1, -1);
  }

  /**
   * (2.12a)  ξ L₁_ξξ + η L₁_ηη + cξ L₁_ξ + cη L₁_η + c₀ L₁ + pξ Ψ₁_ξ + pη Ψ₁_η + defect = 0,
   * where L₁_η = (V_η − L₁)/η and η L₁_ηη = V_ηη − 2 L₁_η.
   */
  private vorticityEquation(i: number, j: number, method: "newton" | "line", sink: LineSink): void {
    const along = this.grid.along[i];
    const across = this.grid.across[j];
    const { xi } = along;
    const { eta } = across;
    const { SXi, SEtaPerXi, TPerXi, TXi, TEta, vorticityDefect } = this.known[i][j];
    const psiXi = along.slope * (this.psi(i + 1, j) - this.psi(i - 1, j));
    const psiEta = across.slope * (this.psi(i, j + 1) - this.psi(i, j - 1));
    const v = this.v(i, j);
    const l = v / eta;
    const lXi = (along.slope * (this.v(i + 1, j) - this.v(i - 1, j))) / eta;
    const lEta = (across.slope * (this.v(i, j + 1) - this.v(i, j - 1)) - l) / eta;
    const lXiXi = (along.before * (this.v(i - 1, j) - v) + along.after * (this.v(i + 1, j) - v)) / eta;
    const vEtaEta = across.before * (this.v(i, j - 1) - v) + across.after * (this.v(i, j + 1) - v);

    const s = xi + eta;
    const m = (2 + eta / xi) / s;
    const cXi = (-2 * xi) / s - (xi * SEtaPerXi + psiEta);
    const cEta = (-2 * eta) / s + (SXi + psiXi); // less the 2 that comes out of η L₁_ηη
    const c0 = m * (xi * SEtaPerXi + psiEta) - (SXi + psiXi) / s;
    const pXi = TEta - (xi * TPerXi) / s;
    const pEta = m * xi * TPerXi - TXi;
    const row = 2 * j + 1;
    const transport = cXi * lXi + cEta * lEta + c0 * l + pXi * psiXi + pEta * psiEta;
    sink.residual(row, xi * lXiXi + vEtaEta + transport + vorticityDefect);

    // (6.6) The line iteration adds (new − old)/h to each σ derivative, like a step in time. It diverges without.
    const exact = method === "newton";
    const inertia = exact ? 0 : 2 * along.slope;
    const centre = (c0 + cXi * inertia - cEta / eta - xi * (along.before + along.after)) / eta;
    sink.derivative(row, 0, row, centre - across.before - across.after);
    sink.derivative(row, -1, row, (xi * along.before - cXi * along.slope) / eta);
    sink.derivative(row, 1, row, (xi * along.after + cXi * along.slope) / eta);
    sink.derivative(row, 0, row - 2, across.before - (cEta * across.slope) / eta);
    if (j + 1 < this.grid.edge) sink.derivative(row, 0, row + 2, across.after + (cEta * across.slope) / eta);

    const byPsiXi = (pXi + (exact ? lEta - l / s : 0)) * along.slope;
    const byPsiEta = (pEta + (exact ? m * l - lXi : 0)) * across.slope;
    sink.derivative(row, 0, row - 1, pXi * inertia);
    sink.derivative(row, -1, row - 1, -byPsiXi);
    sink.derivative(row, 1, row - 1, byPsiXi);
    if (j > 1) sink.derivative(row, 0, row - 3, -byPsiEta);
    sink.derivative(row, 0, row + 1, byPsiEta);
  }
}
