// Lays out what assembly needs at the start of a linear system's memory, where the kernels can reach the matrix too.
import type { SparseLu } from "../linalg/sparse-lu";
import type { Team } from "../linalg/team";
import { ranges } from "../numerics/ranges";
import { assemblyModule, assemblyTask, type CellCall, type ClearCall } from "./assembly-task";
import { colourChunks, type CellGroup } from "./cell-groups";
import type { CellProgram } from "./forms/compile";
import { ROW_BYTES } from "./forms/program";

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
  open(system: SparseLu): Assembler;
}

/** The kernels' own tables of exp and log lie below this address. */
const FIRST_ADDRESS = 1 << 14;
const DESK_HEAD_BYTES = 512;
const SLOT_BYTES = 4 * 5;
const RECORD_BYTES = 4 * 8;
/** Threads clear an array in pieces of this size. */
const CLEARED_BYTES = 1 << 21;

/** Hands out addresses before there is a memory, and remembers what belongs there. */
class Contents {
  bytes = FIRST_ADDRESS;
  private readonly stored: [address: number, array: ArrayBufferView][] = [];

  reserve(bytes: number): number {
    const address = this.bytes;
    this.bytes += Math.ceil(bytes / ROW_BYTES) * ROW_BYTES;
    return address;
  }

  store(array: ArrayBufferView): number {
    this.stored.push([this.bytes, array]);
    return this.reserve(array.byteLength);
  }

  writeTo(memory: ArrayBufferLike): void {
    for (const [address, { buffer, byteOffset, byteLength }] of this.stored)
      new Uint8Array(memory).set(new Uint8Array(buffer, byteOffset, byteLength), address);
  }
}

/** Stores the records `Program` and `Slot` of kernels/records.ts. */
function storeProgram(contents: Contents, program: CellProgram, parameterNames: readonly string[]): number {
  const lists = [
    program.parameters.map(([name, address]) => [address, parameterNames.indexOf(name), 0, 0, 0]),
    program.inputs.map(({ address, field, rows }) => [address, field, rows, 0, 0]),
    program.residual.map(({ address, equation, rows }) => [address, equation, rows, 0, 0]),
    program.jacobian.map(({ address, equation, rows, unknown, columns }) => [
      address,
      equation,
      rows,
      unknown,
      columns,
    ]),
  ];
  const bounds = [contents.store(Uint32Array.from(lists.flat(2)))];
  lists.forEach((list, k) => bounds.push(bounds[k] + SLOT_BYTES * list.length));
  const { image, firstStep, steps, points } = program;
  return contents.store(Uint32Array.of(contents.store(image), image.length, firstStep, steps, points, ...bounds));
}

const clearing = ({ byteOffset, byteLength }: Float64Array): ClearCall[] =>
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

  const contents = new Contents();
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
          return [programs[Number(withJacobian)], cells + 4 * from * nodesPerCell, to - from, nodesPerCell];
        }),
    );

  function open({ memory, matrix: { rowStart, columns, values } }: SparseLu): Assembler {
    contents.writeTo(memory.buffer);
    const matrix = [rowStart, columns, values].map(({ byteOffset }) => byteOffset);
    new Uint32Array(memory.buffer, record).set([nodes, numbering, ...arrays, ...matrix]);
    const [nodal, parameters, residual] = arrays.map((at, k) => new Float64Array(memory.buffer, at, lengths[k]));

    const jobs = [false, true].flatMap((withJacobian) =>
      [false, true].map((withEdges) => [
        (withJacobian ? [residual, values] : [residual]).flatMap(clearing),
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
  return { bytes: contents.bytes, open };
}
