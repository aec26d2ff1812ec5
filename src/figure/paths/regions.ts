// Regions that are given as rings: a point is within one if an odd number of its rings surround it.
import { boundingBox } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import { encloses, type Polyline } from "./polyline";

export const isWithin = (rings: Polyline[], point: Point): boolean =>
  rings.reduce((within, ring) => within !== encloses(closed(ring), point), false);

/** A ring that was clipped may not repeat its first point. */
const closed = (ring: Polyline): Polyline =>
  ring[0] === ring.at(-2) && ring[1] === ring.at(-1) ? ring : [...ring, ring[0], ring[1]];

/** The fractions of the segment from a to b at which it meets the rings, in rising order. */
function crossings(rings: Polyline[], [x, y]: Point, [toX, toY]: Point): number[] {
  const [dx, dy] = [toX - x, toY - y];
  const found: number[] = [];
  for (const ring of rings) {
    let before = dx * (ring[1] - y) - dy * (ring[0] - x);
    for (let i = 2; i < ring.length; i += 2) {
      const after = dx * (ring[i + 1] - y) - dy * (ring[i] - x);
      if (before > 0 !== after > 0) {
        const s = before / (before - after);
        const alongX = ring[i - 2] + s * (ring[i] - ring[i - 2]) - x;
        const alongY = ring[i - 1] + s * (ring[i + 1] - ring[i - 1]) - y;
        const t = (alongX * dx + alongY * dy) / (dx * dx + dy * dy);
        if (t >= 0 && t < 1) found.push(t);
      }
      before = after;
    }
  }
  return found.sort((a, b) => a - b);
}

/** A line in pieces, each of which ends where it meets a ring. */
function cut(line: Polyline, rings: Polyline[]): Polyline[] {
  const pieces = [line.slice(0, 2)];
  for (let i = 2; i < line.length; i += 2) {
    const [x, y, toX, toY] = line.slice(i - 2, i + 2);
    for (const t of crossings(rings, [x, y], [toX, toY])) {
      const point = [x + t * (toX - x), y + t * (toY - y)];
      pieces[pieces.length - 1].push(...point);
      pieces.push(point);
    }
    pieces[pieces.length - 1].push(toX, toY);
  }
  return pieces;
}

/** The pieces of lines that lie within a region, and those outside it. */
export function splitBy(lines: Polyline[], region: Polyline[]): Record<"inside" | "outside", Polyline[]> {
  const rings = region.map(closed);
  const sides: Record<"inside" | "outside", Polyline[]> = { inside: [], outside: [] };
  for (const piece of lines.flatMap((line) => cut(line, rings))) {
    const i = 2 * Math.floor((piece.length - 2) / 4);
    const middle: Point = [(piece[i] + piece[i + 2]) / 2, (piece[i + 1] + piece[i + 3]) / 2];
    sides[isWithin(rings, middle) ? "inside" : "outside"].push(piece);
  }
  return sides;
}

/** Slanting lines that fill a region, `spacing` apart along x. */
export function hatching(region: Polyline[], spacing: number): Polyline[] {
  if (region.length === 0) return [];
  const { left, right, bottom, top } = boundingBox(region.flat());
  const first = Math.floor((left + bottom) / spacing);
  const lines = Array.from({ length: Math.ceil((right + top) / spacing) - first }, (_, k) => {
    const sum = (first + k + 0.5) * spacing;
    return [sum - bottom + 1, bottom - 1, sum - top - 1, top + 1];
  });
  return splitBy(lines, region).inside;
}
