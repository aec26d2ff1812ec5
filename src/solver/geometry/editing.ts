import { CUTS, formCorner } from "./corners";
import { distanceTo, lengthOf, nearestFraction, partOf, pointAt } from "./curve";
import { sumOf, tidy } from "./dimensions/formulas";
import { asVertices, coordinatesOf, writing } from "./dimensions/written";
import type { Circle, Cut, Edge, Formula, Outline, OutlineGeometry, Place, Vertex } from "./outline";
import { cutEdgesOf, edgesOf, outlinesOf } from "./shape";
import { advance, angleBetween, clamp, distance, minus, type Point } from "./vector";

// Each edit returns a new geometry, which may be invalid: `geometryFaults` tells. A circle stays one when it is
// moved, resized or renamed, and becomes two arcs under any other edit.

export const loopOf = ({ outline, holes = [] }: OutlineGeometry, loop: number): Outline | Circle =>
  loop === 0 ? outline : holes[loop - 1];

export const verticesOf = (geometry: OutlineGeometry, loop: number): Outline => asVertices(loopOf(geometry, loop));

export function withLoop(geometry: OutlineGeometry, loop: number, changed: Outline | Circle): OutlineGeometry {
  if (loop === 0) return { ...geometry, outline: asVertices(changed) };
  return { ...geometry, holes: geometry.holes?.with(loop - 1, changed) };
}

function withVertex(geometry: OutlineGeometry, { loop, index }: Place, change: Partial<Vertex>): OutlineGeometry {
  const vertices = verticesOf(geometry, loop);
  return withLoop(geometry, loop, vertices.with(index, { ...vertices[index], ...change }));
}

export const edgeAt = (geometry: OutlineGeometry, { loop, index }: Place): Edge =>
  edgesOf(verticesOf(geometry, loop))[index];

export interface Nearest extends Place {
  /** The point of the vertex or edge that is nearest. */
  at: Point;
  distance: number;
  /** Present if what is nearest is the fillet or chamfer of the vertex. */
  cut?: Cut;
}

function nearest(point: Point, loops: Edge[][], candidate: (edge: Edge) => Point): Nearest {
  const all = loops.flatMap((edges, loop) =>
    edges.map((edge) => {
      const at = candidate(edge);
      return { loop, index: edge.index, cut: edge.cut, at, distance: distance(at, point) };
    }),
  );
  return all.reduce((best, other) => (other.distance < best.distance || Number.isNaN(best.distance) ? other : best));
}

export const nearestVertex = (geometry: OutlineGeometry, point: Point): Nearest =>
  nearest(point, outlinesOf(geometry).map(edgesOf), (edge) => edge.from);

export const nearestEdge = (geometry: OutlineGeometry, point: Point): Nearest =>
  nearest(point, outlinesOf(geometry).map(cutEdgesOf), (edge) => pointAt(edge, nearestFraction(edge, point)));

/**
 * Divides an edge where it is nearest to a point, keeping its shape. The new vertex is at `index + 1`. As the parameters
 * change it keeps its distance from the nearer end of a level or upright edge, and its share of any other.
 */
export function insertVertex(geometry: OutlineGeometry, { loop, index }: Place, near: Point): OutlineGeometry {
  const vertices = verticesOf(geometry, loop);
  const edge = edgesOf(vertices)[index];
  const t = clamp(nearestFraction(edge, near), 1e-3, 1 - 1e-3);
  const [first, second] = [partOf(edge, 0, t), partOf(edge, t, 1)];
  const share = minus(edge.to, edge.from).includes(0) ? Math.round(t) : t;
  const [from, to] = [index, (index + 1) % vertices.length].map((k) => coordinatesOf(vertices[k]));
  const [x, y] = [0, 1].map((k) => sumOf([1 - share, from[k]], [share, to[k]]));
  const added = writing(
    {
      at: second.from.map((value, k) => (value === edge.from[k] ? value : tidy(value))) as Point,
      boundary: edge.boundary,
      bulge: second.bulge,
    },
    { x, y },
  );
  const shortened = writing({ ...vertices[index], bulge: first.bulge }, { bulge: first.bulge });
  return withLoop(geometry, loop, vertices.toSpliced(index, 1, shortened, added));
}

/** Dragging a vertex of a circle changes its radius. */
export function moveVertex(geometry: OutlineGeometry, place: Place, to: Point): OutlineGeometry {
  const loop = loopOf(geometry, place.loop);
  if (Array.isArray(loop)) return withVertex(geometry, place, { at: to });
  return withLoop(geometry, place.loop, { ...loop, radius: distance(loop.centre, to) || loop.radius });
}

/** The vertices of one loop among some places. */
export function indicesIn(places: readonly Place[], loop: number): Set<number> {
  return new Set(places.filter((place) => place.loop === loop).map(({ index }) => index));
}

