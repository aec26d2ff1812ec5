import { distanceTo, lengthOf, nearestFraction, partOf, pointAt, radiusOf, tangentAt, type Curve } from "./curve";
import { contacts } from "./intersection";
import { holeOutline, withoutRepeats } from "./outline";
import type { Circle, DrawnGeometry, Outline, OutlineGeometry, Vertex } from "./schema";
import { edgesOf, outlinesOf, type Edge } from "./shape";
import type { Place } from "./validity";
import { advance, angleBetween, clamp, distance, minus, type Point } from "./vector";

// Each edit returns a new geometry, which may be invalid: `geometryFaults` tells. A circle stays one when it is
// moved, resized or renamed, and becomes two arcs under any other edit.

export function toOutline(geometry: DrawnGeometry): OutlineGeometry {
  return "outline" in geometry ? geometry : { outline: outlinesOf(geometry)[0] };
}

const loopOf = ({ outline, holes = [] }: OutlineGeometry, loop: number): Outline | Circle =>
  loop === 0 ? outline : holes[loop - 1];

const verticesOf = (geometry: OutlineGeometry, loop: number): Outline => holeOutline(loopOf(geometry, loop));

function withLoop(geometry: OutlineGeometry, loop: number, changed: Outline | Circle): OutlineGeometry {
  if (loop === 0) return { ...geometry, outline: holeOutline(changed) };
  return { ...geometry, holes: geometry.holes?.with(loop - 1, changed) };
}

function withVertex(geometry: OutlineGeometry, { loop, index }: Place, change: Partial<Vertex>): OutlineGeometry {
  const vertices = verticesOf(geometry, loop);
  return withLoop(geometry, loop, vertices.with(index, { ...vertices[index], ...change }));
}

export const edgeAt = (geometry: DrawnGeometry, { loop, index }: Place): Edge =>
  edgesOf(verticesOf(toOutline(geometry), loop))[index];

export interface Nearest extends Place {
  /** The point of the vertex or edge that is nearest. */
  at: Point;
  distance: number;
}

function nearest(geometry: DrawnGeometry, point: Point, candidate: (edge: Edge) => Point): Nearest {
  const all = outlinesOf(geometry).flatMap((outline, loop) =>
    edgesOf(outline).map((edge) => {
      const at = candidate(edge);
      return { loop, index: edge.index, at, distance: distance(at, point) };
    }),
  );
  return all.reduce((best, other) => (other.distance < best.distance || Number.isNaN(best.distance) ? other : best));
}

export const nearestVertex = (geometry: DrawnGeometry, point: Point): Nearest =>
  nearest(geometry, point, (edge) => edge.from);

export const nearestEdge = (geometry: DrawnGeometry, point: Point): Nearest =>
  nearest(geometry, point, (edge) => pointAt(edge, nearestFraction(edge, point)));

/** Divides an edge where it is nearest to a point, keeping its shape. The new vertex is at `index + 1`. */
export function insertVertex(geometry: OutlineGeometry, place: Place, near: Point): OutlineGeometry {
  const edge = edgeAt(geometry, place);
  const t = clamp(nearestFraction(edge, near), 1e-3, 1 - 1e-3);
  const parts = [partOf(edge, 0, t), partOf(edge, t, 1)].map((part) => startOf(part, edge.boundary));
  return withLoop(geometry, place.loop, verticesOf(geometry, place.loop).toSpliced(place.index, 1, ...parts));
}

const startOf = ({ from, bulge }: Curve, boundary: string): Vertex => ({ at: from, boundary, bulge });

/** Dragging a vertex of a circle changes its radius. */
export function moveVertex(geometry: OutlineGeometry, place: Place, to: Point): OutlineGeometry {
  const loop = loopOf(geometry, place.loop);
  if (Array.isArray(loop)) return withVertex(geometry, place, { at: to });
  return withLoop(geometry, place.loop, { ...loop, radius: distance(loop.centre, to) || loop.radius });
}

export function moveEdge(geometry: OutlineGeometry, { loop, index }: Place, by: Point): OutlineGeometry {
  const vertices = loopOf(geometry, loop);
  if (!Array.isArray(vertices)) return moveLoop(geometry, loop, by);
  const moves = (k: number): boolean => k === index || k === (index + 1) % vertices.length;
  const moved = vertices.map((vertex, k) => (moves(k) ? { ...vertex, at: advance(vertex.at, by, 1) } : vertex));
  return withLoop(geometry, loop, moved);
}

