import { BoxTree, distanceToBox, type Branch } from "../../geometry/box-tree";
import { boundingBox, type Box } from "../../geometry/box";
import type { Point } from "../../geometry/vector";

/** Asks for cells of `size` within `radius` of the segment between two points, which may be one. */
export interface Source {
  from: Point;
  to: Point;
  radius: number;
  size: number;
}

export const pointSource = (at: Point, size: number, radius = 0): Source => ({ from: at, to: at, radius, size });

/** The length that the edges of a triangle should have at (x, y). */
export type SizeField = (x: number, y: number) => number;

function boxOf({ from, to, radius }: Source): Box {
  const { left, right, bottom, top } = boundingBox([...from, ...to]);
  return { left: left - radius, right: right + radius, bottom: bottom - radius, top: top + radius };
}

function distanceBeyond({ from, to, radius }: Source, x: number, y: number): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const px = x - from[0];
  const py = y - from[1];
  const t = from === to ? 0 : Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy), 0), 1);
  return Math.max(0, Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2) - radius);
}

/** The least size that any source allows, when sizes rise by `slope` times the distance, up to `largest`. */
export function sizeField(sources: Source[], slope: number, largest: number): SizeField {
  const tree = new BoxTree(sources, boxOf, (source) => source.size);
  // Places are asked for in order, so the last winner gives a limit that rules out most of the tree.
  let last = sources[0];
  return (x, y) => {
    const sizeFrom = (source: Source): number => source.size + slope * distanceBeyond(source, x, y);
    const bound = (branch: Branch<Source>): number => branch.weight + slope * distanceToBox(branch, x, y);
    const { cost, item = last } = tree.least(bound, sizeFrom, Math.min(largest, sizeFrom(last)));
    last = item;
    return cost;
  };
}
