import { between, clamp, distance, type Point } from "./vector";

/** The point of a polyline that is nearest to another. */
export interface Foot {
  at: Point;
  /** The length of the polyline up to it. */
  along: number;
  distance: number;
}

/** Two or more points, joined by straight lines. */
export class Polyline {
  /** The length up to each point. */
  readonly lengths: number[] = [0];

  constructor(readonly points: readonly Point[]) {
    for (let k = 1; k < points.length; k++) this.lengths.push(this.lengths[k - 1] + distance(points[k - 1], points[k]));
  }

  get length(): number {
    return this.lengths[this.lengths.length - 1];
  }

  pointAt(along: number): Point {
    const { points, lengths } = this;
    const next = lengths.findIndex((length) => length > along);
    if (next < 1) return points[next === 0 ? 0 : points.length - 1];
    return between(points[next - 1], points[next], (along - lengths[next - 1]) / (lengths[next] - lengths[next - 1]));
  }

  /** With `prolonged`, the first and the last piece go on without end, and `along` may lie outside the length. */
  foot([x, y]: Point, prolonged = false): Foot {
    const { points, lengths } = this;
    let [least, piece, fraction] = [Infinity, 0, 0];
    for (let k = 0; k + 1 < points.length; k++) {
      const dx = points[k + 1][0] - points[k][0];
      const dy = points[k + 1][1] - points[k][1];
      const free = ((x - points[k][0]) * dx + (y - points[k][1]) * dy) / (dx * dx + dy * dy);
      const t = clamp(free, 0, 1);
      const squared = (points[k][0] + t * dx - x) ** 2 + (points[k][1] + t * dy - y) ** 2;
      if (!(squared < least)) continue;
      least = squared;
      piece = k;
      fraction = prolonged && (free < 0 ? k === 0 : k + 2 === points.length) ? free : t;
    }
    const at = between(points[piece], points[piece + 1], fraction);
    return {
      at,
      along: lengths[piece] + fraction * (lengths[piece + 1] - lengths[piece]),
      distance: distance(at, [x, y]),
    };
  }
}
