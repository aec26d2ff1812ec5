import { analyse, type Analysis } from "./analysis/analyse";
import { ExactBasis, gmres } from "./gmres";
import { kernelModule, kernelTask, stepOf, type Precision } from "./kernel-task";
import { deskAddress, frontAddress, planLayout, writeLayout, type Layout, type Plan } from "./layout";
import type { AssemblyTarget, Connectivity, LinearSystem } from "./linear-system";
import { ADDRESSABLE_BYTES, predictMemory, requireMemory, sharedMemory, weighOnCollector } from "./memory";
import { divideTree, planWorkspace, schedule, type Schedule } from "./schedule";
import { SOLO, type Team } from "./team";
import { LARGEST_ERROR, trialError } from "./trial";

export { predictMemory, requireMemory };

export interface SparseLuOptions {
  /** Of the factors. Single, the default, gives way to double for a matrix that needs it. */
  precision?: Precision;
  /** In bytes. */
  memoryLimit?: number;
  team?: Team;
  /** So much at the start of the system's memory is left to the caller, whose own kernels can then reach the matrix. */
  spareBytes?: number;
}

export interface Statistics {
  /** Floating-point operations of one factorisation. */
  flops: number;
  factorEntries: number;
  bytes: number;
  precision: Precision;
  /** The share of an error that a step of refinement with the latest factors leaves. */
  error: number;
}

export interface SparseLu extends LinearSystem, AssemblyTarget {
  readonly statistics: Readonly<Statistics>;
  /** y = A x with the present values. */
  multiply(x: Float64Array, y: Float64Array): void;
}

/** Below this a factorisation is over before another thread could help. */
const LEAST_SHARED_FLOPS = 1e8;
/** In bytes. Beyond this, pages would crowd the memory of the systems that are solved before this one. */
const MOST_TOUCHED_AHEAD = 2 ** 28;
/** A slender mesh may need this many times less memory than predicted. */
const PREDICTION_MARGIN = 4;

/** Analyses the pattern for a multifrontal LU factorisation. Throws an `InputError` if it would not fit in memory. */
export function createLinearSystem(connectivity: Connectivity, options: SparseLuOptions = {}): SparseLu {
  const { precision = "single", memoryLimit = Infinity, team = SOLO, spareBytes = 0 } = options;
  const size = connectivity.firstUnknown[connectivity.firstUnknown.length - 1];
  const cells = connectivity.cellStart.length - 1;
  const predicted = predictMemory(size, cells);
  if (predicted > PREDICTION_MARGIN * ADDRESSABLE_BYTES) requireMemory(size, cells, predicted, memoryLimit);
  const plan = planSystem(analyse(connectivity), team);
  const layout = planLayout(plan, spareBytes);
  const { bytes } = layout;
  requireMemory(size, cells, bytes[precision], memoryLimit);
  const doubleFits = bytes.double <= Math.min(memoryLimit, ADDRESSABLE_BYTES);
  return openSystem(plan, layout, sharedMemory(doubleFits ? bytes.double : bytes.single), precision, doubleFits);
}

export function planSystem(analysis: Analysis, offered: Team): Plan {
  const team = analysis.root.flops < LEAST_SHARED_FLOPS ? SOLO : offered;
  const division = divideTree(analysis.root, team.size);
  return { ...analysis, division, workspace: planWorkspace(division, team.size), team, threads: team.size };
}

/** A system in its part of a memory. */
export function openSystem(
  plan: Plan,
  layout: Layout,
  memory: WebAssembly.Memory,
  precision: Precision = "single",
  doubleFits = true,
): SparseLu {
  const { tables, root, team } = plan;
  const { at, bytes, factorEntries } = layout;
  const size = tables.rowStart.length - 1;
  writeLayout(memory.buffer, plan, layout);
  const run = jobRunner(plan, layout, memory);
  const ahead = Math.min(bytes[precision] - at.values, MOST_TOUCHED_AHEAD);
  team.touchAhead(new Int32Array(memory.buffer, at.values, ahead / 4));
  run("pattern", precision);

  const matrix = {
    size,
    rowStart: new Int32Array(memory.buffer, at.rowStart, size + 1),
    columns: new Int32Array(memory.buffer, at.columns, tables.rowStart[size]),
    values: new Float64Array(memory.buffer, at.values, tables.rowStart[size]),
  };
  // A substitution goes from input to output, and a product from output back to input.
  const [input, output, columnScales] = [at.input, at.output, at.columnScales].map(
    (address) => new Float64Array(memory.buffer, address, size),
  );
  const flops = Math.round(root.flops);
  const statistics: Statistics = { flops, factorEntries, bytes: bytes[precision], precision, error: NaN };
  const basis = new ExactBasis();
  let needed = precision;

  /** output = (LU)⁻¹ A output */
  function applyPreconditioned(): void {
    run("multiply", statistics.precision);
    run("substitute", statistics.precision);
  }

  /** Factors, and tries the factors on a problem whose solution is known. */
  function factorIn(precision: Precision): boolean {
    Object.assign(statistics, { precision, bytes: bytes[precision] });
    run("factor", precision);
    statistics.error = trialError(applyPreconditioned, output, columnScales);
    return statistics.error <= LARGEST_ERROR;
  }

  return {
    matrix,
    statistics,
    memory,
    storage: [matrix.values],
    destination: (row, column) => ({
      firstRow: at.firstUnknown,
      firstColumn: at.firstUnknown,
      rowStart: at.rowStart,
      columns: at.columns,
      values: at.values + 8 * column,
      row,
    }),
    factor() {
      weighOnCollector(memory);
      if (factorIn(needed)) return true;
      if (needed === "double" || !matrix.values.every(Number.isFinite)) return false;
      // Without room for better factors, GMRES has to make do with these.
      if (!doubleFits) return Number.isFinite(statistics.error);
      if (!factorIn("double")) return false;
      needed = "double";
      return true;
    },
    multiply(x, y) {
      output.set(x);
      run("multiply", statistics.precision);
      y.set(input);
    },
    substitute(b, x) {
      input.set(b);
      run("substitute", statistics.precision);
      x.set(output);
    },
    solve(b, x, limits) {
      input.set(b);
      run("substitute", statistics.precision);
      return gmres(applyPreconditioned, output, x, basis, limits);
    },
  };
}

function jobRunner(
  { tables, threads, division, team }: Plan,
  layout: Layout,
  memory: WebAssembly.Memory,
): (job: keyof Schedule, precision: Precision) => void {
  const jobs = schedule(division, tables.firstUnknown.length - 1, threads, (index) => frontAddress(layout, index));
  const calls = Object.values(jobs).flat(2);
  const firstCalls = new Map(calls.map((call, index) => [call, index]));
  const round = team.engage(kernelTask, {
    module: kernelModule(),
    memory,
    system: layout.at.system,
    desks: Array.from({ length: threads }, (_, member) => deskAddress(layout, member)),
    calls: Uint32Array.from(calls.flat()),
  });
  return (job, precision) => {
    for (const items of jobs[job]) round(stepOf(firstCalls.get(items[0]) ?? 0, precision), items.length);
  };
}