/** A circle moves whole. */
export function moveVertices(geometry: OutlineGeometry, places: readonly Place[], by: Point): OutlineGeometry {
  const size = Math.hypot(...by);
  const moved = (point: Point): Point =>
    advance(point, by, 1).map((value) => (Math.abs(value) < 1e-12 * size ? 0 : tidy(value))) as Point;
  return [...new Set(places.map(({ loop }) => loop))].reduce((changed, loop) => {
    const [old, indices] = [loopOf(geometry, loop), indicesIn(places, loop)];
    if (!Array.isArray(old)) return withLoop(changed, loop, { ...old, centre: moved(old.centre) });
    const vertices = old.map((vertex, k) => (indices.has(k) ? { ...vertex, at: moved(vertex.at) } : vertex));
    return withLoop(changed, loop, vertices);
  }, geometry);
}

/** Joins the neighbours: by one arc if both edges lay on it, or else straight. Undefined if no area would be left. */
export function deleteVertex(geometry: OutlineGeometry, { loop, index }: Place): OutlineGeometry | undefined {
  const vertices = verticesOf(geometry, loop);
  const edges = edgesOf(vertices);
  const [before, after] = [edges[(index || edges.length) - 1], edges[index]];
  const arc = { from: before.from, to: after.to, bulge: bulgeThrough(before.from, after.from, after.to) };
  const onArc = (edge: Edge): boolean =>
    edge.bulge !== 0 && distanceTo(arc, pointAt(edge, 0.5)) < 1e-6 * lengthOf(edge);
  const bulge = onArc(before) && onArc(after) ? arc.bulge : 0;
  const joined = writing({ ...vertices[before.index], bulge }, { bulge });
  const rest = vertices.with(before.index, joined).toSpliced(index, 1);
  if (rest.length < (rest.some((vertex) => vertex.bulge !== 0) ? 2 : 3)) return;
  return withLoop(geometry, loop, rest);
}

/** The path through a point of an arc turns there by half the arc's angle. */
const bulgeThrough = (from: Point, through: Point, to: Point): number =>
  clamp(Math.tan(angleBetween(minus(through, from), minus(to, through)) / 2), -50, 50);

/** Makes an edge the arc through a point, or straight if the point is within `snap` of its chord. */
export function bendEdge(geometry: OutlineGeometry, place: Place, through: Point, snap = 0): OutlineGeometry {
  const { from, to } = edgeAt(geometry, place);
  const straight = distanceTo({ from, to, bulge: 0 }, through) <= snap;
  return withBulge(geometry, place, straight ? 0 : bulgeThrough(from, through, to));
}

export function renameEdge(geometry: OutlineGeometry, place: Place, boundary: string): OutlineGeometry {
  const loop = loopOf(geometry, place.loop);
  if (Array.isArray(loop)) return withVertex(geometry, place, { boundary });
  return withLoop(geometry, place.loop, { ...loop, boundary });
}

export const addHole = (geometry: OutlineGeometry, hole: Outline | Circle): OutlineGeometry => ({
  ...geometry,
  holes: [...(geometry.holes ?? []), hole],
});

export function removeHole({ outline, holes = [] }: OutlineGeometry, loop: number): OutlineGeometry {
  const rest = holes.filter((_, k) => k !== loop - 1);
  return rest.length > 0 ? { outline, holes: rest } : { outline };
}

export function edgesAround(geometry: OutlineGeometry, { loop, index }: Place): [before: Edge, after: Edge] {
  const edges = edgesOf(verticesOf(geometry, loop));
  return [edges[(index || edges.length) - 1], edges[index]];
}

export const isCorner = (geometry: OutlineGeometry, place: Place): boolean =>
  formCorner(...edgesAround(geometry, place));

/** Gives a corner a fillet or a chamfer, in place of what it had. A size of 0 leaves it sharp. */
export function withCut(
  geometry: OutlineGeometry,
  place: Place,
  cut: Cut,
  size: number,
  given?: Formula,
): OutlineGeometry {
  const vertices = verticesOf(geometry, place.loop);
  const sharp = { ...vertices[place.index] };
  for (const old of CUTS) delete sharp[old];
  const cleared = writing(sharp, { fillet: 0, chamfer: 0 });
  const formula = given ?? sharp.written?.[cut];
  const vertex = size > 0 ? writing({ ...cleared, [cut]: size }, { [cut]: formula }) : cleared;
  return withLoop(geometry, place.loop, vertices.with(place.index, vertex));
}

/** A bulge that is set by hand no longer follows a formula. */
export function withBulge(geometry: OutlineGeometry, { loop, index }: Place, bulge: number): OutlineGeometry {
  const vertices = verticesOf(geometry, loop);
  return withLoop(geometry, loop, vertices.with(index, writing({ ...vertices[index], bulge }, { bulge })));
}
