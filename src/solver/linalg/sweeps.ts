import type { Graph } from "./graph";

/** The orders in which the dissection sweeps over the cells in search of a cut. */
export function sweepOrders({ centres }: Graph): Int32Array[] {
  const cells = new Int32Array(centres.length / 2).map((_, cell) => cell);
  return [0, 1].map((axis) => cells.toSorted((a, b) => centres[2 * a + axis] - centres[2 * b + axis]));
}
