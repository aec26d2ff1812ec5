// What can be measured on an outline.
import { lengthOf, pointAt, radiusOf } from "../curve";
import { CUTS } from "../corners";
import { rayToCurve } from "../intersection";
import type { Place } from "../outline";
import { advance, cross, distance, dot, minus, type Point } from "../vector";
import { isSlanted, ORIGIN, sideAt, type Side, type Skeleton } from "./skeleton";
import { sizeOf } from "./written";

/**
 * - `length`, `run` (its extent along x), `angle` (from the x axis, in degrees) and `arc` (its radius) belong to an edge.
 * - `gap` is from an edge across the fluid to a parallel one, and `offset` between any two points along x or y.
 * - `fillet`, `chamfer` and `radius` are fields of a vertex or a circle.
 */
export type DimensionKind = "length" | "run" | "angle" | "arc" | "gap" | "offset" | "fillet" | "chamfer" | "radius";

export interface OutlineDimension {
  kind: DimensionKind;
  /** The edge or vertex to which it belongs. */
  place: Place;
  /** It is measured from one node to another, along a unit vector. */
  start: number;
  end: number;
  along: Point;
  value: number;
  /** Where a gap crosses the fluid. */
  across?: [Point, Point];
  /** The parameter that it equals, whatever the values of the parameters. */
  parameter?: string;
}

type Unmeasured = Omit<OutlineDimension, "value">;

export const DIMENSION_TITLES: Record<DimensionKind, string> = {
  length: "Length",
  run: "Length along x",
  angle: "Angle",
  arc: "Radius",
  gap: "Gap",
  offset: "Distance",
  fillet: "Fillet radius",
  chamfer: "Chamfer",
  radius: "Radius",
};

export const DIMENSION_SYMBOLS: Partial<Record<DimensionKind, string>> = {
  fillet: "R",
  arc: "R",
  radius: "R",
  chamfer: "C",
};

export const isField = (kind: DimensionKind): kind is "fillet" | "chamfer" | "radius" =>
  kind === "fillet" || kind === "chamfer" || kind === "radius";

/** The same for one dimension before and after it is changed. */
export const keyOf = ({ kind, start, end, along }: Unmeasured): string =>
  [kind, start, end, kind === "offset" ? Math.abs(along[0]) : ""].join(" ");

/** Its value on this skeleton, or on another with the same nodes. */
export function measure({ kind, start, end, along }: Unmeasured, { nodes }: Skeleton): number {
  const { at: from, holder } = nodes[start];
  const [dx, dy] = minus(nodes[end].at, from);
  if (isField(kind)) return sizeOf(holder!, kind);
  if (kind === "arc") return radiusOf({ from, to: nodes[end].at, bulge: sizeOf(holder!, "bulge") });
  if (kind === "angle") return (Math.atan2(Math.abs(dy), Math.abs(dx)) * 180) / Math.PI;
  return kind === "length" ? Math.hypot(dx, dy) : dot(along, [dx, dy]);
}

const measured = (dimension: Unmeasured, skeleton: Skeleton): OutlineDimension => ({
  ...dimension,
  value: measure(dimension, skeleton),
});

export function edgeDimension(kind: DimensionKind, side: Side, skeleton: Skeleton): OutlineDimension {
  const { loop, index, start, end } = side;
  const along: Point = kind === "run" ? [Math.sign(side.along[0]), 0] : side.along;
  return measured({ kind, place: { loop, index }, start, end, along }, skeleton);
}

/** From the middle of a straight edge to the first thing across the fluid, if that is parallel to it. */
export function gapOf(side: Side, skeleton: Skeleton): OutlineDimension | undefined {
  if (side.bulge !== 0) return;
  const middle = pointAt(side, 0.5);
  const reach = 2 * Math.max(...skeleton.nodes.slice(1).map(({ at }) => distance(at, middle)));
  const ray = { from: middle, to: advance(middle, side.inwards, reach), bulge: 0 };
  const others = skeleton.sides.filter((other) => other !== side && lengthOf(other) > 0);
  const lengths = others.map((other) => rayToCurve(ray, other, 1e-9 * reach));
  const least = Math.min(...lengths);
  const facing = others.find(
    (other, k) => lengths[k] <= least * (1 + 1e-9) && !other.bulge && Math.abs(cross(other.along, side.along)) < 1e-9,
  );
  if (!facing || least === Infinity) return;
  const across: [Point, Point] = [middle, advance(middle, side.inwards, least)];
  const place = { loop: side.loop, index: side.index };
  return measured({ kind: "gap", place, start: side.start, end: facing.start, along: side.inwards, across }, skeleton);
}

/** Along x (axis 0) or y (axis 1). It belongs to the node at its end. */
export function offsetOf(start: number, end: number, axis: number, skeleton: Skeleton): OutlineDimension {
  const { loop, index, at } = skeleton.nodes[end];
  const along = [0, 0].with(axis, at[axis] < skeleton.nodes[start].at[axis] ? -1 : 1) as Point;
  return measured({ kind: "offset", place: { loop, index }, start, end, along }, skeleton);
}

/** The node of the outline whose x or y is nearest to a node's. */
export function nearestNode({ nodes }: Skeleton, node: number, axis: number): number {
  const { at } = nodes[node];
  const apart = (k: number): number => Math.abs(nodes[k].at[axis] - at[axis]) + 1e-9 * distance(nodes[k].at, at);
  const outline = [...nodes.keys()].filter((k) => k !== ORIGIN && nodes[k].loop === 0);
  return outline.reduce((best, other) => (apart(other) < apart(best) ? other : best));
}

/** The fillet, the chamfer or the radius that a node has. */
export function fieldsOf(node: number, skeleton: Skeleton): OutlineDimension[] {
  const { loop, index, holder } = skeleton.nodes[node];
  return [...CUTS, "radius" as const]
    .filter((kind) => holder && (sizeOf(holder, kind) > 0 || holder.written?.[kind]))
    .map((kind) => measured({ kind, place: { loop, index }, start: node, end: node, along: [1, 0] }, skeleton));
}

/** Where a hole is: how far its first node lies from the outline's nearest, along x and y. */
export const positionOfHole = (node: number, skeleton: Skeleton): OutlineDimension[] =>
  [0, 1].map((axis) => offsetOf(nearestNode(skeleton, node, axis), node, axis, skeleton));

export function dimensionsOfEdge(place: Place, skeleton: Skeleton): OutlineDimension[] {
  const side = sideAt(skeleton, place);
  if (!side || lengthOf(side) === 0) return [];
  if (side.bulge !== 0) return [edgeDimension("arc", side, skeleton)];
  const kinds: DimensionKind[] = isSlanted(side)
    ? ["length", "run", "angle"]
    : side.along[1]
      ? ["length", "angle"]
      : ["length"];
  return [...kinds.map((kind) => edgeDimension(kind, side, skeleton)), gapOf(side, skeleton) ?? []].flat();
}
