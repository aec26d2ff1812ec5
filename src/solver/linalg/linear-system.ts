/** Unknowns sit on nodes, and all unknowns of a cell are coupled with one another. */
export interface Connectivity {
  /** x and y of each node. */
  points: Float64Array;
  /** Node n owns the unknowns from firstUnknown[n] up to firstUnknown[n + 1]. It may own none. */
  firstUnknown: Int32Array;
  /** Cell c has the nodes cellNodes[cellStart[c]] up to cellNodes[cellStart[c + 1]]. */
  cellStart: Int32Array;
  cellNodes: Int32Array;
}

/** Compressed rows with ascending columns. The pattern is symmetric, and the rows of one node share theirs. */
export interface SparseMatrix {
  size: number;
  rowStart: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

/** A matrix of fixed pattern with its LU factors. The pattern is analysed once; the values may change at will. */
export interface LinearSystem {
  readonly matrix: SparseMatrix;
  /** Factors the present values. False if they are singular or not finite. */
  factor(): boolean;
  /** x = (LU)⁻¹ b with the latest factors, to the precision of those factors. */
  substitute(b: Float64Array, x: Float64Array): void;
  /**
   * Solves with the present values by GMRES, preconditioned with the latest factors, which may be those of earlier
   * values. It stops at the relative `tolerance` in the preconditioned residual, or after `maximumIterations`.
   */
  solve(b: Float64Array, x: Float64Array, limits?: SolveLimits): SolveOutcome;
}

/** The addresses by which assembly finds the derivatives of one field's equations by another field. */
export interface Destination {
  /** The first row and the first column of each node. */
  firstRow: number;
  firstColumn: number;
  rowStart: number;
  columns: number;
  /** As if the field's column were each node's first. */
  values: number;
  /** Among the rows of a node. */
  row: number;
  /** Its entries are vectors of singles; see split/coupling.ts. */
  isCoupling?: boolean;
  isTransposed?: boolean;
}

/** A matrix that assembly can write to. */
export interface AssemblyTarget {
  readonly memory: WebAssembly.Memory;
  /** All of its values. */
  readonly storage: readonly ArrayBufferView[];
  /** Fields are numbered in their order at a node. */
  destination(equation: number, unknown: number): Destination;
}

export interface SolveLimits {
  tolerance?: number;
  maximumIterations?: number;
}

export interface SolveOutcome {
  converged: boolean;
  iterations: number;
}
