// The records that ../layout.ts and the analysis write. A `usize` is an address unless it says otherwise.

/** Factors are stored in strips of this many rows, column after column. */
export const STRIP: usize = 8;

export function padded(count: usize): usize {
  return (count + STRIP - 1) & ~(STRIP - 1);
}

export function integer(array: usize, index: usize): usize {
  return load<u32>(array + 4 * index);
}

export function real(array: usize, index: usize): f64 {
  return load<f64>(array + 8 * index);
}

export function setReal(array: usize, index: usize, value: f64): void {
  store<f64>(array + 8 * index, value);
}

@unmanaged
export class System {
  firstUnknown: usize;
  cellStart: usize;
  cellNodes: usize;
  nodeCellStart: usize;
  nodeCells: usize;
  neighbourStart: usize;
  neighbours: usize;
  mirrors: usize;
  rowStart: usize;
  columns: usize;
  values: usize;
  weights: usize;
  rowScales: usize;
  columnScales: usize;
  input: usize;
  output: usize;
  nodes: usize;
  runs: usize;
  unknowns: usize;
  pivotRows: usize;
  vectors: usize;
  /** Factors and frontal matrices, which are addressed by entry so as to serve either precision. */
  entries: usize;
  /** All of L comes first and then all of U, so that each half of a substitution streams through memory. */
  lowerEntries: usize;
  stackEntries: usize;

  /** The columns of a node's first row. Its other rows have the same, so only these are read. */
  columnsOf(node: usize): usize {
    return this.columns + 4 * integer(this.rowStart, integer(this.firstUnknown, node));
  }

  rowLength(node: usize): usize {
    const first = integer(this.firstUnknown, node);
    return integer(this.rowStart, first + 1) - integer(this.rowStart, first);
  }
}

/** What one thread has to itself. */
@unmanaged
export class Desk {
  /** For each unknown of the present front, its row there. */
  places: usize;
  scratch: usize;
  /** The entry at which this thread's frontal matrices begin. */
  stack: usize;
}

/**
 * A dense square matrix, stored by columns. Both parts are padded with zeros to whole strips. The analysis gives
 * offsets, which tree.ts turns into addresses.
 *
 *                pivots  border
 *       pivots [  F11     F12  ]     P F11 = L11 U11     U12 = L11⁻¹ P F12
 *       border [  F21     F22  ]     L21 = F21 U11⁻¹     F22 − L21 U12 goes to the parent
 */
@unmanaged
export class Front {
  pivots: usize;
  border: usize;
  /** The nodes of the pivots, then those of the border. */
  nodes: usize;
  pivotNodes: usize;
  borderNodes: usize;
  /** The unknown of each pivot column. */
  unknowns: usize;
  /** The row of F11 that each pivot came from. */
  pivotRows: usize;
  left: Front | null;
  right: Front | null;
  parent: Front | null;
  runs: usize;
  runsEnd: usize;
  /** The front's part of the vector in a substitution. */
  vector: usize;
  /** The entries at which [L11; L21], [U11 U12]ᵀ and the frontal matrix begin. */
  lower: usize;
  upper: usize;
  matrix: usize;
  /** Whether `matrix` counts from the stack of the thread. */
  stacked: usize;
  /** The number of the first front of its subtree, in postorder. */
  first: usize;
  /** The entries of its matrix and of a gap, since adding an update touches up to a vector past the end. */
  area: f64;
  /** The floating-point operations of its subtree. */
  flops: f64;
  /** The most entries that the matrices of its subtree take at one time. */
  peak: f64;

  get size(): usize {
    return padded(this.pivots) + padded(this.border);
  }

  /** The entries of a factor that precede its border strips. The last strip of the triangle is cut short. */
  get triangle(): usize {
    return this.pivots ? triangleStrip(padded(this.pivots) - STRIP) + STRIP * this.pivots : 0;
  }
}

export function frontAt(fronts: usize, index: usize): Front {
  return changetype<Front>(fronts + index * offsetof<Front>());
}

/** The entry at which the strip that starts with `row` begins in a triangle. Each strip ends with its diagonal tile. */
export function triangleStrip(row: usize): usize {
  return (row * (row + STRIP)) >> 1;
}

/** Consecutive rows of a front's border that are consecutive in its parent too. */
@unmanaged
export class Run {
  from: usize;
  to: usize;
  length: usize;
}
