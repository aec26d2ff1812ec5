import { OUTSIDE, type RegionMap } from "./map";

/** A closed shape, known by its identity. A point is inside if the shape winds round it an odd number of times, or at all. */
export interface Fill {
  rule: "even-odd" | "nonzero";
}

const isInside = ({ rule }: Fill, winding: number): number =>
  Number((rule === "nonzero" ? winding : winding % 2) !== 0);

/**
 * How many shapes cover each region. A tour from the outside visits every region once, and keeps count of each shape's
 * windings as it crosses the shape's curves on the way in and on the way back.
 */
export function coverOf<Source>(map: RegionMap<Source>, fillOf: (curve: Source) => Fill | undefined): Int32Array {
  const cover = new Int32Array(map.regions.length).fill(-1);
  const windings = new Map<Fill, number>();
  let count = 0;
  function crossToLeftOf(side: number): void {
    for (const { curve, forward } of map.pieces[side >> 1].sources) {
      const fill = fillOf(curve);
      if (!fill) continue;
      const before = windings.get(fill) ?? 0;
      const after = before + (forward === (side % 2 === 0) ? 1 : -1);
      windings.set(fill, after);
      count += isInside(fill, after) - isInside(fill, before);
    }
  }

  cover[OUTSIDE] = 0;
  const tour: { untried: number[]; back?: number }[] = [{ untried: map.regions[OUTSIDE].flat() }];
  for (let stop = tour.at(-1); stop; stop = tour.at(-1)) {
    const side = stop.untried.pop();
    if (side === undefined) {
      if (stop.back !== undefined) crossToLeftOf(stop.back);
      tour.pop();
    } else if (cover[map.leftOf[side ^ 1]] < 0) {
      const region = map.leftOf[side ^ 1];
      crossToLeftOf(side ^ 1);
      cover[region] = count;
      tour.push({ untried: map.regions[region].flat(), back: side });
    }
  }
  return cover;
}
