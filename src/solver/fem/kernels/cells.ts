// Moves the numbers of one cell between the global arrays and its lane of a program's rows.
import { Assembly, integer, Program, ROW, Slot } from "./records";

const SLOT = offsetof<Slot>();
const MOST_NODES: usize = 9;

function addTo(target: usize, source: usize): void {
  store<f64>(target, load<f64>(target) + load<f64>(source));
}

export function gather(assembly: Assembly, program: Program, nodes: usize, lane: usize): void {
  for (let at = program.inputs; at < program.residual; at += SLOT) {
    const slot = changetype<Slot>(at);
    const field = assembly.nodal + 8 * slot.index * assembly.nodeCount;
    for (let i: usize = 0, rows = slot.rows, to = lane + slot.address; i < rows; i++, to += ROW)
      store<f64>(to, load<f64>(field + 8 * integer(nodes, i)));
  }
}

export function addResidual(assembly: Assembly, program: Program, nodes: usize, lane: usize): void {
  const firstUnknown = assembly.firstUnknown;
  for (let at = program.residual; at < program.jacobian; at += SLOT) {
    const slot = changetype<Slot>(at);
    const residual = assembly.residual + 8 * slot.index;
    for (let i: usize = 0, rows = slot.rows, from = lane + slot.address; i < rows; i++, from += ROW)
      addTo(residual + 8 * integer(firstUnknown, integer(nodes, i)), from);
  }
}

/** For each node i: the length of its rows, then where its first row meets the first column of each node j. */
function findPlaces(assembly: Assembly, nodes: usize, count: usize, places: usize): void {
  const firstUnknown = assembly.firstUnknown;
  const columns = assembly.columns;
  for (let i: usize = 0; i < count; i++, places += 4 * (1 + MOST_NODES)) {
    const row = integer(firstUnknown, integer(nodes, i));
    if (row === integer(firstUnknown, integer(nodes, i) + 1)) continue;
    const start = integer(assembly.rowStart, row);
    const length = integer(assembly.rowStart, row + 1) - start;
    store<u32>(places, length);
    for (let j: usize = 0; j < count; j++) {
      const column = integer(firstUnknown, integer(nodes, j));
      let place = start;
      for (let left = length; left > 1; left -= left >> 1)
        place += (left >> 1) & -usize(integer(columns, place + (left >> 1)) <= column);
      store<u32>(places + 4 * j, place, 4);
    }
  }
}

export function addMatrix(
  assembly: Assembly,
  program: Program,
  nodes: usize,
  count: usize,
  lane: usize,
  places: usize,
): void {
  findPlaces(assembly, nodes, count, places);
  for (let at = program.jacobian; at < program.end; at += SLOT) {
    const slot = changetype<Slot>(at);
    const stride = ROW * slot.rows;
    for (let i: usize = 0, own = places; i < slot.rows; i++, own += 4 * (1 + MOST_NODES)) {
      const row = assembly.values + 8 * (slot.index * load<u32>(own) + slot.unknown);
      for (let j: usize = 0, columns = slot.columns, from = lane + slot.address + ROW * i; j < columns; j++) {
        addTo(row + 8 * integer(own, 1 + j), from);
        from += stride;
      }
    }
  }
}
