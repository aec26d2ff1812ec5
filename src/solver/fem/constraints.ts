import type { SparseMatrix } from "../linalg/linear-system";
import type { Point } from "../geometry/vector";

/** Equations that replace those of some unknowns. */
export class Constraints {
  private readonly fixed = new Map<number, number>();
  private readonly blocked = new Map<number, [...direction: Point, value: number]>();
  private readonly scaled = new Map<number, number>();

  fix(unknown: number, value: number): void {
    this.fixed.set(unknown, value);
  }

  /** The vector in `unknown` and the next has this component along a unit direction. */
  block(unknown: number, direction: Point, value = 0): void {
    this.blocked.set(unknown, [...direction, value]);
  }

  /** Multiplies an unknown's equation, unless that is replaced. */
  scale(unknown: number, factor: number): void {
    this.scaled.set(unknown, factor);
  }

  get fixedUnknowns(): number[] {
    return [...this.fixed.keys()];
  }

  /** Gives the fixed unknowns their values. */
  impose(state: Float64Array): void {
    for (const [unknown, value] of this.fixed) state[unknown] = value;
  }

  /** The same for some of the unknowns. The others have the number −1. */
  renumbered(numbers: Int32Array): Constraints {
    const own = new Constraints();
    function copy<Value>(from: Map<number, Value>, to: Map<number, Value>): void {
      from.forEach((value, unknown) => to.set(numbers[unknown], value));
      to.delete(-1);
    }
    copy(this.fixed, own.fixed);
    copy(this.blocked, own.blocked);
    copy(this.scaled, own.scaled);
    return own;
  }

  applyToResidual(residual: Float64Array, state: Float64Array): void {
    this.applyToProduct(residual);
    this.blocked.forEach(([dx, dy, value], first) => {
      residual[rowsOf(first, dx, dy)[0]] = dx * state[first] + dy * state[first + 1] - value;
    });
    this.fixed.forEach((value, unknown) => (residual[unknown] = state[unknown] - value));
  }

  /** Turns a product of the form's Jacobian with unknowns that no constraint reads into that of the constrained one. */
  applyToProduct(product: Float64Array): void {
    this.scaled.forEach((factor, unknown) => (product[unknown] *= factor));
    this.blocked.forEach(([dx, dy], first) => {
      const [constrained, free] = rowsOf(first, dx, dy);
      product[free] = dx * product[first + 1] - dy * product[first];
      product[constrained] = 0;
    });
    this.fixed.forEach((_, unknown) => (product[unknown] = 0));
  }

  /** Turns weights of the constrained equations into those of the form's own: the transpose of `applyToResidual`. */
  applyToWeights(weights: Float64Array): void {
    for (const unknown of this.fixed.keys()) weights[unknown] = 0;
    for (const [first, [dx, dy]] of this.blocked) {
      const along = weights[rowsOf(first, dx, dy)[1]];
      [weights[first], weights[first + 1]] = [-dy * along, dx * along];
    }
    for (const [unknown, factor] of this.scaled) weights[unknown] *= factor;
  }

  applyToMatrix({ rowStart, columns, values }: SparseMatrix): void {
    for (const [unknown, factor] of this.scaled)
      for (let k = rowStart[unknown]; k < rowStart[unknown + 1]; k++) values[k] *= factor;
    for (const [first, [dx, dy]] of this.blocked) {
      const [constrained, free] = rowsOf(first, dx, dy);
      for (let k = 0; k < rowStart[first + 1] - rowStart[first]; k++) {
        const column = columns[rowStart[first] + k];
        values[rowStart[free] + k] = dx * values[rowStart[first + 1] + k] - dy * values[rowStart[first] + k];
        values[rowStart[constrained] + k] = column === first ? dx : column === first + 1 ? dy : 0;
      }
    }
    for (const unknown of this.fixed.keys())
      for (let k = rowStart[unknown]; k < rowStart[unknown + 1]; k++) values[k] = columns[k] === unknown ? 1 : 0;
  }
}

/** The constraint takes the row of its larger component, which keeps the diagonal strong. */
const rowsOf = (first: number, dx: number, dy: number): [constrained: number, free: number] =>
  Math.abs(dx) > Math.abs(dy) ? [first, first + 1] : [first + 1, first];
