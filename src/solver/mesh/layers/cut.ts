import { advance, between, clamp, cross, direction, minus, type Point } from "../../geometry/vector";
import { nodePoint, type Mesh } from "../mesh";
import { linksOf } from "./graph";
import { edgeKey, subdivide, type Corner } from "./subdivide";

/** Thin cells on both sides of a line, in `count` layers that thin geometrically to `thinnest` of the cell they are cut from. */
export interface Layers {
  count: number;
  thinnest: number;
}

const inside = (at: Point): Corner => ({ at, on: [] });

/** Splits the quadrilaterals that a chain of vertices crosses from corner to corner, so that it runs along edges. */
export function splitDiagonals(mesh: Mesh, chain: readonly number[]): Mesh {
  const steps = new Set(chain.slice(1).map((vertex, k) => edgeKey(chain[k], vertex)));
  return subdivide(mesh, new Set(chain), (corners) => {
    if (corners.length < 4) return undefined;
    const first = [0, 1].find((k) => steps.has(edgeKey(corners[k].on[0], corners[k + 2].on[0])));
    if (first === undefined) return undefined;
    return [first, first + 2].map((start) => [0, 1, 2].map((k) => corners[(start + k) % 4]));
  });
}

/**
 * Cuts a layer off the cells that touch the marked vertices (●), by splitting each edge with one marked end at
 * the part of its length from that end that `ratioOf` gives. A quadrilateral with one odd corner, marked or not, gives three pieces.
 *
 *     +-------+     +-------+        +          +-------+
 *     |       |     |     / |       / \          \     /
 *     +-------+     +---+   |      +---+          +---+
 *     |       |     |   |   |     /     \          \ /
 *     ●-------●     ●---+---+    ●-------●          ●
 */
function cutLayer(mesh: Mesh, marked: ReadonlySet<number>, ratioOf: (marked: number, other: number) => number): Mesh {
  return subdivide(mesh, marked, (corners) => {
    const isMarked = corners.map(({ on }) => marked.has(on[0]));
    const count = isMarked.filter(Boolean).length;
    if (count === corners.length) return undefined;
    const cuts = corners.map((from, k): Corner[] => {
      const next = (k + 1) % corners.length;
      if (isMarked[k] === isMarked[next]) return [];
      const to = corners[next];
      const [near, far] = isMarked[k] ? [from, to] : [to, from];
      return [{ at: between(near.at, far.at, ratioOf(near.on[0], far.on[0])), on: [...from.on, ...to.on] }];
    });

    if (cuts.flat().length === 4)
      return corners.map((corner, k) => [corner, ...cuts[k], inside([0.5, 0.5]), ...cuts[(k + 3) % 4]]);
    if (corners.length === 3 || count === 2)
      return [true, false].map((side) =>
        corners.flatMap((corner, k) => (isMarked[k] === side ? [corner, ...cuts[k]] : cuts[k])),
      );
    const k = isMarked.indexOf(count === 1);
    const [odd, next, opposite, previous] = [0, 1, 2, 3].map((turn) => corners[(k + turn) % 4]);
    const [[after], [before]] = [cuts[k], cuts[(k + 3) % 4]];
    const middle = inside(advance(after.at, minus(before.at, odd.at), 1));
    return [
      [odd, after, middle, before],
      [after, next, opposite, middle],
      [before, middle, opposite, previous],
    ];
  });
}

/** The thickness of the layers follows the cells beside this many vertices to either side. */
const EVENING = 4;

/**
 * Cuts layers along chains of edges. They are kept as even as the cells allow: a peak of stress is higher in a thinner
 * layer, so one that varied from vertex to vertex would push the fluid to and fro.
 */
export function cutLayers(mesh: Mesh, chains: readonly number[][], { count, thinnest }: Layers): Mesh {
  const links = linksOf(mesh);
  const marked = new Set(chains.flat());
  const tangents = new Map<number, Point>();
  const height = (of: Mesh, vertex: number, other: number): number =>
    Math.abs(cross(tangents.get(vertex) as Point, minus(nodePoint(of, other), nodePoint(of, vertex))));

  const depths = new Map<number, number>();
  for (const chain of chains) {
    const pointAt = (k: number): Point => nodePoint(mesh, chain[clamp(k, 0, chain.length - 1)]);
    chain.forEach((vertex, k) => tangents.set(vertex, direction(pointAt(k - 1), pointAt(k + 1))));
    const heights = chain.map((vertex) =>
      links[vertex].flatMap(({ to, middle }) =>
        middle === undefined || marked.has(to) ? [] : height(mesh, vertex, to),
      ),
    );
    chain.forEach((vertex, k) => {
      const near = heights.slice(Math.max(0, k - EVENING), k + EVENING + 1).flat();
      depths.set(vertex, near.reduce((sum, value) => sum + value, 0) / near.length);
    });
  }

  const ratio = thinnest ** (1 / count);
  let layered = mesh;
  for (let cut = 1; cut <= count; cut++) {
    const outer = layered;
    layered = cutLayer(outer, marked, (vertex, other) => {
      const even = ((depths.get(vertex) as number) * ratio ** cut) / height(outer, vertex, other);
      return clamp(even || ratio, ratio ** 1.5, Math.sqrt(ratio));
    });
  }
  return layered;
}
