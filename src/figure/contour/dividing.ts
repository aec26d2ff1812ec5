import { angleBetween, clamp, distance, minus, type Point } from "../../solver/geometry/vector";
import { boundingBox } from "../../solver/geometry/box";
import { pointsOf, simplified, type Polyline } from "../paths/polyline";

/** Of a vortex's breadth: closer to a wall than this, ψ differs from the wall's by no more than its error. */
const WALL_LAYER = 0.03;
/** In wall layers: how far off its end a line that meets the wall at a shallow angle may be. */
const REACH = 20;
/** In radians. */
const SMOOTH = 0.12;

function nearestOn(lines: Polyline[], [x, y]: Point): Point {
  let nearest: Point = [Infinity, Infinity];
  let least = Infinity;
  for (const line of lines)
    for (let i = 2; i < line.length; i += 2) {
      const dx = line[i] - line[i - 2];
      const dy = line[i + 1] - line[i - 1];
      const t = clamp(((x - line[i - 2]) * dx + (y - line[i - 1]) * dy) / (dx * dx + dy * dy), 0, 1);
      const squared = (line[i - 2] + t * dx - x) ** 2 + (line[i - 1] + t * dy - y) ** 2;
      if (squared < least) [nearest, least] = [[line[i - 2] + t * dx, line[i - 1] + t * dy], squared];
    }
  return nearest;
}

/** A line that starts at `anchor`, and joins the given one where it can without a kink, if that is within reach. */
function ledFrom(anchor: Point, line: Point[], reach: number): Point[] {
  const turn = (k: number): number => Math.abs(angleBetween(minus(line[k], anchor), minus(line[k + 2], line[k])));
  const join = line.findIndex(
    (point, k) => 2 * (k + 2) < line.length && distance(point, anchor) < reach && turn(k) < SMOOTH,
  );
  return [anchor, ...line.slice(Math.max(join, 0))];
}

/**
 * The parts of a vortex's outermost ring that cross the fluid. Near a wall that ring is ruled by small errors, so
 * each part is led instead to the nearest of `anchors`, the points of separation, or else straight to the boundary.
 */
export function dividingLines(ring: Polyline, perimeter: Polyline[], anchors: Point[]): Polyline[] {
  const { left, right, bottom, top } = boundingBox(ring);
  const layer = WALL_LAYER * Math.min(right - left, top - bottom);
  const walls = perimeter.map((line) => simplified(line, layer / 20, layer / 20));
  const points = pointsOf(ring).slice(1);
  const isClear = points.map((point) => distance(point, nearestOn(walls, point)) > layer);
  const start = isClear.indexOf(false);
  if (start < 0) return [ring];

  const parts: Point[][] = [];
  for (let k = start + 1; k < start + points.length; k++) {
    if (!isClear[k % points.length]) continue;
    if (!isClear[(k - 1) % points.length]) parts.push([]);
    parts[parts.length - 1].push(points[k % points.length]);
  }
  const land = (part: Point[]): Point[] => {
    const near = anchors.filter((anchor) => distance(anchor, part[0]) < REACH * layer);
    const [anchor] = near.sort((a, b) => distance(a, part[0]) - distance(b, part[0]));
    return anchor ? ledFrom(anchor, part, REACH * layer) : [nearestOn(walls, part[0]), ...part];
  };
  return parts.map((part) => land(land(part.reverse()).reverse()).flat());
}
