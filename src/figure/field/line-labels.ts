import type { Point } from "../../solver/geometry/vector";
import type { Viewport } from "../frame/viewport";
import { overlap, path, type Mark, type Rectangle } from "../marks";
import { pointsOf, type Polyline } from "../paths/polyline";
import type { Style } from "../style";
import { textWidth, typeset } from "../text/typeset";

export interface LabelledLines {
  label: string;
  /** In pixels. */
  lines: Polyline[];
}

const SIZE = 0.85;
/** Where along a line to try its label, best first. */
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.42, 0.58, 0.28, 0.72, 0.12, 0.88];

/** A line that can be walked by distance. */
class Track {
  private readonly points: Point[];
  private readonly distances = [0];

  constructor(line: Polyline) {
    this.points = pointsOf(line);
    for (let i = 2; i < line.length; i += 2)
      this.distances.push(this.length + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]));
  }

  get length(): number {
    return this.distances[this.distances.length - 1];
  }

  at(distance: number): Point {
    const k = Math.max(
      1,
      this.distances.findIndex((each) => each >= distance),
    );
    const t = (distance - this.distances[k - 1]) / (this.distances[k] - this.distances[k - 1] || 1);
    return this.points[k].map((end, axis) => t * end + (1 - t) * this.points[k - 1][axis]) as Point;
  }

  between(from: number, to: number): Polyline {
    const inner = this.points.filter((_, k) => this.distances[k] > from && this.distances[k] < to);
    return [this.at(from), ...inner, this.at(to)].flat();
  }
}

/** The squares of a coarse grid through which lines pass, and which line it is; −1 for several. */
function occupancy(tracks: Track[], square: number): (at: Point) => number | undefined {
  const key = ([x, y]: Point): number => Math.round(x / square) * 65536 + Math.round(y / square);
  const owners = new Map<number, number>();
  tracks.forEach((track, owner) => {
    for (let distance = 0; distance <= track.length; distance += square / 1.5) {
      const at = key(track.at(distance));
      owners.set(at, (owners.get(at) ?? owner) === owner ? owner : -1);
    }
  });
  return (at) => owners.get(key(at));
}

/** Sets each line's value into a gap in it, where it is straight and clear of other lines, of `walls` and of labels. */
export function labelLines(
  levels: LabelledLines[],
  walls: Polyline[],
  viewport: Viewport,
  style: Style,
): { lines: Polyline[][]; labels: Mark[] } {
  const height = SIZE * style.fontSize;
  const tracks = levels.map(({ lines }) => lines.map((line) => new Track(line)));
  const all = [...tracks.flat(), ...walls.map((line) => new Track(line))];
  const ownerAt = occupancy(all, height / 4);
  const taken: Rectangle[] = [];
  const labels: Mark[] = [];

  function cut(track: Track, owner: number, label: string): Polyline[] {
    const half = (SIZE * textWidth(label, style) + 0.5 * height) / 2;
    for (const distance of PLACES.map((part) => part * track.length)) {
      if (distance < 1.5 * half || distance > track.length - 1.5 * half) continue;
      const [from, to] = [track.at(distance - half), track.at(distance + half)];
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      const chord = Math.hypot(dx, dy);
      if (chord < 1.94 * half) continue;
      const across = (0.42 * height) / chord;
      const spot = (t: number, side: number): Point => [
        from[0] + t * dx - side * across * dy,
        from[1] + t * dy + side * across * dx,
      ];
      const spots = [0, 0.2, 0.4, 0.6, 0.8, 1].flatMap((t) => [-1, -0.5, 0.5, 1].map((side) => spot(t, side)));
      if (spots.some((at) => !viewport.shows(at, -2) || (ownerAt(at) ?? owner) !== owner)) continue;
      const [x, y] = spot(0.5, 0);
      const [width, tall] = [Math.abs(dx) + height, Math.abs(dy) + height];
      const box = { x: x - width / 2, y: y - tall / 2, width, height: tall };
      if (taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      labels.push(
        path([[spot(0.05, -1), spot(0.95, -1), spot(0.95, 1), spot(0.05, 1)].flat()], { fill: style.background }),
        ...typeset(label, [x, y], style, { align: 0.5, angle: Math.atan(-dy / dx), size: SIZE, colour: style.ink }),
      );
      return [track.between(0, distance - half), track.between(distance + half, track.length)];
    }
    return [track.between(0, track.length)];
  }

  let owner = 0;
  return {
    lines: tracks.map((ofLevel, k) => ofLevel.flatMap((track) => cut(track, owner++, levels[k].label))),
    labels,
  };
}
