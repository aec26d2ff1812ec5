import type { DuctLayout } from "../../geometry/templates/layout";
import type { Sizing } from "../sizing";

/**
 * A contraction, expansion or step, turned so that the flat side is y = 0, the wide part is on the left, and the
 * re-entrant corner is at (0, narrow) before it is rounded.
 */
export interface Duct {
  wide: number;
  narrow: number;
  /** The ends of the duct are at x = −wideLength and x = narrowLength. */
  wideLength: number;
  narrowLength: number;
  taper: number;
  radius: number;
  flatIsWall: boolean;
  /** The flow runs from the narrow part to the wide one. */
  expands: boolean;
  /** Each maps a coordinate of the duct to that of the drawing, and back. */
  mirrorX(x: number): number;
  mirrorY(y: number): number;
}

export function ductOf(layout: DuctLayout, sizing: Sizing): Duct {
  const { before, after, taper, radius } = layout;
  const [wide, expands] = [Math.max(before, after), after > before];
  return {
    wide,
    narrow: Math.min(before, after),
    wideLength: expands ? layout.downstreamLength + taper : layout.upstreamLength,
    narrowLength: expands ? layout.upstreamLength - taper : layout.downstreamLength,
    taper,
    radius,
    flatIsWall: sizing.isWall(layout.flatBoundary),
    expands,
    mirrorX: (x) => (expands ? 0 - taper - x : x),
    mirrorY: (y) => (layout.inverted ? wide - y : y),
  };
}

/** The stepped wall: the slope or face, the rounding, and the wall of the narrow part. */
export interface SteppedWall {
  /** The angle between the face and the flat side. */
  turn: number;
  /** The grid lines can follow the taper, and no block is needed beside it. */
  gentle: boolean;
  /** The point of the rounding where the wall rises at this angle: 0 at the narrow end and `turn` at the face. */
  rounding(angle: number): [x: number, y: number];
  yAt(x: number): number;
  xAt(y: number): number;
}

export function steppedWall({ wide, narrow, wideLength, taper, radius }: Duct): SteppedWall {
  const rise = wide - narrow;
  const turn = Math.atan2(rise, taper);
  const [centreX, centreY] = [radius * Math.tan(turn / 2), narrow + radius];
  const rounding: SteppedWall["rounding"] = (angle) => [
    centreX - radius * Math.sin(angle),
    narrow + radius * (1 - Math.cos(angle)),
  ];
  const [faceX, faceY] = rounding(turn);
  const leg = (other: number): number => Math.sqrt(Math.max(0, radius ** 2 - other ** 2));
  return {
    turn,
    gentle: turn <= (50 * Math.PI) / 180 || taper > 0.9 * wideLength,
    rounding,
    yAt(x) {
      if (x >= centreX) return narrow;
      return x > faceX || taper === 0 ? centreY - leg(x - centreX) : narrow - (rise * x) / taper;
    },
    xAt: (y) => (y < faceY ? centreX - leg(y - centreY) : (-taper * (y - narrow)) / rise),
  };
}
