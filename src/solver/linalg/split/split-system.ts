import { Arena } from "../arena";
import { gmres } from "../gmres";
import { instantiate, kernelModule, type Kernels } from "../kernel-task";
import { planLayout } from "../layout";
import type { AssemblyTarget, Connectivity, Destination, SolveOutcome, SparseMatrix } from "../linear-system";
import { ADDRESSABLE_BYTES, requireMemory, sharedMemory } from "../memory";
import { openSystem, planSystem, type SparseLu, type SparseLuOptions } from "../sparse-lu";
import { SOLO } from "../team";
import { divideUnknowns, type Block } from "./blocks";
import { ENTRY_BYTES, LANES, planCouplings, type Coupling } from "./coupling";
import { RoughBasis } from "./rough-basis";

const MOST_ITERATIONS = 150;

/** How the fields of a system, in their order at a node, fall into blocks. */
export interface Split {
  /** Block 0 is the main one. The others are satellites: up to four fields each, on the first `nodes` nodes. */
  blockOfField: readonly number[];
  nodes: number;
  /** The equations and unknowns between which the matrix is not zero. */
  pairs: readonly (readonly [equation: number, unknown: number])[];
  /** The fields by which a solution is judged. */
  isCounted: readonly boolean[];
}

/**
 * A matrix L + U, where L is lower triangular by blocks and U holds the main block's rows in the satellites' columns.
 * Only the blocks on the diagonal are factored, and GMRES solves (I + L⁻¹ U) x = L⁻¹ b. So time and memory grow with
 * the number of satellites, and not with its cube and its square.
 */
export class SplitSystem implements AssemblyTarget {
  readonly memory: WebAssembly.Memory;
  readonly storage: ArrayBufferView[];
  /** The unknown of each row of the main block. */
  readonly mainUnknowns: Int32Array;
  /** Does to a product with the main block's rows what was done to the rows of `main`. */
  treatRows: (product: Float64Array) => void = () => {};
  private readonly blocks: Block[];
  private readonly order: Int32Array;
  private readonly placeOf: Int32Array;
  /** By block, the rows that take nothing from other blocks. */
  private held: number[][] = [];
  private readonly factors: SparseLu[];
  private readonly couplings: Coupling[];
  private readonly kernels: Kernels;
  /** Addresses. */
  private readonly at: Record<"nodeRows" | "singles" | "sums", number>;
  /** Sorted by block. */
  private readonly right: Float64Array;
  private readonly swept: Float64Array;
  private readonly given: Float64Array;
  private readonly sorted: Float64Array;
  private readonly basis: RoughBasis;

  constructor(
    connectivity: Connectivity,
    private readonly split: Split,
    { memoryLimit = Infinity, team = SOLO, spareBytes = 0 }: SparseLuOptions = {},
  ) {
    const { blocks, order } = divideUnknowns(connectivity, split.blockOfField);
    if (blocks.slice(1).some(({ fields }) => fields.length > LANES))
      throw new Error("A satellite has too many fields.");
    [this.blocks, this.order, this.mainUnknowns] = [blocks, order, order.subarray(0, blocks[0].size)];
    this.placeOf = new Int32Array(order.length);
    for (let k = 0; k < order.length; k++) this.placeOf[order[k]] = k;
    const nodes = connectivity.firstUnknown.length - 1;
    const arena = new Arena();
    arena.reserve(spareBytes);
    const vectors = [0, 1].map(() => arena.reserve(8 * order.length));
    const [nodeRows, singles, sums] = [4 * (nodes + 1), 4 * (order.length + LANES), ENTRY_BYTES * blocks[0].size].map(
      (bytes) => arena.reserve(bytes),
    );
    this.at = { nodeRows, singles, sums };
    this.couplings = planCouplings(arena, blocks, split.nodes, split.pairs);

    // Threads are briefed on one system at a time, so they stay with the main block.
    const plans = blocks.map(({ analysis }, k) => planSystem(analysis, k ? SOLO : team));
    const layouts = plans.map((plan) => {
      const layout = planLayout(plan, arena.end);
      arena.reserve(layout.bytes.double - arena.end);
      return layout;
    });
    const unused = layouts.reduce((sum, { bytes }) => sum + bytes.double - bytes.single, 0);
    const cells = connectivity.cellStart.length - 1;
    requireMemory(order.length, cells, arena.end, Math.min(memoryLimit + unused, ADDRESSABLE_BYTES));
    const { buffer } = (this.memory = sharedMemory(arena.end));
    this.factors = plans.map((plan, k) => openSystem(plan, layouts[k], this.memory));
    this.kernels = instantiate(kernelModule(), this.memory);

    new Int32Array(buffer, nodeRows, nodes + 1).forEach((_, node, rows) => (rows[node] = Math.min(node, split.nodes)));
    const partners = new Map(this.couplings.map(({ rows, columns, pattern }) => [pattern, Math.min(rows, columns)]));
    for (const [pattern, partner] of partners) pattern.write(buffer, this.factors[partner].matrix);
    this.storage = [
      ...this.factors.flatMap(({ storage }) => storage),
      ...this.couplings.map(({ values, pattern }) => new Float32Array(buffer, values, LANES * pattern.entries)),
    ];
    [this.right, this.swept] = vectors.map((address) => new Float64Array(buffer, address, order.length));
    [this.given, this.sorted] = [0, 1].map(() => new Float64Array(order.length));
    this.basis = new RoughBasis(countedPlaces(connectivity.firstUnknown, split.isCounted, order), MOST_ITERATIONS + 1);
  }

