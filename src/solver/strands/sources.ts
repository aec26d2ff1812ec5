import { alongEdge, boundaryLoops, edgePoint, stretches, type BoundaryEdge, type EdgePoint } from "../fem/boundary";
import { nodalGradient } from "../fem/gradient";
import type { Place } from "../fem/sampling";
import { boundingBox } from "../geometry/box";
import { advance, angleBetween, direction, distance, type Point } from "../geometry/vector";
import { elementOf } from "../mesh/elements";
import { cellCount, cellNodes } from "../mesh/mesh";
import { findRoot } from "../numerics/roots";
import { probe, probePlace, type Probe } from "../fem/paths";
import type { Flow } from "./flow";

/** A point where the fluid is at rest and from which a streamline leaves. A saddle is two of these. */
export interface Source {
  at: Point;
  /** Where to begin tracing, a little way along that streamline. */
  start: Point;
  /** What it lies on. Only on a wall is the fluid not stretched at the source itself. */
  on: "wall" | "mirror" | "nothing";
}

/** The corners that jut into the fluid, where the flow is singular, and how far to keep from them. */
export interface Corners {
  points: Point[];
  clearance: number;
}

/** In lengths of the smallest feature. Nearer to a source, the velocity is mostly error. */
const LEAST_START = 0.005;
/** Nearer to a re-entrant corner, lip eddies would count as strands. */
const CLEARANCE = 0.2;
/** A boundary that turns by more than this angle has a corner. */
const SHARP = 0.45;
/** Velocities below this part of the greatest are rounding error. */
const NOISE = 1e-9;

const positionOf = ({ x, y }: EdgePoint): Point => [x, y];
const inwards = ({ nx, ny }: EdgePoint): Point => [-nx, -ny];

/** Positive at a salient corner of the fluid, negative at a re-entrant one. */
const turnBetween = ({ mesh }: Flow, before: BoundaryEdge, after: BoundaryEdge): number =>
  angleBetween(inwards(edgePoint(mesh, before, 1)), inwards(edgePoint(mesh, after, 0)));

/** The flow's length, or half the size of a smaller body. */
function featureLength(flow: Flow): number {
  const sizes = stretches(flow.mesh, ({ boundary }) => flow.roleOf(boundary) === "wall").map(({ edges }) => {
    const box = boundingBox(edges.flatMap((edge) => [0, 1].flatMap((t) => positionOf(edgePoint(flow.mesh, edge, t)))));
    return Math.max(box.right - box.left, box.top - box.bottom) / 2;
  });
  return Math.min(flow.length, ...sizes);
}

export function reentrantCorners(flow: Flow): Corners {
  const points = boundaryLoops(flow.mesh).flatMap((loop) =>
    loop
      .filter((edge, k) => turnBetween(flow, loop.at(k - 1) as BoundaryEdge, edge) < -SHARP)
      .map((edge) => positionOf(edgePoint(flow.mesh, edge, 0))),
  );
  return { points, clearance: CLEARANCE * featureLength(flow) };
}

export const cornerNear = ({ points, clearance }: Corners, at: Point): Point | undefined =>
  points.find((corner) => distance(corner, at) < clearance);

/** Sets out from a point in a direction, by half the cell there, or a tenth from a saddle in the open. */
function leaving(flow: Flow, corners: Corners, at: Point, along: Point, on: Source["on"]): Source {
  const least = (LEAST_START / CLEARANCE) * corners.clearance;
  const cell = probe(flow, advance(at, along, least))?.cellLength(along) ?? 0;
  return { at, start: advance(at, along, Math.max((on === "nothing" ? 0.1 : 0.5) * cell, least)), on };
}

