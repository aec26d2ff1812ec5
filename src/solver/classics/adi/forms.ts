/** A linear combination of the entries of the state: the weight of each index. */
export type Form = ReadonlyMap<number, number>;

/** Entry 0 of every state is 1, so that a form can hold a boundary value. */
export const ONE = 0;

export const entry = (index: number): Form => new Map([[index, 1]]);
export const constant = (value: number): Form => new Map(value === 0 ? [] : [[ONE, value]]);

export function combine(...terms: [weight: number, form: Form][]): Form {
  const sum = new Map<number, number>();
  for (const [factor, form] of terms)
    if (factor !== 0) form.forEach((weight, index) => sum.set(index, (sum.get(index) ?? 0) + factor * weight));
  return sum;
}

export function evaluate(form: Form, state: Float64Array): number {
  let sum = 0;
  form.forEach((weight, index) => (sum += weight * state[index]));
  return sum;
}

/** Many forms as the rows of one sparse matrix, for the inner loops. */
export class FormTable {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly weights: Float64Array;
  private readonly values: Float64Array;

  constructor(forms: readonly Form[]) {
    const room = forms.reduce((sum, form) => sum + form.size, 0);
    this.starts = new Int32Array(forms.length + 1);
    this.indices = new Int32Array(room);
    this.weights = new Float64Array(room);
    this.values = new Float64Array(forms.length);
    let filled = 0;
    forms.forEach((form, row) => {
      form.forEach((weight, index) => {
        if (weight === 0) return;
        this.indices[filled] = index;
        this.weights[filled++] = weight;
      });
      this.starts[row + 1] = filled;
    });
  }

  /** The value of each form. The array is reused by the next call. */
  evaluate(state: Float64Array): Float64Array {
    const { starts, indices, weights, values } = this;
    for (let row = 0, k = 0; row < values.length; row++) {
      let sum = 0;
      for (const end = starts[row + 1]; k < end; k++) sum += weights[k] * state[indices[k]];
      values[row] = sum;
    }
    return values;
  }
}
