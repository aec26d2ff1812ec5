import { compileEmbedded } from "../../linalg/embedded";
import type { SparseMatrix } from "../../linalg/linear-system";
import kernelsUrl from "./kernels/index.wasm?url&inline";

interface Kernels {
  memory: WebAssembly.Memory;
  allocate(bytes: number): number;
  multiplyRows(
    rowStart: number,
    columns: number,
    values: number,
    x: number,
    y: number,
    first: number,
    last: number,
  ): void;
}

/** Two entries that differ by less than this part are the same but for rounding. */
const ROUNDING = 1e-9;
/** V8 replaces a kernel with optimised code only between calls, so a product is made in many. */
const BATCH_ROWS = 2048;

let module: WebAssembly.Module | undefined;

/** Lists the places from `first` up to `last` at which two matrices differ, after the `count` that are known. */
function listChanges(
  a: Float64Array,
  b: Float64Array,
  first: number,
  last: number,
  places: Int32Array,
  count: number,
): number {
  for (let k = first; k < last; k++) if (Math.abs(a[k] - b[k]) > ROUNDING * Math.abs(b[k])) places[count++] = k;
  return count;
}

/** The matrix M, which has far fewer entries than the Jacobian's pattern. */
export class Mass {
  /** Of its entries, among those of the Jacobian. */
  private readonly places: Int32Array;
  private readonly values: Float64Array;
  private readonly kernels: Kernels;
  private readonly addresses: [rowStart: number, columns: number, values: number, x: number, y: number];
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  /** From the matrix J + `pace` M and the values of J. */
  constructor(paced: SparseMatrix, jacobian: Float64Array, pace: number) {
    const { size, rowStart } = paced;
    const [starts, places] = [new Int32Array(size + 1), new Int32Array(jacobian.length)];
    for (let row = 0; row < size; row++)
      starts[row + 1] = listChanges(paced.values, jacobian, rowStart[row], rowStart[row + 1], places, starts[row]);
    const count = starts[size];
    this.places = places.slice(0, count);

    module ??= compileEmbedded(kernelsUrl);
    const kernels = (this.kernels = new WebAssembly.Instance(module).exports as unknown as Kernels);
    const at = (bytes: number): number => kernels.allocate(bytes) >>> 0;
    this.addresses = [at(4 * starts.length), at(4 * count), at(8 * count), at(8 * size), at(8 * size)];
    const [startsAt, columnsAt, valuesAt, xAt, yAt] = this.addresses;
    const { buffer } = kernels.memory;
    new Int32Array(buffer, startsAt).set(starts);
    [this.x, this.y] = [xAt, yAt].map((address) => new Float64Array(buffer, address, size));
    this.values = new Float64Array(buffer, valuesAt, count);
    this.gather(paced, jacobian, pace, new Int32Array(buffer, columnsAt, count));
  }

  get isZero(): boolean {
    return this.places.length === 0;
  }

  /** The array is overwritten by the next call. */
  times(x: Float64Array): Float64Array {
    const size = x.length;
    this.x.set(x);
    for (let row = 0; row < size; row += BATCH_ROWS)
      this.kernels.multiplyRows(...this.addresses, row, Math.min(row + BATCH_ROWS, size));
    return this.y;
  }

  /** Adds `factor` M to values that have the Jacobian's pattern. */
  addTo(target: Float64Array, factor: number): void {
    const { places, values } = this;
    for (let k = 0; k < places.length; k++) target[places[k]] += factor * values[k];
  }

  private gather(paced: SparseMatrix, jacobian: Float64Array, pace: number, columns: Int32Array): void {
    const { places, values } = this;
    for (let k = 0; k < places.length; k++) {
      columns[k] = paced.columns[places[k]];
      values[k] = (paced.values[places[k]] - jacobian[places[k]]) / pace;
    }
  }
}
