import { roundStep } from "../../../figure/frame/ticks";
import { formCorner } from "../../../solver/geometry/corners";
import { lengthOf, pointAt, radiusOf, sweepOf, tangentAt } from "../../../solver/geometry/curve";
import { tidy } from "../../../solver/geometry/dimensions/formulas";
import * as editing from "../../../solver/geometry/editing";
import type { Cut, OutlineGeometry, Place } from "../../../solver/geometry/outline";
import { cornersOf, cutEdgesOf, outlinesOf } from "../../../solver/geometry/shape";
import { advance, direction, distance, dot, minus, type Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import { partAt, partUnder } from "../selection";
import { snappedLength } from "./snap";
import type { Edit, Tool } from "./tool";

/** The size wanted, or else the largest that fits. */
const fitting = (geometry: OutlineGeometry, { loop, index }: Place, cut: Cut, wanted: number): number =>
  wanted > 0 ? cornersOf(editing.verticesOf(geometry, loop)).largest(index, cut, wanted) : 0;

function cutTo(geometry: OutlineGeometry, corner: Place, cut: Cut, wanted: number, at: Point): Edit {
  const size = fitting(geometry, corner, cut, wanted);
  return {
    geometry: editing.withCut(geometry, corner, cut, size),
    selection: partAt("vertex", corner),
    reading: size > 0 ? { symbol: cut === "fillet" ? "R" : "C", value: size, at } : undefined,
  };
}

/** A click cuts a modest piece off. In a drag, the pointer's distance from the corner is the size. */
export const cornerTool =
  (cut: Cut): Tool =>
  (geometry, pointer) => {
    const corner = geometry && partUnder(geometry, { ...pointer, reach: 2 * pointer.reach });
    if (!geometry || corner?.is !== "vertex" || !editing.isCorner(geometry, corner)) return;
    const [before, after] = editing.edgesAround(geometry, corner);
    return {
      cursor: "pointer",
      click() {
        const room = fitting(geometry, corner, cut, Math.min(lengthOf(before), lengthOf(after)));
        return room > 0 ? cutTo(geometry, corner, cut, roundStep(room / 5), pointer.at) : undefined;
      },
      drag: (to) => cutTo(geometry, corner, cut, snappedLength(distance(to.at, after.from), to, 2), to.at),
    };
  };

/** Holds a fillet or a chamfer by its middle, whose distance from the sharp corner is in proportion to its size. */
export function cutGrip(geometry: OutlineGeometry, corner: Place, cut: Cut, start: Pointer): Grip<Edit> {
  const vertices = editing.verticesOf(geometry, corner.loop);
  const { at: sharp, [cut]: size = 0 } = vertices[corner.index];
  const middle = pointAt(
    cutEdgesOf(vertices).find((edge) => edge.cut && edge.index === corner.index)!,
    0.5,
  );
  return {
    cursor: "pointer",
    press: { selection: partAt("vertex", corner) },
    drag(to) {
      const growth = dot(minus(to.at, start.at), direction(sharp, middle)) / distance(sharp, middle);
      return cutTo(geometry, corner, cut, snappedLength(size * (1 + growth), to, 2), to.at);
    },
  };
}

/** An arc that is tangent to two straight edges, as in an imported drawing, made the fillet of their corner. */
export function asFillet(geometry: OutlineGeometry, place: Place): Edit | undefined {
  const vertices = editing.verticesOf(geometry, place.loop);
  const next = { loop: place.loop, index: (place.index + 1) % vertices.length };
  const [[before, arc], [, after]] = [place, next].map((end) => editing.edgesAround(geometry, end));
  const sweep = Math.abs(sweepOf(arc));
  if (formCorner(before, arc) || formCorner(arc, after) || before.bulge || after.bulge) return;
  if (sweep === 0 || sweep > 0.99 * Math.PI) return;
  const setback = distance(arc.from, arc.to) / (2 * Math.cos(sweep / 2));
  // Each coordinate is taken from the edge along which it changes less, so that a level edge stays exactly level.
  const [leaving, joining] = [tangentAt(before, 1), tangentAt(after, 0)];
  const [ahead, behind] = [advance(arc.from, leaving, setback), advance(arc.to, joining, -setback)];
  const at = [0, 1].map((k) => (Math.abs(leaving[k]) < Math.abs(joining[k]) ? ahead : behind)[k]) as Point;
  const rounded = { ...vertices[next.index], at, fillet: tidy(radiusOf(arc)) };
  return {
    geometry: editing.withLoop(geometry, place.loop, vertices.with(next.index, rounded).toSpliced(place.index, 1)),
    selection: partAt("vertex", { loop: place.loop, index: next.index === 0 ? 0 : place.index }),
  };
}

/** The same for every such arc. Undefined if there is none. */
export function withArcsAsFillets(geometry: OutlineGeometry): OutlineGeometry | undefined {
  const arcs = outlinesOf(geometry).flatMap((outline, loop) =>
    outline.flatMap(({ bulge }, index) => (bulge ? [{ loop, index }] : [])),
  );
  const rounded = arcs.reduceRight(
    (rest, place) => (asFillet(rest, place)?.geometry as OutlineGeometry | undefined) ?? rest,
    geometry,
  );
  return rounded === geometry ? undefined : rounded;
}
