import { pointAt } from "../../solver/geometry/curve";
import { loopArea, shapeBox } from "../../solver/geometry/shape";
import { minus, type Point } from "../../solver/geometry/vector";
import type { Box } from "../../solver/geometry/box";
import type { Stroke } from "./strokes";

export type Loop = Stroke[];

export const loopBox = (loop: Loop): Box =>
  shapeBox({ loops: [loop.map((stroke, index) => ({ ...stroke, boundary: "", index }))] });

const reversed = (stroke: Stroke): Stroke => ({ ...stroke, from: stroke.to, to: stroke.from, bulge: 0 - stroke.bulge });

/** Taken a little way along, to tell apart an arc and its tangent. */
function heading(stroke: Stroke): number {
  const [x, y] = minus(pointAt(stroke, 1e-3), stroke.from);
  return Math.atan2(y, x);
}

/**
 * The walks round each face of the drawing, with the face on the right, so that the outside of a connected figure
 * is the one that runs anticlockwise. Stroke k is walked forwards as side 2k and backwards as side 2k + 1.
 */
function facesOf(strokes: Stroke[]): { sides: Stroke[]; faces: number[][] } {
  const sides = strokes.flatMap((stroke) => [stroke, reversed(stroke)]);
  const headings = sides.map(heading);
  const leaving = new Map<Point, number[]>(sides.map(({ from }) => [from, []]));
  sides.forEach(({ from }, side) => leaving.get(from)?.push(side));
  const next = new Int32Array(sides.length);
  for (const fan of leaving.values())
    fan.sort((a, b) => headings[a] - headings[b]).forEach((side, k) => (next[side ^ 1] = fan[(k + 1) % fan.length]));

  const faces: number[][] = [];
  const walked = new Uint8Array(sides.length);
  for (let start = 0; start < sides.length; start++) {
    const face: number[] = [];
    for (let side = start; !walked[side]; side = next[side]) {
      walked[side] = 1;
      face.push(side);
    }
    if (face.length > 0) faces.push(face);
  }
  return { sides, faces };
}

/** Cuts a walk wherever it comes back to a point, as where two figures touch. */
function simpleLoops(walk: Stroke[]): Loop[] {
  const [loops, path, places]: [Loop[], Stroke[], Map<Point, number>] = [[], [], new Map()];
  for (const stroke of walk) {
    places.set(stroke.from, path.push(stroke) - 1);
    const start = places.get(stroke.to);
    if (start === undefined) continue;
    const loop = path.splice(start);
    for (const { from } of loop) places.delete(from);
    loops.push(loop);
  }
  return loops;
}

/** The anticlockwise rim of every closed figure. Loose strokes, and those that only divide a figure, are in none. */
export function closedLoops(strokes: Stroke[]): Loop[] {
  // A stroke with the same face on both sides bounds nothing.
  const faceOf = new Int32Array(2 * strokes.length);
  facesOf(strokes).faces.forEach((face, k) => face.forEach((side) => (faceOf[side] = k)));
  const { sides, faces } = facesOf(strokes.filter((_, k) => faceOf[2 * k] !== faceOf[2 * k + 1]));
  return faces
    .map((face) => face.map((side) => sides[side]))
    .filter((walk) => loopArea(walk) > 0)
    .flatMap(simpleLoops);
}
