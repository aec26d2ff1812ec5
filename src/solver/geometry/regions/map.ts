import { boundingBox, type Box } from "../box";
import { BoxTree, rayToBox } from "../box-tree";
import { boxOf, centreOf, nearestFraction, tangentAt, type Curve } from "../curve";
import { rayToCurve } from "../intersection";
import { extentOf, loopArea } from "../shape";
import { advance, cross, rotate, type Point } from "../vector";
import { cutCurves, type Piece } from "./cut";
import { walksOf } from "./walks";

/** The region that surrounds everything. */
export const OUTSIDE = 0;
/** Leftwards, at a slope that no drawing has, so that a ray passes through no vertex. */
const RAY = rotate([-1, 0], 0.0123456789);

/** The regions into which curves cut the plane. Sides are numbered as in `walks.ts`. */
export interface RegionMap<Source> {
  pieces: Piece<Source>[];
  /** Each piece forwards and then backwards. */
  sides: Piece<Source>[];
  next: Int32Array;
  /** The region on the left of each side. */
  leftOf: Int32Array;
  /** The walks round each region: its outline, and then each figure that stands in it. */
  regions: number[][][];
  /** The figure of each piece. Pieces that are joined have the same number. */
  figureOf: Int32Array;
  /** The region round a point. */
  regionAt(point: Point): number;
}

/** The walks of each connected figure. */
function figuresOf(walks: number[][], sideCount: number): number[][][] {
  const walkOf = new Int32Array(sideCount);
  walks.forEach((walk, k) => walk.forEach((side) => (walkOf[side] = k)));
  const seen = new Uint8Array(walks.length);
  return walks.flatMap((first, k) => {
    if (seen[k]++) return [];
    const figure = [first];
    for (const walk of figure)
      for (const side of walk) {
        const other = walkOf[side ^ 1];
        if (!seen[other]) figure.push(walks[other]);
        seen[other] = 1;
      }
    return [figure];
  });
}

function leftmostPoint(curve: Curve, { left }: Box): Point {
  return [curve.from, curve.to].find(([x]) => x === left) ?? [left, centreOf(curve)[1]];
}

/** Finds the first side that a ray from a point meets, taken in the direction that has the point on its left. */
function sideFinder(pieces: Curve[], boxes: Box[], slack: number): (point: Point) => number | undefined {
  const tree = new BoxTree([...pieces.keys()], (k) => boxes[k]);
  const all = boundingBox(boxes.flatMap(({ left, right, bottom, top }) => [left, bottom, right, top]));
  return (from) => {
    if (from[0] > all.right) return undefined;
    const ray = { from, to: advance(from, RAY, 2 * extentOf(all)), bulge: 0 };
    const { cost, item } = tree.least(
      (box) => rayToBox(box, from, RAY),
      (k) => rayToCurve(ray, pieces[k], slack),
    );
    if (item === undefined) return undefined;
    const tangent = tangentAt(pieces[item], nearestFraction(pieces[item], advance(from, RAY, cost)));
    return 2 * item + Number(cross(tangent, RAY) > 0);
  };
}

/** Cuts curves where they cross or touch, and finds the regions between them. Points within the tolerance are one. */
export function regionMap<Source extends Curve>(curves: readonly Source[], tolerance: number): RegionMap<Source> {
  const pieces = cutCurves(curves, tolerance);
  const { sides, next, walks } = walksOf(pieces);
  const boxes = pieces.map(boxOf);
  const [leftOf, figureOf] = [new Int32Array(sides.length), new Int32Array(pieces.length)];
  const regions: number[][][] = [[]];
  function assign(walk: number[], region: number): void {
    (regions[region] ??= []).push(walk);
    for (const side of walk) leftOf[side] = region;
  }

  // One walk of each figure goes round its outside, and has the least area. Each of the others bounds a region.
  const outsides = figuresOf(walks, sides.length).map((figure, number) => {
    const areas = figure.map((walk) => loopArea(walk.map((side) => sides[side])));
    const outside = figure[areas.reduce((least, area, k) => (area < areas[least] ? k : least), 0)];
    for (const walk of figure) {
      if (walk !== outside) assign(walk, regions.length);
      for (const side of walk) figureOf[side >> 1] = number;
    }
    const first = outside.reduce((a, b) => (boxes[b >> 1].left < boxes[a >> 1].left ? b : a)) >> 1;
    return { walk: outside, start: leftmostPoint(pieces[first], boxes[first]) };
  });

  // From left to right, so that a ray meets only figures whose surroundings are known.
  const sideFacing = sideFinder(pieces, boxes, tolerance / 100);
  function regionAt(point: Point): number {
    const side = sideFacing(point);
    return side === undefined ? OUTSIDE : leftOf[side];
  }
  for (const { walk, start } of outsides.sort((a, b) => a.start[0] - b.start[0])) assign(walk, regionAt(start));
  return { pieces, sides, next, leftOf, regions, figureOf, regionAt };
}

/** The regions that can be reached from one by crossing only the sides that are open. */
export function reach(map: RegionMap<unknown>, start: number, isOpen: (side: number) => boolean): Set<number> {
  const found = new Set([start]);
  for (const region of found)
    for (const walk of map.regions[region]) for (const side of walk) if (isOpen(side)) found.add(map.leftOf[side ^ 1]);
  return found;
}
