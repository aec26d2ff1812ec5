import { clippedLine, pointsOf, type Polyline } from "../../../figure/paths/polyline";
import { advance, between, direction, distance, rotate, samePoint, type Point } from "../../../solver/geometry/vector";
import { boundingBox } from "../../../solver/geometry/box";
import type { Segment } from "../../../solver/problem/segments";
import { toPixel, visibleBox, type View } from "../canvas/view";
import type { Look } from "../conditions";

/** A place on a boundary, in pixels, with the unit vector that points out of the fluid. */
export interface Station {
  at: Point;
  out: Point;
}

/** Segments in any order, as an imported mesh has them, joined end to end. Open lines are taken from their starts. */
export function joined(segments: readonly Segment[]): Polyline[] {
  const startingAt = new Map(segments.map((segment) => [String(segment.from), segment]));
  const ends = new Set(segments.map(({ to }) => String(to)));
  const left = new Set(segments);
  return [...segments.filter(({ from }) => !ends.has(String(from))), ...segments].flatMap((first) => {
    const line = [...first.from];
    for (let next: Segment | undefined = first; next && left.delete(next); next = startingAt.get(String(next.to)))
      line.push(...next.to);
    return line.length > 2 ? [line] : [];
  });
}

/** The straight pieces that are on show, in pixels. */
export function visiblePieces(view: View, lines: readonly Polyline[]): [Point, Point][] {
  const box = visibleBox(view);
  return lines
    .flatMap((line) => clippedLine(line, box))
    .map((line) => pointsOf(line).map((point) => toPixel(view, point)))
    .flatMap((points) => points.slice(1).map((to, k): [Point, Point] => [points[k], to]))
    .filter(([from, to]) => !samePoint(from, to));
}

const stationOn = ([from, to]: [Point, Point], fraction: number): Station => ({
  at: between(from, to, fraction),
  out: rotate(direction(from, to), Math.PI / 2),
});

/** Evenly spread, about `spacing` apart. */
export function stations(pieces: readonly [Point, Point][], spacing: number): Station[] {
  const total = pieces.reduce((sum, piece) => sum + distance(...piece), 0);
  const step = total / Math.max(1, Math.round(total / spacing));
  const found: Station[] = [];
  let ahead = step / 2;
  for (const piece of pieces) {
    const length = distance(...piece);
    for (; ahead < length; ahead += step) found.push(stationOn(piece, ahead / length));
    ahead -= length;
  }
  return found;
}

/** Where a name goes: above a small hole, on the longest straight piece, or else halfway along the first stretch. */
export function nameStation(pieces: readonly [Point, Point][]): Station | undefined {
  if (pieces.length === 0) return;
  const { left, right, bottom: top } = boundingBox(pieces.flat(2));
  const isSmallLoop = right - left < 80 && samePoint(pieces[0][0], pieces[pieces.length - 1][1]);
  if (isSmallLoop) return { at: [(left + right) / 2, top + 4], out: [0, -1] };
  const longest = pieces.reduce((best, piece) => (distance(...piece) > distance(...best) ? piece : best));
  if (distance(...longest) > 40) return stationOn(longest, 0.5);
  const gap = pieces.findIndex(([from], k) => k > 0 && distance(pieces[k - 1][1], from) > 1);
  return stations(gap < 0 ? pieces : pieces.slice(0, gap), Infinity)[0];
}

export function arrowHead(tail: Point, tip: Point, size = 5): Point[] {
  const back = direction(tip, tail);
  return [advance(tip, rotate(back, 0.5), size), tip, advance(tip, rotate(back, -0.5), size)];
}

const arrow = (tail: Point, tip: Point): Point[][] => [[tail, tip], arrowHead(tail, tip)];

/** How far a symbol reaches from its boundary. */
export const depthOf = (look: Look): number =>
  ({ wall: 6, slip: 7, moving: 11, symmetry: 2, free: 8 })[look as string] ?? 18;

/** @param motion the direction in which a moving wall moves, in pixels. */
export function symbols(look: Look, pieces: readonly [Point, Point][], motion?: Point): Point[][] {
  if (look === "symmetry") return [];
  return stations(pieces, { wall: 9, moving: 48, free: 120 }[look as string] ?? 18).flatMap(({ at, out }) => {
    const [near, far] = [advance(at, out, 4), advance(at, out, depthOf(look))];
    switch (look) {
      case "wall":
        return [[at, advance(at, rotate(out, Math.PI / 4), 8)]];
      // The rollers of a sliding support.
      case "slip":
        return [Array.from({ length: 13 }, (_, k) => advance(near, rotate(out, (k * Math.PI) / 6), 2.5))];
      case "moving": {
        const [middle, along] = [advance(at, out, 8), motion ?? rotate(out, Math.PI / 2)];
        return arrow(advance(middle, along, -9), advance(middle, along, 9));
      }
      case "inflow":
        return arrow(far, near);
      case "outflow":
        return arrow(near, far);
      case "pressure":
        return [...arrow(near, far), arrowHead(far, near)];
      case "take-up":
        return [...arrow(near, far), arrowHead(near, advance(far, out, -5))];
      // The triangle of a water level.
      case "free": {
        const [left, tip, right] = arrowHead(far, advance(at, out, 1), 8);
        return [[left, tip, right, left]];
      }
    }
  });
}
