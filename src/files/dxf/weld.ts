import { boundingBox } from "../../solver/geometry/box";
import { lengthOf } from "../../solver/geometry/curve";
import { PointBins } from "../../solver/geometry/regions/point-bins";
import { distance, type Point } from "../../solver/geometry/vector";
import { findGaps } from "./gaps";
import { closedShapes } from "./loops";
import type { Stroke } from "./strokes";

/** As fractions of the drawing's size: points this close are one, and loose ends this close are joined. */
const SAME_POINT = 1e-6;
const WIDEST_GAP = 1e-3;

export interface Welded {
  /** Ends that meet are the very same `Point`, and strokes that close end to end have a `shape`. */
  strokes: Stroke[];
  tolerance: number;
  repeats: number;
  /** The widths of the gaps that were shut, and of the channels whose ends were closed by a line. */
  gaps: number[];
  openings: number[];
}

function withoutRepeats(strokes: Stroke[]): Stroke[] {
  const seen = new Set<string>();
  return strokes.filter((stroke) => {
    const [from, to] = [stroke.from.join(), stroke.to.join()];
    const key =
      from < to
        ? `${from},${to},${Math.round(1e6 * stroke.bulge)}`
        : `${to},${from},${Math.round(-1e6 * stroke.bulge)}`;
    return !seen.has(key) && seen.add(key);
  });
}

const moveEnds = (strokes: Stroke[], move: (end: Point) => Point): Stroke[] =>
  strokes
    .map((stroke) => ({ ...stroke, from: move(stroke.from), to: move(stroke.to) }))
    .filter(({ from, to }) => from !== to);

/** The diagonal, unless a stray mark far away makes that longer than all the strokes together. */
function sizeOf(strokes: Stroke[]): number {
  const box = boundingBox(strokes.flatMap(({ from, to }) => [...from, ...to]));
  const length = strokes.reduce((sum, stroke) => sum + lengthOf(stroke), 0);
  return Math.min(distance([box.left, box.bottom], [box.right, box.top]), length) || 1;
}

/** Joins the ends that meet or nearly meet. Lines go first, so that a hatch moves none of them. */
export function weld(given: Stroke[]): Welded {
  const size = sizeOf(given);
  const tolerance = SAME_POINT * size;
  const points = new PointBins(tolerance);
  const [lines, painted] = [false, true].map((isPainted) =>
    moveEnds(
      given.filter((stroke) => stroke.painted === isPainted),
      (end) => points.weld(end),
    ),
  );
  const distinct = withoutRepeats(lines);
  const { moved, lids } = findGaps(distinct, WIDEST_GAP * size, tolerance);
  const joined = moveEnds([...lines, ...lids], (end) => moved.get(end) ?? end);
  for (const [stroke, shape] of closedShapes(withoutRepeats(joined.filter(({ shape }) => !shape))))
    stroke.shape = shape;
  return {
    strokes: [...joined, ...painted],
    tolerance,
    repeats: lines.length - distinct.length,
    gaps: [...moved].map(([from, to]) => distance(from, to)),
    openings: lids.map(lengthOf),
  };
}
