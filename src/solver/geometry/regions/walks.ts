// Curve k has two sides: 2k runs forwards and 2k + 1 backwards. So `side ^ 1` is the other, and `side >> 1` the curve.
import { curvatureOf, tangentAt, type Curve } from "../curve";
import { distance, rotate, type Point } from "../vector";

export const reversed = <Item extends Curve>(curve: Item): Item => ({
  ...curve,
  from: curve.to,
  to: curve.from,
  bulge: 0 - curve.bulge,
});

export interface Walks<Item> {
  sides: Item[];
  /** The side that follows each, round what lies on its left. */
  next: Int32Array;
  /** The closed walks along `next`: anticlockwise round a region, and clockwise round a whole figure. */
  walks: number[][];
}

/** The bearing of the point that is `reach` from the start. It tells an arc from its tangent. */
function bearing(curve: Curve, reach: number): number {
  const [x, y] = rotate(tangentAt(curve, 0), Math.asin((curvatureOf(curve) * reach) / 2));
  return Math.atan2(y, x);
}

/** Walks round curves that join only where their ends are the very same `Point`. */
export function walksOf<Item extends Curve>(curves: readonly Item[]): Walks<Item> {
  const sides = curves.flatMap((curve) => [curve, reversed(curve)]);
  const fans = new Map<Point, number[]>();
  sides.forEach(({ from }, side) => fans.get(from)?.push(side) ?? fans.set(from, [side]));
  const next = new Int32Array(sides.length);
  const bearings = new Float64Array(sides.length);
  for (const fan of fans.values()) {
    if (fan.length > 2) {
      const shortest = fan.reduce(
        (least, side) => Math.min(least, distance(sides[side].from, sides[side].to)),
        Infinity,
      );
      for (const side of fan) bearings[side] = bearing(sides[side], shortest / 2);
      fan.sort((a, b) => bearings[b] - bearings[a]);
    }
    fan.forEach((side, k) => (next[side ^ 1] = fan[(k + 1) % fan.length]));
  }
  return { sides, next, walks: cyclesOf(sides.keys(), (side) => next[side]) };
}

/** The closed walks from each of `starts` that no earlier walk has passed. */
export function cyclesOf(starts: Iterable<number>, after: (side: number) => number): number[][] {
  const cycles: number[][] = [];
  const walked = new Set<number>();
  for (const start of starts) {
    const cycle: number[] = [];
    for (let side = start; !walked.has(side); side = after(side)) {
      walked.add(side);
      cycle.push(side);
    }
    if (cycle.length > 0) cycles.push(cycle);
  }
  return cycles;
}

/** Cuts a walk wherever it comes back to a point, as where two figures touch. */
export function simpleLoops<Item extends Curve>(walk: Item[]): Item[][] {
  const [loops, path, places]: [Item[][], Item[], Map<Point, number>] = [[], [], new Map()];
  for (const curve of walk) {
    places.set(curve.from, path.push(curve) - 1);
    const start = places.get(curve.to);
    if (start === undefined) continue;
    const loop = path.splice(start);
    for (const { from } of loop) places.delete(from);
    loops.push(loop);
  }
  return loops;
}
