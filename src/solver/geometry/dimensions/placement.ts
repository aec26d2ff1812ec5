// Where the dimensions of an outline are drawn, on the canvas and in a figure alike.
import { boundingBox, type Box } from "../box";
import { centreOf, pointAt, tangentAt, type Curve } from "../curve";
import { cutEdgesOf, outlinesOf } from "../shape";
import type { Dimension } from "../templates/template";
import { advance, angleBetween, direction, distance, dot, leftOf, minus, rotate, type Point } from "../vector";
import type { OutlineDimension } from "./dimension";
import type { Dimensioning } from "./dimensioning";
import { sideAt } from "./skeleton";

export interface Placement {
  /**
   * A length lies between `from` and `to`, measured square to `side`. A radius is a leader that comes from `side` and
   * ends at `to`. An angle has its apex at `from`, and opens from the direction `side` to the point `to`.
   */
  kind: "length" | "radius" | "angle";
  from: Point;
  to: Point;
  side: Point;
  /** How many lines out it stands. At 0 it crosses the fluid. */
  tier: number;
}

const opposite = ([x, y]: Point): Point => [0 - x, 0 - y];

function leader(curve: Curve, side: Point): Placement {
  return { kind: "radius", from: curve.bulge ? centreOf(curve) : curve.from, to: pointAt(curve, 0.5), side, tier: 1 };
}

function placementOf({ geometry, skeleton }: Dimensioning, dimension: OutlineDimension): Placement {
  const { kind, place, start, end, along, across, value } = dimension;
  const [from, to] = [skeleton.nodes[start].at, skeleton.nodes[end].at];
  if (kind === "radius") {
    const side: Point = [Math.SQRT1_2, Math.SQRT1_2];
    return { kind, from, to: advance(from, side, value), side, tier: 1 };
  }
  if (kind === "offset") {
    const box = boundingBox(skeleton.nodes.slice(1).flatMap(({ at }) => at));
    const side = leftOf(along);
    const middle: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
    const isBeyond = dot(side, minus(from, middle)) + dot(side, minus(to, middle)) > 0;
    return { kind: "length", from, to, side: isBeyond ? side : opposite(side), tier: 1 };
  }
  const edge = sideAt(skeleton, place)!;
  const outwards = opposite(edge.inwards);
  if (kind === "arc") return leader(edge, outwards);
  if (kind === "fillet" || kind === "chamfer") {
    const cut = cutEdgesOf(outlinesOf(geometry)[place.loop]).find(({ cut, index }) => cut && index === place.index);
    if (!cut) return { kind: "radius", from, to: from, side: outwards, tier: 1 };
    return leader(cut, advance([0, 0], leftOf(tangentAt(cut, 0.5)), Math.sign(dot(leftOf(edge.along), outwards))));
  }
  if (kind === "angle") {
    const [low, high] = Math.abs(from[1]) <= Math.abs(to[1]) ? [from, to] : [to, from];
    return { kind, from: low, to: high, side: [Math.sign(high[0] - low[0] || edge.inwards[0]), 0], tier: 1 };
  }
  if (across) {
    const side = leftOf(direction(...across));
    return { kind: "length", from: across[0], to: across[1], side: side[0] < 0 ? opposite(side) : side, tier: 0 };
  }
  return { kind: "length", from, to, side: kind === "run" ? [0, Math.sign(outwards[1])] : outwards, tier: 1 };
}

/** @param box of the template's whole shape. */
export function templatePlacement({ kind, from, to, side }: Dimension, box: Box): Placement {
  const crossesFluid = kind === "length" && side[0] !== 0 && from[0] > box.left && from[0] < box.right;
  return { kind, from, to, side, tier: crossesFluid ? 0 : 1 };
}

/** The line of a dimension, at a distance from what it measures. An angle's is an arc of that radius. */
export function dimensionLine({ kind, from, to, side }: Omit<Placement, "tier">, standOff: number): Point[] {
  if (kind === "radius") return [advance(to, side, standOff), to];
  if (kind === "length") {
    const level = Math.max(dot(side, from), dot(side, to)) + standOff;
    return [from, to].map((end) => advance(end, side, level - dot(side, end)));
  }
  const opening = angleBetween(side, minus(to, from));
  const radius = Math.min(standOff, 0.9 * distance(from, to));
  return Array.from({ length: 13 }, (_, k) => advance(from, rotate(side, (opening * k) / 12), radius));
}

/** Two lines at one level, whose spans overlap. */
function clash(a: Placement, b: Placement): boolean {
  if (a.kind !== "length" || b.kind !== "length" || a.tier !== b.tier || dot(a.side, b.side) < 0.999) return false;
  const ends = ({ from, to }: Placement, along: Point): number[] => [dot(along, from), dot(along, to)];
  const [[p, q], [r, s]] = [a, b].map((one) => ends(one, leftOf(a.side)).sort((m, n) => m - n));
  const rise = Math.abs(Math.max(...ends(a, a.side)) - Math.max(...ends(b, a.side)));
  const shorter = Math.min(q - p, s - r);
  return a.tier > 0 && Math.min(q, s) - Math.max(p, r) > 1e-6 * shorter && rise < 0.05 * shorter;
}

/** The shorter of two lengths that would overlap stands nearer to the shape. */
export function placementsOf(dimensioning: Dimensioning, dimensions: readonly OutlineDimension[]): Placement[] {
  const placements = dimensions.map((dimension) => placementOf(dimensioning, dimension));
  const order = [...dimensions.keys()].sort((a, b) => dimensions[a].value - dimensions[b].value);
  for (const [count, k] of order.entries())
    while (order.slice(0, count).some((other) => clash(placements[k], placements[other]))) placements[k].tier++;
  return placements;
}
