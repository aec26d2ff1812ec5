import type { Arena } from "../arena";
import type { SparseMatrix } from "../linear-system";
import type { Block } from "./blocks";

/** The fields of a satellite fill the lanes of one vector of singles. */
export const LANES = 4;
export const ENTRY_BYTES = 4 * LANES;

/** For each node of the satellites, the unknowns of another block that it meets. These are addresses. */
export class CouplingPattern {
  readonly rowStart: number;
  readonly columns: number;
  /** No more than this until it is written. */
  entries = 0;

  /** @param reach how many of the partner's fields take part, from the first on. */
  constructor(
    arena: Arena,
    private readonly partner: Block,
    private readonly nodes: number,
    private readonly reach: number,
  ) {
    const { firstUnknown, rowStart } = partner.analysis.tables;
    for (let node = 0; node < nodes; node++)
      this.entries += rowStart[firstUnknown[node] + 1] - rowStart[firstUnknown[node]];
    this.rowStart = arena.reserve(4 * (nodes + 1));
    this.columns = arena.reserve(4 * this.entries);
  }

  /** Takes the columns from the partner's own matrix. */
  write(buffer: ArrayBufferLike, { size, rowStart, columns }: SparseMatrix): void {
    const { firstUnknown } = this.partner.analysis.tables;
    const takesPart = new Uint8Array(size);
    for (let node = 0; node + 1 < firstUnknown.length; node++)
      for (let k = firstUnknown[node]; k < firstUnknown[node + 1]; k++)
        takesPart[k] = Number(k - firstUnknown[node] < this.reach);
    const starts = new Int32Array(buffer, this.rowStart, this.nodes + 1);
    const own = new Int32Array(buffer, this.columns, this.entries);
    let count = 0;
    for (let node = 0; node < this.nodes; starts[++node] = count)
      for (let k = rowStart[firstUnknown[node]]; k < rowStart[firstUnknown[node] + 1]; k++)
        if (takesPart[columns[k]]) own[count++] = columns[k];
    this.entries = count;
  }
}

/** The part of a matrix in the rows of one block and the columns of another. */
export interface Coupling {
  rows: number;
  columns: number;
  pattern: CouplingPattern;
  /** An address. */
  values: number;
}

/**
 * The couplings that some pairs of an equation's field and an unknown's field need. Those in the rows of the main
 * block are stored transposed, so that each is a satellite's nodes by its partner's unknowns.
 */
export function planCouplings(
  arena: Arena,
  blocks: readonly Block[],
  nodes: number,
  pairs: readonly (readonly [equation: number, unknown: number])[],
): Coupling[] {
  const blockOf = (field: number): number => blocks.findIndex(({ fields }) => fields.includes(field));
  const across = pairs.filter(([equation, unknown]) => blockOf(equation) !== blockOf(unknown));
  const reach = 1 + Math.max(...across.flat().map((field) => blocks[0].fields.indexOf(field)));
  const patterns = new Map<unknown, CouplingPattern>();
  const couplings: Coupling[] = [];
  for (const [rows, columns] of across.map((pair) => pair.map(blockOf))) {
    if (rows > 0 && columns > rows) throw new Error("A satellite may depend only on the blocks before it.");
    if (couplings.some((known) => known.rows === rows && known.columns === columns)) continue;
    const partner = blocks[Math.min(rows, columns)];
    const pattern =
      patterns.get(partner.analysis) ??
      new CouplingPattern(arena, partner, nodes, partner === blocks[0] ? reach : LANES);
    patterns.set(partner.analysis, pattern);
    couplings.push({ rows, columns, pattern, values: arena.reserve(ENTRY_BYTES * pattern.entries) });
  }
  return couplings;
}
