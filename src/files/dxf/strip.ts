import { lengthOf, pointAt, tangentAt, type Curve } from "../../solver/geometry/curve";
import { reversed } from "../../solver/geometry/regions/walks";
import { advance, angleBetween, cross, distance, minus, samePoint, type Point } from "../../solver/geometry/vector";
import { fitArcs } from "./arc-fit";

/** A corner that turns further is cut off, as its mitre would be a long spike. */
const SHARPEST_MITRE = (5 * Math.PI) / 6;

/** A segment of a polyline, with its width at the start and at the end. */
export interface Segment extends Curve {
  widths: [number, number];
}

const line = (from: Point, to: Point): Curve => ({ from, to, bulge: 0 });

function rightSide(segment: Segment): Curve[] {
  const [start, end] = segment.widths;
  function at(t: number): Point {
    const [x, y] = tangentAt(segment, t);
    return advance(pointAt(segment, t), [y, -x], (start + t * (end - start)) / 2);
  }
  if (segment.bulge !== 0 && start !== end) return fitArcs(at, [0, 0.5, 1]);
  return [{ from: at(0), to: at(1), bulge: segment.bulge }];
}

/** Where the tangent at the end of one curve meets that at the start of the next. */
function mitreOf(before: Curve, after: Curve): Point {
  const [a, b] = [tangentAt(before, 1), tangentAt(after, 0)];
  return advance(before.to, a, cross(minus(after.from, before.to), b) / cross(a, b));
}

/** The lines that join the right sides of two segments. Straight sides are themselves moved to meet, if they can. */
function join(segment: Segment, next: Segment, before: Curve, after: Curve): Curve[] {
  const turn = angleBetween(tangentAt(segment, 1), tangentAt(next, 0));
  if (Math.abs(turn) < 1e-6) return [line(before.to, after.from)];
  const width = segment.widths[1];
  const mitre = mitreOf(before, after);
  const reach = distance(mitre, before.to);
  const isMitred = width === next.widths[0] && Math.abs(turn) < SHARPEST_MITRE && reach < 2 * width;
  const fits = turn > 0 || reach < Math.min(lengthOf(segment), lengthOf(next)) / 2;
  if (isMitred && fits && before.bulge === 0 && after.bulge === 0) {
    before.to = after.from = mitre;
    return [];
  }
  // Inside a bend the sides cross. Going by the vertex keeps that overlap within the strip.
  const via = turn < 0 ? segment.to : isMitred ? mitre : before.to;
  return [line(before.to, via), line(via, after.from)];
}

function rightEdge(segments: Segment[], closed: boolean): Curve[] {
  const sides = segments.map(rightSide);
  return sides.flatMap((side, k) => {
    const next = (k + 1) % sides.length;
    if (next === 0 && !closed) return side;
    return [...side, ...join(segments[k], segments[next], side[side.length - 1], sides[next][0])];
  });
}

/** The closed path that winds round all that a wide polyline covers: out along its right side, and back along its left. */
export function stripCurves(segments: Segment[]): Curve[] {
  const closed = samePoint(segments[0].from, segments[segments.length - 1].to);
  const backwards = segments.map((segment): Segment => ({
    ...reversed(segment),
    widths: [segment.widths[1], segment.widths[0]],
  }));
  const [out, back] = [segments, backwards.reverse()].map((path) => rightEdge(path, closed));
  if (closed) return [...out, ...back];
  return [...out, line(out[out.length - 1].to, back[0].from), ...back, line(back[back.length - 1].to, out[0].from)];
}
