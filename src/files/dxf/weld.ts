import { lengthOf } from "../../solver/geometry/curve";
import { distance, type Point } from "../../solver/geometry/vector";
import { boundingBox } from "../../solver/geometry/box";
import type { Stroke } from "./strokes";

/** As fractions of the drawing's size: ends this close are one point, and loose ends this close are joined. */
const SAME_POINT = 1e-7;
const WIDEST_GAP = 1e-3;
/** More loose ends than this at one spot are a scribble, not a gap. */
const CROWD = 64;

/** Points sorted into square bins, to find those within one bin's width of a place. */
class PointBins {
  private readonly bins = new Map<string, Point[]>();

  constructor(private readonly width: number) {}

  add(point: Point): Point {
    const key = this.key(point, 0, 0);
    const bin = this.bins.get(key) ?? [];
    if (bin.length < CROWD) bin.push(point);
    this.bins.set(key, bin);
    return point;
  }

  nearest(place: Point, accepts: (point: Point) => boolean = () => true): Point | undefined {
    let [best, least]: [Point | undefined, number] = [undefined, this.width];
    for (let i = -1; i <= 1; i++)
      for (let j = -1; j <= 1; j++)
        for (const point of this.bins.get(this.key(place, i, j)) ?? [])
          if (distance(point, place) <= least && accepts(point)) [best, least] = [point, distance(point, place)];
    return best;
  }

  private key([x, y]: Point, i: number, j: number): string {
    return `${Math.floor(x / this.width) + i} ${Math.floor(y / this.width) + j}`;
  }
}

export interface Welded {
  /** Ends that meet are the very same `Point`. */
  strokes: Stroke[];
  repeats: number;
  gaps: number[];
  looseEnds: Point[];
}

function withoutRepeats(strokes: Stroke[]): Stroke[] {
  const seen = new Map<string, Stroke>();
  for (const stroke of strokes) {
    const [from, to] = [stroke.from.join(), stroke.to.join()];
    const bulge = Math.round(1e6 * (from < to ? stroke.bulge : -stroke.bulge));
    const key = `${[from, to].sort().join()},${bulge}`;
    // A line drawn over the outline on a layer of its own is there to name that edge.
    if (!seen.has(key) || stroke.layer !== "0") seen.set(key, stroke);
  }
  return [...seen.values()];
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

const moveEnds = (strokes: Stroke[], move: (end: Point) => Point): Stroke[] =>
  strokes
    .map((stroke) => ({ ...stroke, from: move(stroke.from), to: move(stroke.to) }))
    .filter(({ from, to }) => from !== to);

/** Joins the ends that meet or nearly meet, and drops strokes that are drawn twice. */
export function weld(given: Stroke[]): Welded {
  const box = boundingBox(given.flatMap(({ from, to }) => [...from, ...to]));
  const size = distance([box.left, box.bottom], [box.right, box.top]) || 1;
  const points = new PointBins(SAME_POINT * size);
  const joined = moveEnds(given, (end) => points.nearest(end) ?? points.add([...end]));
  const distinct = withoutRepeats(joined);

  const loose = looseEndsOf(distinct);
  const bins = new PointBins(WIDEST_GAP * size);
  for (const end of loose.keys()) bins.add(end);
  const moved = new Map<Point, Point>();
  for (const [end, stroke] of loose) {
    const other = bins.nearest(end, (point) => {
      const partner = loose.get(point);
      return (
        !!partner && partner !== stroke && 4 * distance(end, point) < Math.min(lengthOf(stroke), lengthOf(partner))
      );
    });
    if (!other) continue;
    moved.set(other, end);
    loose.delete(end);
    loose.delete(other);
  }
  return {
    strokes: moveEnds(distinct, (end) => moved.get(end) ?? end),
    repeats: joined.length - distinct.length,
    gaps: [...moved].map(([from, to]) => distance(from, to)),
    looseEnds: [...loose.keys()],
  };
}