  get size(): number {
    return this.order.length;
  }

  /** Of the factorisation of the main block, and the entries of all factors. */
  get costs(): { mainFlops: number; entries: number } {
    const entries = this.factors.reduce((sum, { statistics }) => sum + statistics.factorEntries, 0);
    return { mainFlops: this.factors[0].statistics.flops, entries };
  }

  get main(): SparseMatrix {
    return this.factors[0].matrix;
  }

  destination(equation: number, unknown: number): Destination {
    const [rows, columns] = [equation, unknown].map((field) => this.split.blockOfField[field]);
    const [row, column] = [this.blocks[rows].fields.indexOf(equation), this.blocks[columns].fields.indexOf(unknown)];
    if (rows === columns) return this.factors[rows].destination(row, column);
    const { pattern, values } = this.couplings.find((one) => one.rows === rows && one.columns === columns) as Coupling;
    const [lane, across] = rows ? [row, column] : [column, row];
    return {
      firstRow: this.at.nodeRows,
      firstColumn: this.factors[Math.min(rows, columns)].destination(0, 0).firstColumn,
      rowStart: pattern.rowStart,
      columns: pattern.columns,
      values: values + ENTRY_BYTES * across + 4 * lane,
      row: 0,
      isCoupling: true,
      isTransposed: rows === 0,
    };
  }

  /** Makes the rows of some of the satellites' unknowns those of the identity. */
  hold(unknowns: readonly number[]): void {
    this.held = this.blocks.map(() => []);
    for (const unknown of unknowns) {
      const place = this.placeOf[unknown];
      const block = this.blocks.findLastIndex(({ start }) => start <= place);
      const [row, { rowStart, columns, values }] = [place - this.blocks[block].start, this.factors[block].matrix];
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) values[k] = columns[k] === row ? 1 : 0;
      this.held[block].push(row);
    }
  }

  /** False if a block is singular or not finite. */
  factor(): boolean {
    return this.factors.every((block) => block.factor());
  }

  /** With the values that were factored. The tolerance is on the preconditioned residual, as a part of L⁻¹ b. */
  solve(b: Float64Array, x: Float64Array, tolerance: number): SolveOutcome {
    const { order, right, swept, given, sorted } = this;
    for (let k = 0; k < order.length; k++) right[k] = b[order[k]];
    this.sweep();
    const apply = (): void => {
      given.set(swept);
      this.multiplyUpper();
      this.sweep();
      for (let k = 0; k < given.length; k++) swept[k] += given[k];
    };
    const outcome = gmres(apply, swept, sorted, this.basis, { tolerance, maximumIterations: MOST_ITERATIONS });
    for (let k = 0; k < order.length; k++) x[order[k]] = sorted[k];
    return outcome;
  }

  /** swept = L⁻¹ right */
  private sweep(): void {
    const { kernels, at, right, swept } = this;
    this.blocks.forEach(({ start, size, fields }, block) => {
      const [own, solution] = [right, swept].map((vector) => vector.subarray(start, start + size));
      const held = (this.held[block] ?? []).map((row) => [row, own[row]]);
      for (const { rows, columns, pattern, values } of this.couplings) {
        if (rows !== block || block === 0) continue;
        const x = at.singles + 4 * this.blocks[columns].start;
        kernels.subtractInward(
          own.byteOffset,
          x,
          pattern.rowStart,
          pattern.columns,
          values,
          this.split.nodes,
          fields.length,
        );
      }
      for (const [row, value] of held) own[row] = value;
      this.factors[block].substitute(own, solution);
      kernels.narrow(at.singles + 4 * start, solution.byteOffset, size);
    });
  }

  /** right = U swept */
  private multiplyUpper(): void {
    const { kernels, at, right, swept, blocks } = this;
    kernels.narrow(at.singles, swept.byteOffset, swept.length);
    for (const { rows, columns, pattern, values } of this.couplings) {
      if (rows > 0) continue;
      const { start, fields } = blocks[columns];
      kernels.addOutward(
        at.sums,
        at.singles + 4 * start,
        pattern.rowStart,
        pattern.columns,
        values,
        this.split.nodes,
        fields.length,
      );
    }
    kernels.collect(right.byteOffset, at.sums, blocks[0].size);
    right.fill(0, blocks[0].size);
    this.treatRows(right);
  }
}

/** 1 at the places of a sorted vector that hold a counted field. */
function countedPlaces(firstUnknown: Int32Array, isCounted: readonly boolean[], order: Int32Array): Float32Array {
  const counted = new Uint8Array(order.length);
  for (let node = 0; node + 1 < firstUnknown.length; node++)
    for (let k = firstUnknown[node]; k < firstUnknown[node + 1]; k++)
      counted[k] = Number(isCounted[k - firstUnknown[node]]);
  const weights = new Float32Array(order.length);
  for (let k = 0; k < order.length; k++) weights[k] = counted[order[k]];
  return weights;
}
