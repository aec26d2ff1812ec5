// Fits the fronts, as the analysis left them, into a system's memory.
import { Front, frontAt, integer, System } from "./records";

/** Turns the offsets of a front into addresses, ties it to its children, and lists the unknowns of its pivots. */
export function link(system: System, fronts: usize, index: usize): void {
  const front = frontAt(fronts, index);
  front.nodes = system.nodes + 4 * front.nodes;
  front.pivotRows = system.pivotRows + 4 * front.unknowns;
  front.unknowns = system.unknowns + 4 * front.unknowns;
  front.runs = system.runs + 4 * front.runs;
  front.runsEnd = system.runs + 4 * front.runsEnd;
  front.vector = system.vectors + 8 * front.vector;
  front.upper = system.lowerEntries + front.lower;
  if (front.first < index) {
    const right = frontAt(fronts, index - 1);
    const left = frontAt(fronts, right.first - 1);
    front.left = left;
    front.right = right;
    left.parent = front;
    right.parent = front;
  }
  for (let k: usize = 0, at = front.unknowns; k < front.pivotNodes; k++) {
    const node = integer(front.nodes, k);
    const end = integer(system.firstUnknown, node + 1);
    for (let unknown = integer(system.firstUnknown, node); unknown < end; unknown++, at += 4) store<u32>(at, unknown);
  }
}

/**
 * A frontal matrix lives from when it is gathered until its parent has been. Within a subtree, fronts of odd and even
 * depth go on two stacks that grow towards each other, so an update is never moved. The children of `front` go on the
 * stack whose height is `own`, which hangs from the end if `fromTheEnd`.
 */
export function stackChildren(system: System, front: Front, fromTheEnd: bool, own: usize, other: usize): void {
  for (let child = front.left; child; child = child === front.left ? front.right : null) {
    stackChildren(system, child, !fromTheEnd, other, own);
    const area = <usize>child.area;
    child.stacked = 1;
    child.matrix = fromTheEnd ? system.stackEntries - own - area : own;
    own += area;
  }
}
