import type { Term } from "./equations";
import { constant, FormTable, type Form } from "./forms";

/** A list of terms, laid out for the inner loops. */
export class TermTable {
  readonly rows: Int32Array;
  readonly operands: FormTable;
  private readonly signs: Int8Array;
  private readonly distinct: FormTable;
  private readonly coefficientOf: Int32Array;
  private readonly frozen: Float64Array;

  constructor(terms: readonly Term[]) {
    const unit = constant(1);
    const numbers = new Map<Form, number>();
    this.coefficientOf = Int32Array.from(terms, ({ coefficient = unit }) => {
      const number = numbers.get(coefficient) ?? numbers.size;
      numbers.set(coefficient, number);
      return number;
    });
    this.distinct = new FormTable([...numbers.keys()]);
    this.operands = new FormTable(terms.map((term) => term.operand));
    this.rows = Int32Array.from(terms, (term) => term.row);
    this.signs = Int8Array.from(terms, (term) => term.sign ?? 0);
    this.frozen = new Float64Array(terms.length);
  }

  /** The coefficient of each term, or 0 where it has the wrong sign. The array is reused by the next call. */
  coefficients(state: Float64Array): Float64Array {
    const { frozen, signs, coefficientOf } = this;
    const values = this.distinct.evaluate(state);
    for (let term = 0; term < frozen.length; term++) {
      const value = values[coefficientOf[term]];
      frozen[term] = signs[term] * value < 0 ? 0 : value;
    }
    return frozen;
  }

  /** Writes the sum of the terms of each row. */
  sum(state: Float64Array, sums: Float64Array): void {
    const { rows } = this;
    const [coefficients, operands] = [this.coefficients(state), this.operands.evaluate(state)];
    sums.fill(0);
    for (let term = 0; term < rows.length; term++) sums[rows[term]] += coefficients[term] * operands[term];
  }
}
