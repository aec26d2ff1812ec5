// Lays out what assembly needs at the start of a linear system's memory, where the kernels can reach the matrix too.
import { Arena } from "../linalg/arena";
import type { AssemblyTarget } from "../linalg/linear-system";
import type { Team } from "../linalg/team";
import { ranges } from "../numerics/ranges";
import { assemblyModule, assemblyTask, type CellCall, type ClearCall } from "./assembly-task";
import { colourChunks, type CellGroup } from "./cell-groups";
import type { CellProgram } from "./forms/compile";

export interface Assembler {
  /** The values of each field at all nodes, one field after another. */
  readonly nodal: Float64Array;
  readonly residual: Float64Array;
  /** Overwrites the residual, and the matrix if asked. */
  assemble(parameters: Readonly<Record<string, number>>, withJacobian: boolean, withEdges: boolean): void;
}

export interface AssemblyPlan {
  /** The `spareBytes` to ask of the linear system. */
  bytes: number;
  open(target: AssemblyTarget): Assembler;
}

/** The kernels' own tables of exp and log lie below this address. */
const FIRST_ADDRESS = 1 << 14;
const DESK_HEAD_BYTES = 6144;
const SLOT_BYTES = 4 * 3;
const MATRIX_SLOT_BYTES = 4 * 12;
const RECORD_BYTES = 4 * 5;
/** Threads clear an array in pieces of this size. */
const CLEARED_BYTES = 1 << 21;

/** Remembers what belongs at its addresses. */
class Contents extends Arena {
  private readonly stored: [address: number, array: ArrayBufferView][] = [];

  store(array: ArrayBufferView): number {
    this.stored.push([this.end, array]);
    return this.reserve(array.byteLength);
  }

  writeTo(memory: ArrayBufferLike): void {
    for (const [address, { buffer, byteOffset, byteLength }] of this.stored)
      new Uint8Array(memory).set(new Uint8Array(buffer, byteOffset, byteLength), address);
  }
}

interface StoredProgram {
  program: CellProgram;
  address: number;
  /** The room for its `MatrixSlot` records. */
  matrixSlots: number;
}

/** Stores the records `Program` and `Slot` of kernels/records.ts. */
function storeProgram(contents: Contents, program: CellProgram, parameterNames: readonly string[]): StoredProgram {
  const lists = [
    program.parameters.map(([name, address]) => [address, parameterNames.indexOf(name), 0]),
    program.inputs.map(({ address, field, rows }) => [address, field, rows]),
    program.residual.map(({ address, equation, rows }) => [address, equation, rows]),
  ];
  const words = lists.flat(2);
  const slots = new Uint32Array(words.length + (MATRIX_SLOT_BYTES / 4) * program.jacobian.length);
  slots.set(words);
  const bounds = [contents.store(slots)];
  lists.forEach((list, k) => bounds.push(bounds[k] + SLOT_BYTES * list.length));
  const { image, firstStep, steps, points } = program;
  const record = [
    contents.store(image),
    image.length,
    firstStep,
    steps,
    points,
    ...bounds,
    bounds[0] + slots.byteLength,
  ];
  return { program, address: contents.store(Uint32Array.from(record)), matrixSlots: bounds[3] };
}

function writeMatrixSlots({ program, matrixSlots }: StoredProgram, target: AssemblyTarget): void {
  const slots = program.jacobian
    .map((block) => ({ block, to: target.destination(block.equation, block.unknown) }))
    .sort((a, b) => a.to.rowStart - b.to.rowStart)
    .flatMap(({ block: { address, rows, columns, rowStride, columnStride }, to }) => [
      address,
      ...(to.isTransposed ? [columns, rows, columnStride, rowStride] : [rows, columns, rowStride, columnStride]),
      ...[to.firstRow, to.firstColumn, to.rowStart, to.columns, to.values, to.row, to.isCoupling ? 1 : 0],
    ]);
  new Uint32Array(target.memory.buffer, matrixSlots, slots.length).set(slots);
}

const clearing = ({ byteOffset, byteLength }: ArrayBufferView): ClearCall[] =>
  ranges(byteLength, CLEARED_BYTES).map(([first, last]) => [byteOffset + first, last - first]);

export function planAssembly(
  groups: readonly CellGroup[],
  firstUnknown: Int32Array,
  fieldCount: number,
  team: Team,
): AssemblyPlan {
  const nodes = firstUnknown.length - 1;
  const programs = groups.flatMap((group) => group.programs);
  const parameterNames = [...new Set(programs.flatMap(({ parameters }) => parameters.map(([name]) => name)))];
  const deskBytes = DESK_HEAD_BYTES + Math.max(0, ...programs.map(({ bytes }) => bytes));

  const contents = new Contents(FIRST_ADDRESS);
  const record = contents.reserve(RECORD_BYTES);
  const desks = Array.from({ length: team.size }, () => contents.reserve(deskBytes));
  const numbering = contents.store(firstUnknown);
  const lengths = [fieldCount * nodes, parameterNames.length, firstUnknown[nodes]];
  const arrays = lengths.map((length) => contents.reserve(8 * length));
  const stored = groups.map((group) => ({
    cells: contents.store(group.cells),
    programs: group.programs.map((program) => storeProgram(contents, program, parameterNames)),
  }));
  const colours = colourChunks(groups, nodes);

  const adding = (withJacobian: boolean, withEdges: boolean): CellCall[][] =>
    colours.map((chunks) =>
      chunks
        .filter(({ group }) => withEdges || !groups[group].onEdge)
        .map(({ group, from, to }) => {
          const [{ cells, programs }, { nodesPerCell }] = [stored[group], groups[group]];
          return [programs[Number(withJacobian)].address, cells + 4 * from * nodesPerCell, to - from, nodesPerCell];
        }),
    );

  function open(target: AssemblyTarget): Assembler {
    const { memory, storage } = target;
    contents.writeTo(memory.buffer);
    for (const program of stored.flatMap((group) => group.programs)) writeMatrixSlots(program, target);
    new Uint32Array(memory.buffer, record, RECORD_BYTES / 4).set([nodes, numbering, ...arrays]);
    const [nodal, parameters, residual] = arrays.map((at, k) => new Float64Array(memory.buffer, at, lengths[k]));

    const jobs = [false, true].flatMap((withJacobian) =>
      [false, true].map((withEdges) => [
        (withJacobian ? [residual, ...storage] : [residual]).flatMap(clearing),
        ...adding(withJacobian, withEdges),
      ]),
    );
    const rounds = jobs.flat();
    const round = team.engage(assemblyTask, { module: assemblyModule(), memory, record, desks, rounds });
    return {
      nodal,
      residual,
      assemble(given, withJacobian, withEdges) {
        parameters.set(parameterNames.map((name) => given[name]));
        const job = 2 * Number(withJacobian) + Number(withEdges);
        jobs[job].forEach((calls, k) => round(job * jobs[job].length + k, calls.length));
      },
    };
  }
  return { bytes: contents.end, open };
}
