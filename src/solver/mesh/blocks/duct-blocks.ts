import type { Point } from "../../geometry/vector";
import type { Sizing } from "../sizing";
import type { Block } from "./block";
import { steppedWall, type Duct } from "./duct";
import { ductZones } from "./duct-zones";
import { spacing, spacingThrough, type Zone } from "../spacing";

/** A further place on the narrow part that needs a grid line, and small cells round it. */
interface Landmark extends Record<"along" | "across", Zone[]> {
  stop: number;
}

/**
 *     +-----------.
 *     |  beside    \          Three blocks meet at the point S of the wall: the corner itself,
 *     +-------------S.__      the place where a rounded one slopes by 45°, or the top of a gentle taper.
 *     |  before     |   `----------+
 *     +-------------+--- after ----+
 */
export function ductBlocks(duct: Duct, sizing: Sizing, extra?: Landmark): Block[] {
  const { wide, narrow, wideLength, narrowLength, taper, radius } = duct;
  const wall = steppedWall(duct);
  const [splitX, splitY] = wall.gentle ? [-taper, wide] : wall.rounding(Math.PI / 4);
  const [[faceX, faceY], [narrowX]] = [wall.rounding(wall.turn), wall.rounding(0)];

  const zones = ductZones(duct, wall, sizing);
  const { coarsening } = sizing;
  for (const axis of ["along", "across"] as const) zones[axis].push(...(extra?.[axis] ?? []));
  const stops = [splitX, faceX, Math.min(narrowX, narrowLength), ...(extra ? [extra.stop] : []), narrowLength];
  const before = spacing(-wideLength, splitX, zones.along, coarsening);
  const after = spacingThrough(stops, zones.along, coarsening);
  const across = spacing(0, narrow, zones.across, coarsening).map((y) => y / narrow);
  const beside = spacingThrough([splitY, Math.min(faceY, wide), wide], zones.beside, coarsening);

  const drawn = (x: number, y: number): Point => [duct.mirrorX(x), duct.mirrorY(y)];
  const under = (x: number, fraction: number): Point => drawn(x, fraction * (x <= splitX ? splitY : wall.yAt(x)));
  const sheared = (x: number, y: number): Point =>
    drawn(y === splitY ? x : x + ((wall.xAt(y) - splitX) * (x + wideLength)) / (splitX + wideLength), y);
  return [
    { columns: before, rows: across, place: under },
    { columns: after, rows: across, place: under, curved: radius > 0 },
    { columns: before, rows: beside, place: sheared, curved: radius > 0 },
  ];
}
