import type { SparseMatrix } from "../linalg/linear-system";
import type { Task } from "../linalg/team";
import { compileEmbedded } from "../linalg/embedded";
import type { CellProgram, CellPrograms } from "./forms/compile";
import { BATCH, FIRST_ADDRESS } from "./forms/program";
import kernelUrl from "./kernels/index.wasm?url&inline";

/** Cells of one shape, with the programs of their integral. */
export interface CellGroup {
  cells: Int32Array;
  nodesPerCell: number;
  onEdge: boolean;
  programs: CellPrograms;
}

/** A run of the cells of one group. */
export interface Chunk {
  group: number;
  from: number;
  to: number;
}

export interface AssemblyData {
  groups: CellGroup[];
  /** The chunks of one colour share no node, so threads can add them up at the same time. */
  colours: Chunk[][];
  firstUnknown: Int32Array;
  /** The values of each field at all nodes, one field after another. */
  nodal: Float64Array;
  parameterNames: string[];
  parameters: Float64Array;
  residual: Float64Array;
  matrix: SparseMatrix;
}

interface Kernel {
  memory: WebAssembly.Memory;
  run(firstStep: number, steps: number, points: number): void;
  loaded?: CellProgram;
}

const PAGE_BYTES = 1 << 16;
let threadKernel: Kernel | undefined;

/** This thread's kernel, holding the program and the present parameters. */
function kernelFor(program: CellProgram, { parameterNames, parameters }: AssemblyData): Kernel {
  if (!threadKernel) {
    const memory = new WebAssembly.Memory({ initial: 2 });
    const { exports } = new WebAssembly.Instance(compileEmbedded(kernelUrl), { env: { memory } });
    threadKernel = { memory, run: exports.run as Kernel["run"] };
  }
  const { memory } = threadKernel;
  if (threadKernel.loaded !== program) {
    memory.grow(Math.max(0, Math.ceil((program.bytes - memory.buffer.byteLength) / PAGE_BYTES)));
    new Uint8Array(memory.buffer).set(program.image, FIRST_ADDRESS);
    threadKernel.loaded = program;
  }
  const heap = new Float64Array(memory.buffer);
  for (const [name, address] of program.parameters)
    heap.fill(parameters[parameterNames.indexOf(name)], address / 8, address / 8 + BATCH * program.points);
  return threadKernel;
}

function gather(
  data: AssemblyData,
  program: CellProgram,
  heap: Float64Array,
  cells: Int32Array,
  at: number,
  lane: number,
): void {
  const { nodal } = data;
  const nodes = data.firstUnknown.length - 1;
  for (const { field, address, rows } of program.inputs) {
    const [source, target] = [field * nodes, (address >> 3) + lane];
    for (let i = 0; i < rows; i++) heap[target + BATCH * i] = nodal[source + cells[at + i]];
  }
}

function addResidual(
  data: AssemblyData,
  program: CellProgram,
  heap: Float64Array,
  cells: Int32Array,
  at: number,
  lane: number,
): void {
  const { residual, firstUnknown } = data;
  for (const { equation, address, rows } of program.residual) {
    const source = (address >> 3) + lane;
    for (let i = 0; i < rows; i++) residual[firstUnknown[cells[at + i]] + equation] += heap[source + BATCH * i];
  }
}

/** Of the cell in hand: where node i's first row meets node j's first column, and the length of node i's rows. */
const places = new Int32Array(81);
const rowLengths = new Int32Array(9);

function findPlaces({ matrix, firstUnknown }: AssemblyData, cells: Int32Array, at: number, nodes: number): void {
  const { rowStart, columns } = matrix;
  for (let i = 0; i < nodes; i++) {
    const row = firstUnknown[cells[at + i]];
    if (row === firstUnknown[cells[at + i] + 1]) continue;
    const start = rowStart[row];
    const length = rowStart[row + 1] - start;
    rowLengths[i] = length;
    for (let j = 0; j < nodes; j++) {
      const column = firstUnknown[cells[at + j]];
      let place = start;
      for (let left = length; left > 1;) {
        const half = left >> 1;
        place += half & ((columns[place + half] - column - 1) >> 31);
        left -= half;
      }
      places[9 * j + i] = place;
    }
  }
}

function addMatrix({ matrix: { values } }: AssemblyData, program: CellProgram, heap: Float64Array, lane: number): void {
  for (const { equation, unknown, address, rows, columns } of program.jacobian) {
    let source = (address >> 3) + lane;
    for (let j = 0; j < columns; j++)
      for (let i = 0; i < rows; i++, source += BATCH)
        values[places[9 * j + i] + equation * rowLengths[i] + unknown] += heap[source];
  }
}

function assembleChunk(data: AssemblyData, { group, from, to }: Chunk, withJacobian: boolean): void {
  const { cells, nodesPerCell, programs } = data.groups[group];
  const program = programs[Number(withJacobian)];
  const kernel = kernelFor(program, data);
  const heap = new Float64Array(kernel.memory.buffer);
  for (let first = from; first < to; first += BATCH) {
    const count = Math.min(BATCH, to - first);
    for (let lane = 0; lane < BATCH; lane++)
      gather(data, program, heap, cells, (first + Math.min(lane, count - 1)) * nodesPerCell, lane);
    kernel.run(program.firstStep, program.steps, program.points);
    for (let lane = 0; lane < count; lane++) {
      const at = (first + lane) * nodesPerCell;
      addResidual(data, program, heap, cells, at, lane);
      if (!withJacobian) continue;
      findPlaces(data, cells, at, nodesPerCell);
      addMatrix(data, program, heap, lane);
    }
  }
}

export const assemblyStep = (colour: number, withJacobian: boolean, withEdges: boolean): number =>
  4 * colour + 2 * Number(withEdges) + Number(withJacobian);

/** Adds the cells' residuals, and their matrices if asked, one chunk at a time. */
export const assemblyTask: Task<AssemblyData> = {
  name: "assembly",
  open: (data) => (step, item) => {
    const chunk = data.colours[step >> 2][item];
    if (step & 2 || !data.groups[chunk.group].onEdge) assembleChunk(data, chunk, step % 2 === 1);
  },
};
