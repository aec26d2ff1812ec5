// The records that ../assembler.ts writes, field for field. Lists are given by the addresses of their start and end.

/** Cells that are worked on at once. A row is one number for each of them. */
export const BATCH: usize = 16;
export const ROW: usize = 8 * BATCH;

export function integer(array: usize, index: usize): usize {
  return load<u32>(array + 4 * index);
}

@unmanaged
export class Assembly {
  nodeCount: usize;
  firstUnknown: usize;
  /** The values of each field at all nodes, one field after another. */
  nodal: usize;
  parameters: usize;
  residual: usize;
}

/** A step is eight integers: its operation, and the addresses of its result and its operands. */
export const STEP: usize = 32;

// The order of `OPERATIONS` in ../forms/program.ts.
// prettier-ignore
export enum Operation {
  Add, Subtract, Multiply, Divide, Negate, Sqrt, Exp, Expm1, Log,
  PlusProduct, LessProduct, SumOfProducts, DifferenceOfProducts,
  Product, AddProduct, Block, AddBlock,
}

/** Addresses within its steps and its slots count from wherever its image has been copied to. */
@unmanaged
export class Program {
  image: usize;
  imageBytes: usize;
  firstStep: usize;
  steps: usize;
  points: usize;
  parameters: usize;
  inputs: usize;
  residual: usize;
  jacobian: usize;
  end: usize;
}

/** Where a program holds a parameter, the nodal values of a field, or a block of the residual. */
@unmanaged
export class Slot {
  address: usize;
  /** The number of the parameter, the field or the equation. */
  index: usize;
  rows: usize;
}

/** Where a program holds a block of a cell's matrix, and the `Destination` in ../../linalg/linear-system.ts of that. */
@unmanaged
export class MatrixSlot {
  address: usize;
  rows: usize;
  columns: usize;
  rowStride: usize;
  columnStride: usize;
  firstRow: usize;
  firstColumn: usize;
  rowStart: usize;
  columnList: usize;
  values: usize;
  row: usize;
  isCoupling: usize;
}