/** The point between the middles of two consecutive edges at which a value along them changes sign. */
function zeroBetween(flow: Flow, edges: BoundaryEdge[], valueAt: (edge: BoundaryEdge, t: number) => number): EdgePoint {
  const split = (t: number): [BoundaryEdge, number] => (t < 1 ? [edges[0], t] : [edges[1], t - 1]);
  return edgePoint(flow.mesh, ...split(findRoot((t) => valueAt(...split(t)), 0.5, 1.5, 1e-9)));
}

/** Each edge of a stretch with the next. A whole loop closes on itself. */
const neighbours = (edges: readonly BoundaryEdge[], closed: boolean): BoundaryEdge[][] =>
  edges.slice(0, closed ? undefined : -1).map((edge, k) => [edge, edges[(k + 1) % edges.length]]);

/**
 * Where fluid arrives along a wall from both sides. Close to a re-entrant corner, that is the corner itself. Only a
 * body, or a wall between two streams that merge, sheds fluid for good; on any other a separation bounds an eddy.
 */
function separations(flow: Flow, corners: Corners, noise: number): Source[] {
  const [u, v] = [flow.u, flow.v].map((values) => nodalGradient(flow.mesh, values));
  const shear = (edge: BoundaryEdge, t: number): number => alongEdge(u.y, edge, t) - alongEdge(v.x, edge, t);
  const endOf = (edge: BoundaryEdge): EdgePoint => edgePoint(flow.mesh, edge, 1);
  return stretches(flow.mesh, ({ boundary }) => flow.roleOf(boundary) === "wall").flatMap(
    ({ edges, before, after }) => {
      const isMirrored = [before, after].some((edge) => edge && flow.roleOf(edge.boundary) === "mirror");
      const merges = shear(edges[0], 0.5) > 0 && shear(edges[edges.length - 1], 0.5) < 0;
      if (before && (isMirrored || !merges)) return [];
      const clear = edges.filter((edge) => !cornerNear(corners, positionOf(edgePoint(flow.mesh, edge, 0.5))));
      return neighbours(clear, !before).flatMap(([first, second]) => {
        if (!(shear(first, 0.5) > noise / flow.length && shear(second, 0.5) < -noise / flow.length)) return [];
        if (first.nodes[1] === second.nodes[0]) {
          const zero = zeroBetween(flow, [first, second], shear);
          return leaving(flow, corners, positionOf(zero), inwards(zero), "wall");
        }
        const [a, b] = [endOf(first), edgePoint(flow.mesh, second, 0)];
        const corner = corners.points.find((point) =>
          [a, b].every((end) => distance(point, positionOf(end)) < 2 * corners.clearance),
        );
        return corner ? leaving(flow, corners, corner, direction([a.nx, a.ny], inwards(b)), "wall") : [];
      });
    },
  );
}

/** Where fluid sets out along a mirror line, from its end or from a saddle on it, and where it meets head on. */
function onMirrors(flow: Flow, corners: Corners, noise: number): Source[] {
  function slip(edge: BoundaryEdge, t: number): number {
    const { nx, ny } = edgePoint(flow.mesh, edge, t);
    return alongEdge(flow.v, edge, t) * nx - alongEdge(flow.u, edge, t) * ny;
  }
  return boundaryLoops(flow.mesh).flatMap((loop) =>
    neighbours(loop, true).flatMap(([first, second]) => {
      const roles = [first, second].map(({ boundary }) => flow.roleOf(boundary));
      if (!roles.includes("mirror") || roles.includes("other")) return [];
      const along = (point: EdgePoint, sense: number): Source =>
        leaving(
          flow,
          corners,
          positionOf(point),
          [-sense * point.ny, sense * point.nx],
          roles.includes("wall") ? "wall" : "mirror",
        );
      const [arriving, departing] = [first, second].map((edge, k) => (roles[k] === "mirror" ? slip(edge, 0.5) : 0));
      if (roles.includes("wall") || Math.abs(turnBetween(flow, first, second)) > SHARP)
        return [
          ...(arriving < -noise ? [along(edgePoint(flow.mesh, first, 1), -1)] : []),
          ...(departing > noise ? [along(edgePoint(flow.mesh, second, 0), 1)] : []),
        ];
      if (arriving * departing > -(noise ** 2)) return [];
      const zero = zeroBetween(flow, [first, second], slip);
      return departing > 0
        ? [along(zero, -1), along(zero, 1)]
        : leaving(flow, corners, positionOf(zero), inwards(zero), "mirror");
    }),
  );
}

