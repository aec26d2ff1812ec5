import { InputError } from "../../errors";
import { BoxTree } from "../box-tree";
import { boxOf, centreOf, distanceTo, nearestFraction, pointAt, radiusOf, type Curve } from "../curve";
import { contacts, plainlyApart } from "../intersection";
import { distance, type Point } from "../vector";
import { PointBins } from "./point-bins";

const MAXIMUM_CUTS = 200_000;
/** Pairs of curves whose boxes overlap, and those of them that may meet. Each is examined, so these bound the time. */
const MAXIMUM_NEIGHBOURS = 10_000_000;
const MAXIMUM_PAIRS = 1_000_000;

/** A stretch of one or more curves that nothing crosses. Ends that meet are the very same `Point`. */
export interface Piece<Source> extends Curve {
  /** The curves that run along it, in the order given. */
  sources: { curve: Source; forward: boolean }[];
}

/** A quick proof that two arcs do not meet: the circle of one lies within that of the other. */
const areNested = (a: Curve, b: Curve, tolerance: number): boolean =>
  Math.min(Math.abs(a.bulge), Math.abs(b.bulge)) > 1e-3 &&
  distance(centreOf(a), centreOf(b)) < Math.abs(radiusOf(a) - radiusOf(b)) - tolerance;

const areSame = (a: Curve, b: Curve): boolean =>
  (a.from === b.from && a.to === b.to && a.bulge === b.bulge) ||
  (a.from === b.to && a.to === b.from && a.bulge === -b.bulge);

/** The pairs of curves that may meet. They are all listed first, so that a scribble is refused before the slow work. */
function closePairs(curves: Curve[], tolerance: number): [number, number][] {
  const boxes = curves.map(boxOf);
  const tree = new BoxTree([...curves.keys()], (k) => boxes[k]);
  const pairs: [number, number][] = [];
  let seen = 0;
  for (const [k, a] of curves.entries()) {
    const near = tree.near(boxes[k], tolerance);
    for (const other of near) {
      const b = curves[other];
      if (other >= k || areSame(a, b) || plainlyApart(a, b, tolerance) || plainlyApart(b, a, tolerance)) continue;
      if (!areNested(a, b, tolerance)) pairs.push([other, k]);
    }
    seen += near.length - 1; // each pair is seen from both sides
    if (seen > 2 * MAXIMUM_NEIGHBOURS || pairs.length > MAXIMUM_PAIRS)
      throw new InputError("Too many pairs of curves lie close together.");
  }
  return pairs;
}

/**
 * Where two curves meet. A tangent, or a shared stretch, is found again and again within rounding, so a contact counts
 * only if the curves part between it and those already known. The ends, which are exact, come first.
 */
function meetingsOf(a: Curve, b: Curve, tolerance: number): Point[] {
  const found = [
    ...[a.from, a.to].filter((end) => distanceTo(b, end) <= tolerance),
    ...[b.from, b.to].filter((end) => distanceTo(a, end) <= tolerance),
  ];
  if (found.length > 0 && a.bulge === 0 && b.bulge === 0) return found;
  const partBetween = (p: Point, q: Point): boolean =>
    distanceTo(b, pointAt(a, (nearestFraction(a, p) + nearestFraction(a, q)) / 2)) > tolerance;
  for (const point of contacts(a, b, tolerance).reverse())
    if (found.every((known) => partBetween(known, point))) found.push(point);
  return found;
}

/** The points at which others meet each curve, apart from its own ends. */
function cutsOf(curves: Curve[], nodes: PointBins, tolerance: number): Map<number, Set<Point>> {
  const cuts = new Map<number, Set<Point>>();
  let count = 0;
  function cut(k: number, node: Point): void {
    if (node === curves[k].from || node === curves[k].to || cuts.get(k)?.has(node)) return;
    cuts.set(k, (cuts.get(k) ?? new Set<Point>()).add(node));
    if (++count > MAXIMUM_CUTS) throw new InputError(`The curves cut each other over ${MAXIMUM_CUTS} times.`);
  }
  for (const pair of closePairs(curves, tolerance))
    for (const point of meetingsOf(curves[pair[0]], curves[pair[1]], tolerance)) {
      const node = nodes.weld(point);
      for (const k of pair) cut(k, node);
    }
  return cuts;
}

function split(curve: Curve, cuts?: Set<Point>): Curve[] {
  if (!cuts) return [curve];
  const inner = [...cuts].map((at) => ({ at, t: nearestFraction(curve, at) })).sort((a, b) => a.t - b.t);
  const stops = [{ at: curve.from, t: 0 }, ...inner, { at: curve.to, t: 1 }];
  return stops.slice(1).map(({ at, t }, k) => ({
    from: stops[k].at,
    to: at,
    bulge: Math.tan(Math.atan(curve.bulge) * (t - stops[k].t)),
  }));
}

/** Cuts curves wherever they cross, touch or come within the tolerance. Stretches that coincide become one piece. */
export function cutCurves<Source extends Curve>(given: readonly Source[], tolerance: number): Piece<Source>[] {
  const nodes = new PointBins(tolerance);
  const curves = given
    .map((source) => ({ from: nodes.weld(source.from), to: nodes.weld(source.to), bulge: source.bulge, source }))
    .filter(({ from, to }) => from !== to);
  const cuts = cutsOf(curves, nodes, tolerance);

  const pieces: Piece<Source>[] = [];
  const leaving = new Map<Point, Piece<Source>[]>();
  function known(from: Point, to: Point, bulge: number): Piece<Source> | undefined {
    // An arc rises above its chord by the bulge times half the chord.
    const slack = (4 * tolerance) / distance(from, to);
    return leaving.get(from)?.find((piece) => piece.to === to && Math.abs(piece.bulge - bulge) <= slack);
  }
  for (const [k, curve] of curves.entries())
    for (const { from, to, bulge } of split(curve, cuts.get(k))) {
      const piece = known(from, to, bulge) ?? known(to, from, -bulge) ?? { from, to, bulge, sources: [] };
      if (piece.sources.push({ curve: curve.source, forward: piece.from === from }) > 1) continue;
      pieces.push(piece);
      if (!leaving.get(from)?.push(piece)) leaving.set(from, [piece]);
    }
  return pieces;
}
