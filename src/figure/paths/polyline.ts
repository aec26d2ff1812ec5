import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";

/** x and y of each point in turn. A ring repeats its first point at the end. */
export type Polyline = number[];

export const isRing = (line: Polyline): boolean => line[0] === line.at(-2) && line[1] === line.at(-1);

export const pointsOf = (line: Polyline): Point[] =>
  Array.from({ length: line.length / 2 }, (_, i) => [line[2 * i], line[2 * i + 1]]);

export const contains = ({ left, right, bottom, top }: Box, x: number, y: number): boolean =>
  x >= left && x <= right && y >= bottom && y <= top;

/** By the number of times that a ray from the point crosses the ring. */
export function encloses(ring: Polyline, [x, y]: Point): boolean {
  let inside = false;
  for (let i = 2; i < ring.length; i += 2) {
    if (ring[i - 1] > y === ring[i + 1] > y) continue;
    const crossing = ring[i - 2] + ((y - ring[i - 1]) / (ring[i + 1] - ring[i - 1])) * (ring[i] - ring[i - 2]);
    if (x < crossing) inside = !inside;
  }
  return inside;
}

/** The image in the line y = `axis`, reversed so that it keeps its sense of rotation. */
export function reflected(line: Polyline, axis: number): Polyline {
  const image: Polyline = [];
  for (let i = line.length - 2; i >= 0; i -= 2) image.push(line[i], 2 * axis - line[i + 1]);
  return image;
}

/** Douglas and Peucker (1973): drops the points that lie within the ellipse of semi-axes dx and dy of what is left. */
export function simplified(line: Polyline, dx: number, dy: number): Polyline {
  const kept = [line[0], line[1]];
  const ends = [line.length - 2];
  for (let from = 0; ends.length > 0;) {
    const to = ends[ends.length - 1];
    const chordX = (line[to] - line[from]) / dx;
    const chordY = (line[to + 1] - line[from + 1]) / dy;
    const chord = chordX * chordX + chordY * chordY || 1;
    let farthest = -1;
    let largest = 1;
    for (let i = from + 2; i < to; i += 2) {
      const x = (line[i] - line[from]) / dx;
      const y = (line[i + 1] - line[from + 1]) / dy;
      const t = Math.max(0, Math.min(1, (x * chordX + y * chordY) / chord));
      const distance = (x - t * chordX) ** 2 + (y - t * chordY) ** 2;
      if (distance > largest) {
        farthest = i;
        largest = distance;
      }
    }
    if (farthest >= 0) ends.push(farthest);
    else {
      kept.push(line[to], line[to + 1]);
      from = ends.pop() as number;
    }
  }
  return kept;
}

/** The part of a ring where `sign` × (coordinate `k` − `limit`) is not negative. */
function halfRing(ring: Polyline, k: number, limit: number, sign: number): Polyline {
  const part: Polyline = [];
  for (let i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2) {
    const before = sign * (ring[last + k] - limit);
    const after = sign * (ring[i + k] - limit);
    if (before < 0 !== after < 0) {
      const t = before / (before - after);
      part.push(ring[last] + t * (ring[i] - ring[last]), ring[last + 1] + t * (ring[i + 1] - ring[last + 1]));
    }
    if (after >= 0) part.push(ring[i], ring[i + 1]);
  }
  return part;
}

/** Sutherland and Hodgman (1974): a ring to fill that covers the same part of the box. */
export const clippedRing = (ring: Polyline, { left, right, bottom, top }: Box): Polyline =>
  halfRing(halfRing(halfRing(halfRing(ring, 0, left, 1), 0, right, -1), 1, bottom, 1), 1, top, -1);

/** Liang and Barsky (1984): the pieces of a line that lie in the box. */
export function clippedLine(line: Polyline, box: Box): Polyline[] {
  const pieces: Polyline[] = [];
  let piece: Polyline | undefined;
  for (let i = 2; i < line.length; i += 2) {
    const x = line[i - 2];
    const y = line[i - 1];
    const dx = line[i] - x;
    const dy = line[i + 1] - y;
    let enter = 0;
    let leave = 1;
    for (let k = 0; k < 2; k++) {
      const step = k ? dy : dx;
      const low = k ? box.bottom - y : box.left - x;
      const high = k ? box.top - y : box.right - x;
      if (step === 0 && (low > 0 || high < 0)) leave = -1;
      if (step === 0) continue;
      enter = Math.max(enter, (step > 0 ? low : high) / step);
      leave = Math.min(leave, (step > 0 ? high : low) / step);
    }
    if (enter <= leave) {
      if (!piece) pieces.push((piece = [x + enter * dx, y + enter * dy]));
      piece.push(x + leave * dx, y + leave * dy);
    }
    if (!(enter <= leave && leave === 1)) piece = undefined;
  }
  return pieces;
}

/** A running mean over `reach` points each way. A ring stays closed, and a line keeps its ends. */
function blurred(line: Polyline, reach: number): Polyline {
  const last = line.length / 2 - 1;
  const wraps = isRing(line);
  return line.map((_, i) => {
    const [point, k] = [i >> 1, i % 2];
    const span = Math.min(reach, wraps ? Math.floor(last / 24) : Math.min(point, last - point));
    let sum = 0;
    for (let j = point - span; j <= point + span; j++) sum += line[2 * (wraps ? (j + last) % last : j) + k];
    return sum / (2 * span + 1);
  });
}

/** Without its wiggles of about `reach` points. What the blur takes from a long bend is put back. */
export function smoothed(line: Polyline, reach: number): Polyline {
  const twice = (each: Polyline): Polyline => blurred(blurred(each, reach), reach);
  const smooth = twice(line);
  return twice(smooth).map((value, i) => 2 * smooth[i] - value);
}
