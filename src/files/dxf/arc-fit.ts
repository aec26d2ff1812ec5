import { distanceTo, type Curve } from "../../solver/geometry/curve";
import { angleBetween, distance, minus, type Point } from "../../solver/geometry/vector";
import { boundingBox } from "../../solver/geometry/box";

/** How far the arcs may stray from a curve, as a fraction of its size. */
export const ARC_TOLERANCE = 2e-5;
const DEEPEST = 8;
const CHECKED = [0.1, 0.25, 0.75, 0.9];

/** The chords through the middle point turn by half the angle of the arc. */
function arcThrough(from: Point, middle: Point, to: Point): Curve {
  const turn = angleBetween(minus(middle, from), minus(to, middle));
  return { from, to, bulge: Math.abs(turn) < 1e-9 ? 0 : Math.tan(turn / 2) };
}

/** Circular arcs along a curve that is smooth between the given values of its parameter. */
export function fitArcs(curve: (t: number) => Point, breaks: number[]): Curve[] {
  const spans = breaks.slice(1).map((end, k) => [breaks[k], end]);
  const box = boundingBox(spans.flatMap(([a, b]) => [a, (a + b) / 2, b].flatMap(curve)));
  const tolerance = ARC_TOLERANCE * distance([box.left, box.bottom], [box.right, box.top]);
  function fit(start: number, end: number, depth: number): Curve[] {
    const at = (fraction: number): Point => curve(start + fraction * (end - start));
    const arc = arcThrough(curve(start), at(0.5), curve(end));
    const strays = Math.abs(arc.bulge) > 1 || CHECKED.some((fraction) => distanceTo(arc, at(fraction)) > tolerance);
    if (!strays) return [arc];
    if (depth === DEEPEST) return [{ ...arc, bulge: 0 }];
    return [...fit(start, (start + end) / 2, depth + 1), ...fit((start + end) / 2, end, depth + 1)];
  }
  return spans.flatMap(([start, end]) => fit(start, end, 0));
}
