import { BoxTree, rayToBox } from "../geometry/box-tree";
import { boundingBox } from "../geometry/box";
import { nearestFraction, pointAt } from "../geometry/curve";
import { angleBetween, between, cross, direction, distance, minus, rotate, type Point } from "../geometry/vector";
import type { Segment } from "./segments";

/** A straight line across the fluid, from one piece of the boundary to the nearest point of another. */
export interface Link {
  ends: [Segment, Segment];
  from: Point;
  to: Point;
  length: number;
}

/** Between the rays that fan out from a corner which juts into the fluid. */
const FAN = Math.PI / 24;

export const inwardNormal = ({ from, to }: Segment): Point => rotate(direction(from, to), Math.PI / 2);

/** The distance along a ray to a segment that it meets from the fluid's side. */
function rayToSegment(origin: Point, towards: Point, { from, to }: Segment): number {
  const [along, offset] = [minus(to, from), minus(from, origin)];
  const skew = cross(towards, along);
  const [reach, fraction] = [cross(offset, along) / skew, cross(offset, towards) / skew];
  return skew > 0 && reach > 0 && Math.abs(fraction - 0.5) < 0.5 + 1e-9 ? reach : Infinity;
}

/** What lies across the fluid from the ends of each segment, and round each corner that juts in. */
export function linksAcross(loops: readonly Segment[][]): Link[] {
  const tree = new BoxTree(loops.flat(), ({ from, to }) => boundingBox([...from, ...to]));
  function linkFrom(segment: Segment, fraction: number, towards: Point): Link[] {
    const from = between(segment.from, segment.to, fraction);
    const { item: hit } = tree.least(
      (box) => rayToBox(box, from, towards),
      (other) => (other === segment ? Infinity : rayToSegment(from, towards, other)),
    );
    if (!hit) return [];
    const line = { ...hit, bulge: 0 };
    const to = pointAt(line, nearestFraction(line, from));
    return [{ ends: [segment, hit], from, to, length: distance(from, to) }];
  }
  return loops.flatMap((loop) =>
    loop.flatMap((segment, k) => {
      const normal = inwardNormal(segment);
      const jut = angleBetween(normal, inwardNormal(loop[(k || loop.length) - 1]));
      const fan = Array.from({ length: Math.max(0, Math.floor(jut / FAN)) + 1 }, (_, ray) => rotate(normal, ray * FAN));
      return [...fan.flatMap((towards) => linkFrom(segment, 1e-9, towards)), ...linkFrom(segment, 1 - 1e-9, normal)];
    }),
  );
}
