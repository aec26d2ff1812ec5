import { InputError } from "../../errors";
import type { Geometry } from "../../geometry/schema";
import { layoutOf } from "../../geometry/templates";
import type { Point } from "../../geometry/vector";

/** A passage with one flat side and one step. Lengths are in narrow heights, and the wide part lies to the left. */
export interface Step {
  wideHeight: number;
  /** From the salient corner to the end of the wide part. */
  wideLength: number;
  /** From the re-entrant corner, which is at (0, 1) before it is rounded, to the end of the narrow part. */
  narrowLength: number;
  taperLength: number;
  cornerRadius: number;
}

/** A step, and how it lies in the user's drawing. */
export interface Passage extends Step {
  narrowHeight: number;
  /** The point of the flat side opposite the re-entrant corner. */
  origin: Point;
  /** The wide part is on the right. */
  expands: boolean;
  /** The flat side is on top. */
  inverted: boolean;
  flatBoundary: string;
  steppedBoundary: string;
}

/** Why the elliptic grid cannot cover this shape, or nothing if it can. */
export function ellipticMisfit(geometry: Geometry): string | undefined {
  const passage = describe(geometry);
  if (!passage) return "covers only the contraction and step templates";
  if (passage.wideHeight === 1) return "needs two different heights";
  if (!(passage.wideLength > 0 && passage.narrowLength > 0)) return "needs a straight length before the step or taper";
}

export function passageOf(geometry: Geometry): Passage {
  const [passage, misfit] = [describe(geometry), ellipticMisfit(geometry)];
  if (passage && !misfit) return passage;
  throw new InputError(`the elliptic grid ${misfit}. Leave the kind out, or choose "triangles".`, "mesh.kind");
}

function describe(geometry: Geometry): Passage | undefined {
  const layout = layoutOf(geometry);
  if (layout?.is !== "duct") return;
  const { before, after, taper, radius, inverted, flatBoundary, steppedBoundary } = layout;
  const expands = after > before;
  const [narrowHeight, wideHeight] = expands ? [before, after] : [after, before];
  const lengths = [layout.upstreamLength - taper, layout.downstreamLength];
  const [wideLength, narrowLength] = expands ? lengths.reverse() : lengths;
  return {
    wideHeight: wideHeight / narrowHeight,
    wideLength: wideLength / narrowHeight,
    narrowLength: narrowLength / narrowHeight,
    taperLength: taper / narrowHeight,
    cornerRadius: radius / narrowHeight,
    narrowHeight,
    origin: [expands ? 0 - taper : 0, inverted ? wideHeight : 0],
    expands,
    inverted,
    flatBoundary,
    steppedBoundary,
  };
}

/** The angle through which the wall turns at the re-entrant corner. */
export const turnOf = ({ wideHeight, taperLength }: Step): number => Math.atan2(wideHeight - 1, taperLength);

export interface Wall {
  length: number;
  /** The point at a distance along the wall from the middle of the re-entrant corner. */
  at(distance: number): Point;
}

/** The two walls that leave the re-entrant corner. Each begins with half of the rounding. */
export function cornerWalls(step: Step): { face: Wall; narrow: Wall } {
  const { wideHeight, taperLength, narrowLength, cornerRadius: radius } = step;
  const turn = turnOf(step);
  const tangent = radius * Math.tan(turn / 2);
  const halfArc = (radius * turn) / 2;
  const wall = (end: Point, sense: 1 | -1): Wall => {
    const straight = Math.hypot(end[0], end[1] - 1);
    const length = straight - tangent + halfArc;
    const at = (distance: number): Point => {
      if (distance >= halfArc) {
        const remaining = (length - distance) / straight;
        return [end[0] * (1 - remaining), end[1] - (end[1] - 1) * remaining];
      }
      const angle = turn / 2 + (sense * distance) / radius;
      return [tangent - radius * Math.sin(angle), 1 + radius * (1 - Math.cos(angle))];
    };
    return { length, at };
  };
  return { face: wall([-taperLength, wideHeight], 1), narrow: wall([narrowLength, 1], -1) };
}
