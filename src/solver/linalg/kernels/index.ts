// The entry points. Each takes a range of nodes, of fronts in postorder, or of the border of one front.
import { factorPivots, solveBorder, updateBorder } from "./eliminate";
import { findMirrors, listNeighbours } from "./pattern";
import { Desk, Front, frontAt, STRIP, System } from "./records";
import { equilibrate, multiply, weigh } from "./rows";
import { backward, forward } from "./substitute";
import { subtractProduct, TILE_COLUMNS } from "./tiles";
import { link, stackChildren } from "./tree";

export { addCombination, fold, multiplyEach, scaleInto } from "./basis";
export { addOutward, collect, narrow, subtractInward } from "./couplings";

/** The values of `Operation` in ../kernel-task.ts. */
const enum Operation {
  ListNeighbours,
  FindMirrors,
  Multiply,
  Weigh,
  Equilibrate,
  Factor,
  FactorPivots,
  SolveBorder,
  UpdateBorder,
  Forward,
  Backward,
  Link,
  Stack,
}

function onNode(operation: Operation, system: System, node: usize): void {
  if (operation === Operation.Multiply) multiply(system, node);
  else if (operation === Operation.Weigh) weigh(system, node);
  else if (operation === Operation.Equilibrate) equilibrate(system, node);
  else if (operation === Operation.FindMirrors) findMirrors(system, node);
  else listNeighbours(system, node);
}

function factor<T>(system: System, desk: Desk, front: Front): void {
  factorPivots<T>(system, desk, front);
  solveBorder<T>(system, desk, front, 0, front.border);
  updateBorder<T>(system, desk, front, 0, front.border);
}

function perform<T>(operation: Operation, system: System, desk: Desk, fronts: usize, first: usize, last: usize): void {
  switch (operation) {
    case Operation.Factor:
      for (let k = first; k < last; k++) factor<T>(system, desk, frontAt(fronts, k));
      break;
    case Operation.FactorPivots:
      for (let k = first; k < last; k++) factorPivots<T>(system, desk, frontAt(fronts, k));
      break;
    case Operation.SolveBorder:
      solveBorder<T>(system, desk, frontAt(fronts, 0), first, last);
      break;
    case Operation.UpdateBorder:
      updateBorder<T>(system, desk, frontAt(fronts, 0), first, last);
      break;
    case Operation.Forward:
      for (let k = first; k < last; k++) forward<T>(system, desk.scratch, frontAt(fronts, k));
      break;
    case Operation.Backward:
      for (let k = last; k > first; k--) backward<T>(system, desk.scratch, frontAt(fronts, k - 1));
      break;
    case Operation.Link:
      for (let k = first; k < last; k++) link(system, fronts, k);
      break;
    case Operation.Stack:
      stackChildren(system, frontAt(fronts, last - 1), false, 0, 0);
      break;
    default:
      for (let node = first; node < last; node++) onNode(operation, system, node);
  }
}

export function single(
  operation: Operation,
  system: System,
  desk: Desk,
  fronts: usize,
  first: usize,
  last: usize,
): void {
  perform<f32>(operation, system, desk, fronts, first, last);
}

export function double(
  operation: Operation,
  system: System,
  desk: Desk,
  fronts: usize,
  first: usize,
  last: usize,
): void {
  perform<f64>(operation, system, desk, fronts, first, last);
}

/** Repeats the product kernel on zeros in the first page of a fresh memory, and returns the operations done. */
export function exercise(inDouble: bool, repeats: i32): f64 {
  const depth: usize = 128;
  for (let k = 0; k < repeats; k++)
    if (inDouble) subtractProduct<f64>(0, 64, 1024, 16384, depth);
    else subtractProduct<f32>(0, 64, 1024, 16384, depth);
  return <f64>repeats * <f64>(2 * STRIP * TILE_COLUMNS * depth);
}