export function moveLoop(geometry: OutlineGeometry, loop: number, by: Point): OutlineGeometry {
  const old = loopOf(geometry, loop);
  const moved = Array.isArray(old)
    ? old.map((vertex) => ({ ...vertex, at: advance(vertex.at, by, 1) }))
    : { ...old, centre: advance(old.centre, by, 1) };
  return withLoop(geometry, loop, moved);
}

/** Joins the neighbours: by one arc if both edges lay on it, or else straight. Undefined if no area would be left. */
export function deleteVertex(geometry: OutlineGeometry, { loop, index }: Place): OutlineGeometry | undefined {
  const vertices = verticesOf(geometry, loop);
  const edges = edgesOf(vertices);
  const [before, after] = [edges[(index || edges.length) - 1], edges[index]];
  const arc = { from: before.from, to: after.to, bulge: bulgeThrough(before.from, after.from, after.to) };
  const onArc = (edge: Edge): boolean =>
    edge.bulge !== 0 && distanceTo(arc, pointAt(edge, 0.5)) < 1e-6 * lengthOf(edge);
  const joined = { ...vertices[before.index], bulge: onArc(before) && onArc(after) ? arc.bulge : 0 };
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
  return withVertex(geometry, place, { bulge: straight ? 0 : bulgeThrough(from, through, to) });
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

function edgesAround(geometry: OutlineGeometry, { loop, index }: Place): [before: Edge, after: Edge] {
  const edges = edgesOf(verticesOf(geometry, loop));
  return [edges[(index || edges.length) - 1], edges[index]];
}

/** Replaces a corner by an edge from the fraction `leave` of the edge before it to `join` of the one after. */
function cutCorner(
  geometry: OutlineGeometry,
  place: Place,
  { leave, join, bulge }: { leave: number; join: number; bulge: number },
): OutlineGeometry {
  const [before, after] = edgesAround(geometry, place);
  const bridge = { at: pointAt(before, leave), boundary: after.boundary === "wall" ? "wall" : before.boundary, bulge };
  const vertices = verticesOf(geometry, place.loop)
    .with(before.index, startOf(partOf(before, 0, leave), before.boundary))
    .toSpliced(place.index, 1, bridge, startOf(partOf(after, join, 1), after.boundary));
  return withLoop(geometry, place.loop, withoutRepeats(vertices, 1e-7 * Math.min(lengthOf(before), lengthOf(after))));
}

/** Cuts a corner off, `setback` along each edge. Undefined if an edge is too short. */
export function chamfer(geometry: OutlineGeometry, place: Place, setback: number): OutlineGeometry | undefined {
  const [back, join] = edgesAround(geometry, place).map((edge) => setback / lengthOf(edge));
  if (!(setback > 0) || Math.max(back, join) > 1 + 1e-9) return;
  return cutCorner(geometry, place, { leave: Math.max(0, 1 - back), join: Math.min(join, 1), bulge: 0 });
}

/** The parallel curve at a distance to the left. */
function offset(curve: Curve, by: number): Curve {
  const beside = (t: number): Point =>
    advance(pointAt(curve, t), [-tangentAt(curve, t)[1], tangentAt(curve, t)[0]], by);
  return { from: beside(0), to: beside(1), bulge: curve.bulge };
}

/** Rounds a corner with an arc tangent to both edges, straight or curved. Undefined if it does not fit. */
export function fillet(geometry: OutlineGeometry, place: Place, radius: number): OutlineGeometry | undefined {
  const [before, after] = edgesAround(geometry, place);
  const turn = angleBetween(tangentAt(before, 1), tangentAt(after, 0));
  const tighter = (edge: Edge): boolean => edge.bulge * turn > 0 && radiusOf(edge) <= radius;
  if (!(radius > 0) || Math.abs(turn) < 1e-6 || tighter(before) || tighter(after)) return;
  // The centre lies one radius from both edges, on the inside of the turn.
  const [first, second] = [before, after].map((edge) => offset(edge, Math.sign(turn) * radius));
  const centres = contacts(first, second, 1e-9 * (lengthOf(before) + lengthOf(after)));
  const [centre] = centres.sort((a, b) => distance(a, after.from) - distance(b, after.from));
  if (!centre) return;
  const [leave, join] = [nearestFraction(first, centre), nearestFraction(second, centre)];
  const sweep = angleBetween(tangentAt(before, leave), tangentAt(after, join));
  const full = sweep * turn < 0 ? sweep + 2 * Math.PI * Math.sign(turn) : sweep;
  return cutCorner(geometry, place, { leave, join, bulge: Math.tan(full / 4) });
}
