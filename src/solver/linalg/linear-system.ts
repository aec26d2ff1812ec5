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

export interface SolveLimits {
  tolerance?: number;
  maximumIterations?: number;
}

export interface SolveOutcome {
  converged: boolean;
  iterations: number;
}
