import { boundingBox } from "../../solver/geometry/box";
import { BoxTree } from "../../solver/geometry/box-tree";
import { boxOf, distanceTo, lengthOf, partOf, pointAt, tangentAt, type Curve } from "../../solver/geometry/curve";
import { contacts } from "../../solver/geometry/intersection";
import { PointBins } from "../../solver/geometry/regions/point-bins";
import { reversed } from "../../solver/geometry/regions/walks";
import { direction, distance, dot, type Point } from "../../solver/geometry/vector";
import type { Stroke } from "./strokes";

/** The search for what loose ends point at is given up after so many strokes. Such a drawing is a scribble. */
const MOST_EXAMINED = 2_000_000;

export interface Gaps {
  /** Where ends are to go. */
  moved: Map<Point, Point>;
  /** Lines across the open ends of narrow channels. */
  lids: Stroke[];
}

/** The stroke at each end that no other stroke shares. */
function looseEndsOf(strokes: Stroke[]): Map<Point, Stroke> {
  const [loose, shared] = [new Map<Point, Stroke>(), new Set<Point>()];
  for (const stroke of strokes)
    for (const end of [stroke.from, stroke.to])
      if (loose.delete(end) || shared.has(end)) shared.add(end);
      else loose.set(end, stroke);
  return loose;
}

const leaving = (stroke: Stroke, end: Point): Curve => (stroke.from === end ? stroke : reversed(stroke));

/** Whether two curves set out side by side, and not from what was meant to be the tip of a wedge. */
function areWalls(a: Curve, b: Curve): boolean {
  const [along, across] = [tangentAt(a, 0), direction(a.from, b.from)];
  const length = Math.min(lengthOf(a), lengthOf(b));
  const widthWithin = distance(pointAt(a, length / lengthOf(a)), pointAt(b, length / lengthOf(b)));
  return (
    dot(along, tangentAt(b, 0)) > 0.5 &&
    Math.abs(dot(along, across)) < 0.9 &&
    distance(a.from, b.from) > widthWithin / 200
  );
}

/** Joins loose ends that lie within `widest` of each other, or that stop so far short of a stroke or beyond it. */
export function findGaps(strokes: Stroke[], widest: number, tolerance: number): Gaps {
  const gaps: Gaps = { moved: new Map(), lids: [] };
  const loose = looseEndsOf(strokes);
  if (loose.size === 0) return gaps;
  const tree = new BoxTree(strokes, boxOf);
  let examined = 0;
  function neighbours(end: Point, own: Stroke): Stroke[] {
    const near = examined < MOST_EXAMINED ? tree.near(boundingBox(end), widest) : [];
    examined += near.length;
    return near.filter((stroke) => stroke !== own && distanceTo(stroke, end) <= widest);
  }
  const rests = (end: Point, own: Stroke, partner?: Stroke): boolean =>
    neighbours(end, own).some((stroke) => stroke !== partner && distanceTo(stroke, end) <= tolerance);

  const bins = new PointBins(widest);
  for (const end of loose.keys()) bins.add(end);
  for (const [end, stroke] of loose) {
    const isOpening = (point: Point, partner: Stroke): boolean =>
      areWalls(leaving(stroke, end), leaving(partner, point));
    const other = bins.nearest(end, (point) => {
      const partner = loose.get(point);
      if (!partner || partner === stroke) return false;
      return 4 * distance(end, point) < Math.min(lengthOf(stroke), lengthOf(partner)) || isOpening(point, partner);
    });
    const partner = other && loose.get(other);
    if (!partner || (rests(end, stroke, partner) && rests(other, partner, stroke))) continue;
    const layer = stroke.layer === partner.layer ? stroke.layer : "0";
    if (isOpening(other, partner)) gaps.lids.push({ from: end, to: other, bulge: 0, layer, painted: false });
    else gaps.moved.set(other, end);
    loose.delete(end);
    loose.delete(other);
  }

  for (const [end, stroke] of loose) {
    const near = neighbours(end, stroke);
    if (near.some((other) => distanceTo(other, end) <= tolerance)) continue;
    const share = Math.min(widest / lengthOf(stroke), 0.25);
    const tip = partOf(leaving(stroke, end), -share, share);
    const [meeting] = near
      .flatMap((other) => contacts(tip, other, tolerance))
      .sort((a, b) => distance(a, end) - distance(b, end));
    if (meeting) gaps.moved.set(end, meeting);
  }
  return gaps;
}
