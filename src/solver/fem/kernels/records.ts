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
  rowStart: usize;
  columns: usize;
  values: usize;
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

/** Where a program holds a parameter, the nodal values of a field, or a block of the residual or the matrix. */
@unmanaged
export class Slot {
  address: usize;
  /** The number of the parameter, the field or the equation. */
  index: usize;
  rows: usize;
  unknown: usize;
  columns: usize;
}
