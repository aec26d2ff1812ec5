import type { Curve } from "../curve";
import { loopArea } from "../shape";
import type { Piece } from "./cut";
import { OUTSIDE, reach, type RegionMap } from "./map";
import { cyclesOf, simpleLoops } from "./walks";

/** Regions that hang together. The outline runs anticlockwise, and the holes clockwise. */
export interface Part<Source> {
  regions: Set<number>;
  outline: Piece<Source>[];
  holes: Piece<Source>[][];
  /** Within the outline, the holes included. */
  area: number;
}

/** The union of the chosen regions, as connected parts, the largest first. */
export function partsOf<Source>(map: RegionMap<Source>, isChosen: (region: number) => boolean): Part<Source>[] {
  const chosen = map.regions.map((_, region) => region !== OUTSIDE && isChosen(region));
  const isInner = (side: number): boolean => chosen[map.leftOf[side ^ 1]];
  function after(side: number): number {
    let turn = map.next[side];
    while (isInner(turn)) turn = map.next[turn ^ 1];
    return turn;
  }

  const parts: Part<Source>[] = [];
  const done = new Set<number>();
  for (const start of map.regions.keys()) {
    if (!chosen[start] || done.has(start)) continue;
    const regions = reach(map, start, isInner);
    regions.forEach((region) => done.add(region));
    const border = [...regions].flatMap((region) => map.regions[region].flat()).filter((side) => !isInner(side));
    const [outer, ...inner] = cyclesOf(border, after)
      .flatMap((cycle) => simpleLoops(cycle.map((side) => map.sides[side])))
      .map((loop) => ({ loop, area: loopArea(loop) }))
      .sort((a, b) => b.area - a.area);
    if (outer) parts.push({ regions, outline: outer.loop, holes: inner.map(({ loop }) => loop), area: outer.area });
  }
  return parts.sort((a, b) => b.area - a.area);
}

/** A loop in which each run of pieces that are `alike`, being of one curve, is one edge again. */
export function rejoined<Item extends Curve>(loop: Item[], alike: (a: Item, b: Item) => boolean): Item[] {
  const first = loop.findIndex((piece, k) => !alike(loop.at(k - 1) as Item, piece));
  if (first < 0) return loop;
  const edges: Item[] = [];
  for (const piece of [...loop.slice(first), ...loop.slice(0, first)]) {
    const last = edges.at(-1);
    if (!last || !alike(last, piece)) edges.push(piece);
    else {
      const bulge = Math.tan(Math.atan(last.bulge) + Math.atan(piece.bulge));
      edges[edges.length - 1] = { ...last, to: piece.to, bulge };
    }
  }
  return edges;
}
