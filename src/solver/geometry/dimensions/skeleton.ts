import type { Curve } from "../curve";
import type { Formula, OutlineGeometry, Place } from "../outline";
import { edgesOf, loopArea } from "../shape";
import { advance, direction, leftOf, type Point } from "../vector";
import { coordinatesOf, holdersOf, positionOf, type Holder } from "./written";

/** A sharp vertex, the centre of a circle, or the origin. */
interface Node extends Place {
  at: Point;
  formulas: [Formula, Formula];
  holder?: Holder;
}

/** An edge between two nodes. */
export interface Side extends Curve, Place {
  start: number;
  end: number;
  /** Unit vectors along the chord, and across it towards the fluid. */
  along: Point;
  inwards: Point;
}

/** An outline without its fillets, with its points numbered through all loops. */
export interface Skeleton {
  nodes: Node[];
  sides: Side[];
}

export const ORIGIN = 0;

/** A direction that is level or upright but for rounding is made exactly so. */
function squared([x, y]: Point): Point {
  if (Math.abs(y) < 1e-9) return [Math.sign(x), 0];
  return Math.abs(x) < 1e-9 ? [0, Math.sign(y)] : [x, y];
}

export const isSlanted = ({ along }: Side): boolean => along[0] !== 0 && along[1] !== 0;

export function skeletonOf(geometry: OutlineGeometry): Skeleton {
  const nodes: Node[] = [{ loop: 0, index: 0, at: [0, 0], formulas: [0, 0] }];
  const sides: Side[] = [];
  const holders = holdersOf(geometry);
  for (const [loop, given] of [geometry.outline, ...(geometry.holes ?? [])].entries()) {
    const first = nodes.length;
    const edges = Array.isArray(given) ? edgesOf(given) : [];
    for (let index = 0; index < (edges.length || 1); index++) {
      const holder = holders[first + index - 1];
      const at = positionOf(holder);
      nodes.push({ loop, index, at, holder, formulas: coordinatesOf(holder) });
    }
    const fluidSide = loopArea(edges) >= 0 === (loop === 0) ? 1 : -1;
    for (const { from, to, bulge, index } of edges) {
      const along = squared(from[0] === to[0] && from[1] === to[1] ? [1, 0] : direction(from, to));
      const [start, end] = [first + index, first + ((index + 1) % edges.length)];
      sides.push({
        loop,
        index,
        from,
        to,
        bulge,
        start,
        end,
        along,
        inwards: advance([0, 0], leftOf(along), fluidSide),
      });
    }
  }
  return { nodes, sides };
}

export const sideAt = ({ sides }: Skeleton, { loop, index }: Place): Side | undefined =>
  sides.find((side) => side.loop === loop && side.index === index);
