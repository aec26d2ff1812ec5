import { Integers, Reals, reals } from "../../linalg/analysis/kernels/arrays";

/** A field at the nodes of one cell. Values count from the first, so a small cell far from the origin loses no digits. */
export class CellValues {
  private readonly values: Reals = reals(9);
  byXi: f64;
  byEta: f64;

  /** Node n of the mesh has the value field[stride n + offset]. */
  constructor(
    private readonly field: Reals,
    private readonly stride: i32,
    private readonly offset: i32,
    private readonly size: i32,
  ) {}

  /** Takes the cell whose nodes begin at `first`. */
  take(cells: Integers, first: i32): void {
    const origin = this.field[this.stride * cells[first] + this.offset];
    for (let n = 1; n < this.size; n++)
      this.values[n] = this.field[this.stride * cells[first + n] + this.offset] - origin;
  }

  /** Finds the slopes at one of the places for which `tables` has the shape functions and their slopes. */
  differentiate(tables: Reals, place: i32): void {
    const size = this.size;
    const values = this.values;
    let byXi = 0.0;
    let byEta = 0.0;
    for (let n = 1, at = (3 * place + 1) * size; n < size; n++) {
      byXi += tables[at + n] * values[n];
      byEta += tables[at + size + n] * values[n];
    }
    this.byXi = byXi;
    this.byEta = byEta;
  }
}
