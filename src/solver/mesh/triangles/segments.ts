import { BoxTree } from "../../geometry/box-tree";
import { boxOf, lengthOf, partOf, pointAt, radiusOf, type Curve } from "../../geometry/curve";
import { contacts } from "../../geometry/intersection";
import { areJoined, cornerAngle, toleranceOf, type Edge, type Shape } from "../../geometry/shape";
import { distance } from "../../geometry/vector";
import { refuseIfTooMany } from "../sizing";
import type { SizeField } from "./size-field";

/** A piece of the boundary that is one side of a triangle. */
export interface Segment extends Curve {
  boundary: string;
  /** It is not divided below this length. In a sharp corner, dividing would only lead to ever smaller triangles. */
  shortest: number;
}

const SHARP = Math.PI / 3 - 1e-6;
const NEEDLE = Math.PI / 180;
const LARGEST_SWEEP = Math.PI / 8;

export const halves = (segment: Segment): Segment[] => [
  { ...segment, ...partOf(segment, 0, 0.5) },
  { ...segment, ...partOf(segment, 0.5, 1) },
];

/** The two segments that meet at a sharp corner have one length, so that their chords cannot cross. */
interface Tip {
  length: number;
  /** In a cusp, where curved sides would leave the cell no angle. */
  straight: boolean;
  locked: boolean;
  /** So slender that well-shaped triangles would be countless. */
  needle: boolean;
}

function tipAt(before: Edge, after: Edge, size: number): Tip | undefined {
  const angle = cornerAngle(before, after);
  const wedge = Math.min(angle, 2 * Math.PI - angle);
  const radius = Math.min(radiusOf(before), radiusOf(after));
  if (wedge >= SHARP || (angle > Math.PI && radius === Infinity)) return;
  const shorter = Math.min(lengthOf(before), lengthOf(after));
  const curved = radius === Infinity ? Infinity : (radius * wedge) / 3;
  const length = Math.min(size, shorter / 3, Math.max(curved, 0.01 * Math.min(shorter, radius)));
  return { length, straight: length > curved, locked: angle < Math.PI || length > curved, needle: angle < NEEDLE };
}

/** The fractions of a curve's length that divide ∫ ds / h equally. */
function divisions(curve: Curve, sizeAt: SizeField, coarsening: number): number[] {
  const length = lengthOf(curve);
  const onArc = (radiusOf(curve) * LARGEST_SWEEP) / coarsening;
  const stepAt = (t: number): number => Math.min(sizeAt(...pointAt(curve, t)), onArc) / length / 4;
  const quarters = [0];
  let total = 0;
  for (let t = 0; t < 1; quarters.push(t)) {
    const step = stepAt(Math.min(1, t + stepAt(t) / 2));
    total += Math.min(1, (1 - t) / step);
    t += step;
    refuseIfTooMany(total / coarsening / 2);
  }
  const count = Math.max(1, Math.ceil(total / 4 / coarsening - 0.2));
  return Array.from({ length: count + 1 }, (_, k) => {
    const place = (total * k) / count;
    const below = Math.floor(place);
    return k === count ? 1 : quarters[below] + (place - below) * (quarters[below + 1] - quarters[below]);
  });
}

function divideLoop(loop: Edge[], sizeAt: SizeField, coarsening: number): Segment[] {
  const tips = loop.map((edge, k) => tipAt(loop[(k || loop.length) - 1], edge, coarsening * sizeAt(...edge.from)));
  return loop.flatMap((edge, k) => {
    const [head, tail] = [tips[k], tips[(k + 1) % loop.length]];
    const [start, end] = [(head?.length ?? 0) / lengthOf(edge), 1 - (tail?.length ?? 0) / lengthOf(edge)];
    const inner = divisions(partOf(edge, start, end), sizeAt, coarsening).map((t) => (1 - t) * start + t * end);
    const stops = [...(head ? [0] : []), ...inner, ...(tail ? [1] : [])];
    const shortest = head?.needle || tail?.needle ? lengthOf(edge) / 200 : 0;
    return stops.slice(1).map((stop, n) => {
      const tip = (n === 0 ? head : undefined) ?? (stop === 1 ? tail : undefined);
      const { from, to, bulge } = partOf(edge, stops[n], stop);
      return {
        from,
        to,
        bulge: tip?.straight ? 0 : bulge,
        boundary: edge.boundary,
        shortest: tip?.locked ? Infinity : shortest,
      };
    });
  });
}

/** The arcs that another part of the boundary comes so near that their chords might cross it. */
function crowdedArcs(loops: Segment[][], tolerance: number): Set<Segment> {
  const segments = loops.flat();
  const arcs = segments.filter((segment) => segment.bulge !== 0);
  const tree = new BoxTree(arcs.length > 0 ? segments : [], boxOf);
  return new Set(
    arcs.filter((arc) => {
      const margin = 1.5 * Math.abs(arc.bulge) * distance(arc.from, arc.to);
      const crowds = (other: Segment): boolean =>
        other !== arc && !areJoined(arc, other) && contacts(arc, other, margin).length > 0;
      return margin > tolerance && tree.near(boxOf(arc), margin).some(crowds);
    }),
  );
}

/** Divides the loops of a shape into segments of the wanted size, whose chords form simple polygons. */
export function segmentsOf(shape: Shape, sizeAt: SizeField, coarsening: number): Segment[][] {
  let loops = shape.loops.map((loop) => divideLoop(loop, sizeAt, coarsening));
  // A flat lens could otherwise be two chords on one line.
  loops = loops.map((loop) => (loop.length < 3 ? loop.flatMap(halves) : loop));
  for (;;) {
    const crowded = crowdedArcs(loops, toleranceOf(shape) / 4);
    if (crowded.size === 0) return loops;
    loops = loops.map((loop) => loop.flatMap((segment) => (crowded.has(segment) ? halves(segment) : [segment])));
    refuseIfTooMany(2 * loops.flat().length);
  }
}
