import type { BoxLayout } from "../../geometry/templates/layout";
import type { Box } from "../../geometry/box";
import { cornerSizeOf, slopeOf, type Sizing } from "../sizing";
import { rectangle, type Block } from "./block";
import { cluster, everywhere, requestedZones, spacing } from "../spacing";

/** A straight passage. It is graded towards the inlet, where a profile that is not the developed one adjusts. */
export function channelBlock({ left, right, top }: Box, floorIsWall: boolean, sizing: Sizing): Block {
  const { scale, elastic, thinning, reynolds, coarsening } = sizing;
  const halfHeight = floorIsWall ? top / 2 : top;
  const unit = scale * halfHeight;
  const slope = slopeOf(sizing, 1.35);
  const wall = sizing.wallSize ?? unit * Math.min(elastic || thinning ? 0.025 : 0.04, 0.4 / Math.sqrt(reynolds));
  const along = [
    cluster(left, cornerSizeOf(sizing, 0.05 * halfHeight), slope),
    everywhere(sizing.size ?? Math.max(unit, (scale * (right - left)) / 24)),
    ...requestedZones(sizing, 0, slope),
  ];
  const across = [
    ...(floorIsWall ? [0, top] : [top]).map((y) => cluster(y, wall, slope)),
    everywhere(unit * (elastic ? 0.06 : thinning ? 0.08 : 0.15)),
    ...requestedZones(sizing, 1, slope),
  ];
  return rectangle(spacing(left, right, along, coarsening), spacing(0, top, across, coarsening));
}

/** Graded towards every wall, whose layers thin as 1 / √Re, and most towards the ends of the lid. */
export function cavityBlock({ width, height }: BoxLayout, sizing: Sizing): Block {
  const { scale, elastic, thinning, reynolds, coarsening } = sizing;
  const side = Math.min(width, height);
  const slope = slopeOf(sizing, elastic ? 1.35 : 1.5);
  const layer = Math.min(elastic || thinning ? 0.6 : 1, (256 / reynolds) ** 0.25);
  const core = sizing.size ?? 0.07 * scale * side * layer;
  const wall = sizing.wallSize ?? 0.03 * scale * side * layer ** 2;
  const corner = Math.min(wall, cornerSizeOf(sizing, 0.005 * side));
  // In a long or deep cavity, cells stretch once they are a side's length from the ends.
  const line = (length: number, first: number, axis: 0 | 1): number[] => {
    const zones = [
      cluster(0, first, slope),
      cluster(length, corner, slope),
      { from: 0, to: side, size: core, slope: 0.1 * scale },
      { from: length - side, to: length, size: core, slope: 0.1 * scale },
      ...requestedZones(sizing, axis, slope),
    ];
    return spacing(0, length, zones, coarsening);
  };
  return rectangle(line(width, corner, 0), line(height, wall, 1));
}
