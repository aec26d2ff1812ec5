// The entry points of assembly, which works in the memory of the linear system.
import { addMatrices, addResiduals, gather } from "./cells";
import { Assembly, BATCH, Program, ROW, Slot } from "./records";
import { run } from "./steps";

/** A thread's desk holds the address of an image, the places of the cells in hand, and then a copy of that image. */
const PLACES: usize = 4;
/** `DESK_HEAD_BYTES` in ../assembler.ts. */
const COPY: usize = 6144;

function prepare(assembly: Assembly, program: Program, desk: usize): void {
  if (load<usize>(desk) !== program.image) memory.copy(desk + COPY, program.image, program.imageBytes);
  store<usize>(desk, program.image);
  for (let at = program.parameters; at < program.inputs; at += offsetof<Slot>()) {
    const slot = changetype<Slot>(at);
    const value = v128.load64_splat(assembly.parameters + 8 * slot.index);
    for (let to = desk + COPY + slot.address, end = to + ROW * program.points; to < end; to += 16)
      v128.store(to, value);
  }
}

/** Adds up `count` cells, of which `cells` lists the nodes. */
export function assemble(
  assembly: Assembly,
  desk: usize,
  program: Program,
  cells: usize,
  count: usize,
  nodesPerCell: usize,
): void {
  prepare(assembly, program, desk);
  const copy = desk + COPY;
  const step = nodesPerCell * 4;
  for (let first: usize = 0; first < count; first += BATCH, cells += BATCH * step) {
    const lanes = min(BATCH, count - first);
    gather(assembly, program, cells, lanes, step, copy);
    run(program, copy);
    addResiduals(assembly, program, cells, lanes, step, copy);
    addMatrices(program, cells, lanes, nodesPerCell, copy, desk + PLACES);
  }
}

export function clear(address: usize, bytes: usize): void {
  memory.fill(address, 0, bytes);
}
