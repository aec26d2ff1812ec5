import type { Term } from "./graph";

/** Cells that the kernel works on at once. */
export const BATCH = 16;
export const ROW_BYTES = 8 * BATCH;

// prettier-ignore
const OPERATIONS = [
  "add", "subtract", "multiply", "divide", "negate", "sqrt", "exp", "expm1", "log",
  "plusProduct", "lessProduct", "sumOfProducts", "differenceOfProducts",
  "product", "addProduct", "block", "addBlock",
] as const;
const STEP_WORDS = 8;

/** An operand is a term, which is given a register, or an address. */
type Operand = Term | number;
interface Step {
  operation: (typeof OPERATIONS)[number];
  out: Operand;
  operands: Operand[];
}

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

/**
 * Takes each product that only one sum or difference uses into that step, since a step costs what it reads and writes:
 * a, b, c give c ± a b, and a, b, c, d give c d ± a b.
 */
function fuseProducts(steps: readonly Step[], terms: number): Step[] {
  const uses = new Int32Array(terms);
  const products = new Array<Step | undefined>(terms);
  for (const { operands } of steps) for (const operand of operands) if (typeof operand !== "number") uses[operand.id]++;
  const taken = new Set<Step | undefined>();
  const productIn = (operand: Operand): Step | undefined =>
    typeof operand === "number" ? undefined : products[operand.id];
  for (const step of steps) {
    const { operation, out, operands } = step;
    if (operation === "multiply" && uses[(out as Term).id] === 1) products[(out as Term).id] = step;
    if (operation !== "add" && operation !== "subtract") continue;
    const isSum = operation === "add";
    if (isSum && !productIn(operands[1])) operands.reverse();
    const first = productIn(operands[0]);
    const second = productIn(operands[1]);
    if (!second) continue;
    taken.add(first).add(second);
    step.operands = second.operands.concat(first ? first.operands : [operands[0]]);
    if (first) step.operation = isSum ? "sumOfProducts" : "differenceOfProducts";
    else step.operation = isSum ? "plusProduct" : "lessProduct";
  }
  return steps.filter((step) => !taken.has(step));
}

/** Writes the steps of a program, each term once, and gives the terms registers that are reused when they fall free. */
export class ProgramWriter {
  private readonly steps: Step[] = [];
  private readonly operands = new Map<Term, Operand>();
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

  step(operation: Step["operation"], out: number, ...operands: Operand[]): void {
    this.steps.push({
      operation,
      out,
      operands: operands.map((one) => (typeof one === "number" ? one : this.compute(one))),
    });
  }

  /** @param terms the size of their graph. */
  finish(terms: number): Program {
    const steps = fuseProducts(this.steps, terms);
    const firstStep = this.reserve((4 * STEP_WORDS * steps.length) / ROW_BYTES);
    const image = new Uint8Array(this.top);
    this.data.push([firstStep, new Uint8Array(this.encode(steps, terms).buffer)]);
    for (const [address, bytes] of this.data) image.set(bytes, address);
    const { top: bytes, points, parameters } = this;
    return { image, bytes, firstStep, steps: steps.length, points, parameters };
  }

  private store(numbers: Float64Array): number {
    const address = this.reserve(numbers.length / BATCH);
    this.data.push([address, new Uint8Array(numbers.buffer)]);
    return address;
  }

  private compute(term: Term): Operand {
    let operand = this.operands.get(term);
    if (operand === undefined) this.operands.set(term, (operand = this.write(term)));
    return operand;
  }

  /** Writes the steps that a term needs. Numbers and parameters stay at addresses of their own. */
  private write(term: Term): Operand {
    if (term.op === "variable") {
      if (!term.a) throw new Error("A weak form must be linear in its test functions.");
      return this.compute(term.a);
    }
    if (term.op === "constant" || term.op === "parameter") {
      const address = this.store(new Float64Array(BATCH * this.points).fill("value" in term ? term.value : 0));
      if (term.op === "parameter") this.parameters.push([term.name, address]);
      return address;
    }
    if (term.op === "field")
      this.steps.push({ operation: "product", out: term, operands: this.interpolation(term.name, term.part) });
    else {
      const operands = term.b ? [this.compute(term.a), this.compute(term.b)] : [this.compute(term.a)];
      this.steps.push({ operation: term.op, out: term, operands });
    }
    return term;
  }

  private encode(steps: readonly Step[], terms: number): Int32Array {
    const lastUse = new Int32Array(terms);
    steps.forEach(({ operands }, index) => {
      for (const operand of operands) if (typeof operand !== "number") lastUse[operand.id] = index;
    });
    const registers = new Int32Array(terms);
    const free: number[] = [];
    const code = new Int32Array(STEP_WORDS * steps.length);
    steps.forEach(({ operation, out, operands }, index) => {
      const at = STEP_WORDS * index;
      for (let k = 0; k < operands.length; k++) {
        const operand = operands[k];
        code[at + 2 + k] = typeof operand === "number" ? operand : registers[operand.id];
        if (typeof operand === "number" || lastUse[operand.id] !== index) continue;
        free.push(registers[operand.id]);
        lastUse[operand.id] = -1;
      }
      code[at] = OPERATIONS.indexOf(operation);
      code[at + 1] = typeof out === "number" ? out : (registers[out.id] = free.pop() ?? this.reserve(this.points));
    });
    return code;
  }
}