/** Where the velocity vanishes in a cell, by Newton's method. */
function restingPoint(flow: Flow, cell: number): Probe | undefined {
  const velocityAt = (xi: number, eta: number): Point => probePlace(flow, { cell, xi, eta }).velocity;
  const place: Place = { cell, xi: 0.4, eta: 0.4 };
  for (let iteration = 0; iteration < 12; iteration++) {
    const { xi, eta } = place;
    // Central differences are exact on a quadratic.
    const [a, c] = advance(velocityAt(xi + 0.5, eta), velocityAt(xi - 0.5, eta), -1);
    const [b, d] = advance(velocityAt(xi, eta + 0.5), velocityAt(xi, eta - 0.5), -1);
    const [u, v] = velocityAt(xi, eta);
    const step = [(d * u - b * v) / (a * d - b * c), (a * v - c * u) / (a * d - b * c)];
    [place.xi, place.eta] = [xi - step[0], eta - step[1]];
    if (Math.hypot(...step) < 1e-9)
      return elementOf(flow.mesh, cell).outside(place.xi, place.eta) < 1e-6 ? probePlace(flow, place) : undefined;
  }
  return undefined;
}

/** Saddles in cells that touch no wall, unless they are among the known sources. */
function saddles(flow: Flow, corners: Corners, noise: number, known: readonly Source[]): Source[] {
  const { mesh } = flow;
  const onWall = new Set(
    mesh.boundaries.flatMap(({ name, edges }) => (flow.roleOf(name) === "wall" ? [...edges] : [])),
  );
  function mayVanish(values: Float64Array, nodes: Int32Array): boolean {
    let [low, high] = [Infinity, -Infinity];
    for (const node of nodes) [low, high] = [Math.min(low, values[node]), Math.max(high, values[node])];
    return high - low > noise && Math.max(low, -high) < 0.2 * (high - low);
  }
  const found: Source[] = [];
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const nodes = cellNodes(mesh, cell);
    if (!mayVanish(flow.u, nodes) || !mayVanish(flow.v, nodes) || nodes.some((node) => onWall.has(node))) continue;
    const rest = restingPoint(flow, cell);
    if (!rest || [...known, ...found].some(({ at, start }) => distance(at, rest.at) < distance(at, start))) continue;
    const [a, b, c, d] = rest.gradient;
    if (!(a * d - b * c < 0)) continue;
    const rate = (a + d) / 2 + Math.sqrt(((a - d) / 2) ** 2 + b * c);
    const outwards = direction([0, 0], a > d ? [rate - d, c] : [b, rate - a]);
    for (const sense of [-1, 1])
      found.push(leaving(flow, corners, rest.at, advance([0, 0], outwards, sense), "nothing"));
  }
  return found;
}

export function sourcesOf(flow: Flow, corners: Corners): Source[] {
  const noise = NOISE * flow.u.reduce((most, u, node) => Math.max(most, Math.abs(u), Math.abs(flow.v[node])), 0);
  const mirrored = onMirrors(flow, corners, noise);
  const sources = [
    ...mirrored,
    ...saddles(flow, corners, noise, mirrored).filter(({ at }) => !cornerNear(corners, at)),
  ];
  // Beside a stagnation point the wall shear is slight, and wiggles in it would each start the same strand.
  for (const source of separations(flow, corners, noise))
    if (sources.every(({ at }) => distance(at, source.at) > corners.clearance)) sources.push(source);
  return sources;
}
