import { BoxTree, rayToBox } from "../../geometry/box-tree";
import { boxOf, lengthOf, pointAt, sweepOf, tangentAt } from "../../geometry/curve";
import { rayToCurve } from "../../geometry/intersection";
import { areJoined, extentOf, shapeBox, toleranceOf, type Edge, type Shape } from "../../geometry/shape";
import { advance, type Point } from "../../geometry/vector";

/** The width of the passage seen from a point of an edge, in a direction. */
export type Gauge = (edge: Edge, from: Point, towards: Point) => number;

/** Beyond a boundary that is not a wall, the passage is taken to go on as its mirror image. */
export function gaugeOf(shape: Shape, isWall: (boundary: string) => boolean): Gauge {
  const tree = new BoxTree(shape.loops.flat(), boxOf);
  const [tolerance, extent] = [toleranceOf(shape) / 2, extentOf(shapeBox(shape))];
  return (edge, from, towards) => {
    const ray = { from, to: advance(from, towards, 1.5 * extent), bulge: 0 };
    const { cost, item: hit = edge } = tree.least(
      (box) => rayToBox(box, from, towards),
      (other) => rayToCurve(ray, other, tolerance),
      1.5 * extent,
    );
    // The tip of a wedge is not a gap: little flows there.
    const width = areJoined(edge, hit) ? Math.max(cost, 0.3 * Math.min(lengthOf(edge), lengthOf(hit))) : cost;
    return width * (isWall(edge.boundary) ? 1 : 2) * (isWall(hit.boundary) ? 1 : 2);
  };
}

/** A nearly straight part of an edge, opposite which the passage has nearly one width. */
export interface Stretch {
  from: Point;
  to: Point;
  width: number;
}

export function stretchesOf(edge: Edge, gauge: Gauge): Stretch[] {
  function widthAt(t: number): number {
    const [tx, ty] = tangentAt(edge, t);
    return gauge(edge, pointAt(edge, t), [-ty, tx]);
  }
  function divide(start: number, end: number, first: number, last: number, depth: number): Stretch[] {
    const middle = (start + end) / 2;
    const centre = widthAt(middle);
    const width = Math.min(first, centre, last);
    const uneven = Math.max(first, centre, last) > 1.25 * width && (end - start) * lengthOf(edge) > width / 2;
    if (depth < 24 && (uneven || (end - start) * Math.abs(sweepOf(edge)) > 0.3))
      return [...divide(start, middle, first, centre, depth + 1), ...divide(middle, end, centre, last, depth + 1)];
    return [{ from: pointAt(edge, start), to: pointAt(edge, end), width }];
  }
  return divide(0, 1, widthAt(1e-4), widthAt(1 - 1e-4), 0);
}
