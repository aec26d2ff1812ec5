import type { Term } from "./graph";

/** Cells that the kernel works on at once. */
export const BATCH = 16;
export const ROW_BYTES = 8 * BATCH;

// prettier-ignore
const OPERATIONS = [
  "add", "subtract", "multiply", "divide", "negate", "sqrt", "exp", "expm1", "log",
  "product", "addProduct", "scale", "addScaled",
] as const;

/** An operand is a term, which is given a register, or an address. */
type Operand = Term | number;
type Step = [operation: (typeof OPERATIONS)[number], out: Operand, a: Operand, b: Operand];

/** What the kernel needs to run: an image of its memory, from whose start all addresses count. */
export interface Program {
  image: Uint8Array;
  /** The end of the image and of the registers after it. */
  bytes: number;
  firstStep: number;
  steps: number;
  points: number;
  parameters: [name: string, address: number][];
}

/** Writes the steps of a program, each term once, and gives the terms registers that are reused when they fall free. */
export class ProgramWriter {
  private readonly steps: Step[] = [];
  private readonly computed = new Set<Term>();
  private readonly addresses = new Map<Term, number>();
  private readonly data: [address: number, bytes: Uint8Array][] = [];
  private readonly parameters: Program["parameters"] = [];
  private top = 0;

  /** @param interpolation gives the matrix and the nodal rows whose product is a field at the points. */
  constructor(
    private readonly points: number,
    private readonly interpolation: (name: string, part: number) => [matrix: number, nodal: number],
  ) {}

  /** Room for so many rows. */
  reserve(rows: number): number {
    const address = this.top;
    this.top += Math.ceil(rows) * ROW_BYTES;
    return address;
  }

  /** Stores a matrix by rows, behind its two sizes. */
  matrix(rows: number, columns: number, entry: (row: number, column: number) => number): number {
    const entries = new Float64Array(1 + rows * columns);
    new Int32Array(entries.buffer).set([rows, columns]);
    for (let k = 0; k < rows * columns; k++) entries[1 + k] = entry(Math.floor(k / columns), k % columns);
    return this.store(entries);
  }

  step(operation: Step[0], out: number, a: number, b: Operand): void {
    this.steps.push([operation, out, a, typeof b === "number" ? b : this.compute(b)]);
  }

  finish(): Program {
    const firstStep = this.reserve((16 * this.steps.length) / ROW_BYTES);
    const image = new Uint8Array(this.top);
    this.data.push([firstStep, new Uint8Array(this.encode().buffer)]);
    for (const [address, bytes] of this.data) image.set(bytes, address);
    const { top: bytes, points, parameters } = this;
    return { image, bytes, firstStep, steps: this.steps.length, points, parameters };
  }

  private store(numbers: Float64Array): number {
    const address = this.reserve(numbers.length / BATCH);
    this.data.push([address, new Uint8Array(numbers.buffer)]);
    return address;
  }

  /** Writes the steps that a term needs. Numbers and parameters stay at addresses of their own. */
  private compute(term: Term): Operand {
    if (term.op === "variable") {
      if (!term.a) throw new Error("A weak form must be linear in its test functions.");
      return this.compute(term.a);
    }
    if (term.op === "constant" || term.op === "parameter") {
      if (!this.addresses.has(term)) {
        const address = this.store(new Float64Array(BATCH * this.points).fill("value" in term ? term.value : 0));
        this.addresses.set(term, address);
        if (term.op === "parameter") this.parameters.push([term.name, address]);
      }
      return this.addresses.get(term) as number;
    }
    if (this.computed.has(term)) return term;
    if (term.op === "field") this.steps.push(["product", term, ...this.interpolation(term.name, term.part)]);
    else this.steps.push([term.op, term, this.compute(term.a), term.b ? this.compute(term.b) : 0]);
    this.computed.add(term);
    return term;
  }

  private encode(): Int32Array {
    const lastUse = new Map<Operand, number>();
    this.steps.forEach(([, , a, b], index) => lastUse.set(a, index).set(b, index));
    const free: number[] = [];
    const addressOf = (operand: Operand): number =>
      typeof operand === "number" ? operand : (this.addresses.get(operand) ?? 0);
    const code = new Int32Array(4 * this.steps.length);
    this.steps.forEach(([operation, out, a, b], index) => {
      for (const operand of a === b ? [a] : [a, b])
        if (typeof operand !== "number" && lastUse.get(operand) === index) free.push(addressOf(operand));
      if (typeof out !== "number") this.addresses.set(out, free.pop() ?? this.reserve(this.points));
      code.set([OPERATIONS.indexOf(operation), addressOf(out), addressOf(a), addressOf(b)], 4 * index);
    });
    return code;
  }
}
