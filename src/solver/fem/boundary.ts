import { EDGE_NODES, type Mesh } from "../mesh/mesh";
import { edgeShape, edgeSlope, GAUSS_LINE } from "../mesh/elements";

/** An edge of the boundary, with the fluid to its left. */
export interface BoundaryEdge {
  boundary: string;
  /** Start, end and middle. */
  nodes: Int32Array;
}

const loopsByMesh = new WeakMap<Mesh, BoundaryEdge[][]>();

/** The boundary as closed loops of consecutive edges. The first is the outer one, and starts at its lowest vertex. */
export function boundaryLoops(mesh: Mesh): BoundaryEdge[][] {
  const known = loopsByMesh.get(mesh);
  if (known) return known;
  const edges = mesh.boundaries.flatMap(({ name, edges: nodes }) =>
    Array.from({ length: nodes.length / EDGE_NODES }, (_, k) => ({
      boundary: name,
      nodes: nodes.subarray(EDGE_NODES * k, EDGE_NODES * (k + 1)),
    })),
  );
  const coordinate = (edge: BoundaryEdge, axis: number): number => mesh.points[2 * edge.nodes[0] + axis];
  edges.sort((a, b) => coordinate(a, 1) - coordinate(b, 1) || coordinate(a, 0) - coordinate(b, 0));

  const leaving = new Map<number, BoundaryEdge[]>();
  for (const edge of edges) leaving.set(edge.nodes[0], [...(leaving.get(edge.nodes[0]) ?? []), edge]);
  const loops = edges.map(({ nodes: [start] }) => {
    const loop: BoundaryEdge[] = [];
    for (let edge = leaving.get(start)?.shift(); edge; edge = leaving.get(edge.nodes[1])?.shift()) loop.push(edge);
    return loop;
  });
  loopsByMesh.set(
    mesh,
    loops.filter((loop) => loop.length > 0),
  );
  return boundaryLoops(mesh);
}

export function boundaryEdges(mesh: Mesh): BoundaryEdge[] {
  // Each step in time asks several times, and `flat` is slow.
  const [outer = [], ...holes] = boundaryLoops(mesh);
  return outer.concat(...holes);
}

/** Each edge, after the one that leads to it. */
export const boundaryJoints = (mesh: Mesh): [before: BoundaryEdge, after: BoundaryEdge][] =>
  boundaryLoops(mesh).flatMap((loop) =>
    loop.map((edge, k): [BoundaryEdge, BoundaryEdge] => [loop[(k || loop.length) - 1], edge]),
  );

export const edgesNamed = (mesh: Mesh, name: string): BoundaryEdge[] =>
  boundaryEdges(mesh).filter(({ boundary }) => boundary === name);

/** An unbroken stretch of the boundary, with the edges before and after it unless it is a whole loop. */
export interface Stretch {
  edges: BoundaryEdge[];
  before?: BoundaryEdge;
  after?: BoundaryEdge;
}

/** The longest stretches whose edges all pass a test. */
export function stretches(mesh: Mesh, belongs: (edge: BoundaryEdge) => boolean): Stretch[] {
  return boundaryLoops(mesh).flatMap((loop) => {
    const gap = loop.findIndex((edge) => !belongs(edge));
    if (gap < 0) return [{ edges: loop }];
    const found: Stretch[] = [];
    let open: Stretch = { edges: [], before: loop[gap] };
    for (let k = 1; k <= loop.length; k++) {
      const edge = loop[(gap + k) % loop.length];
      if (belongs(edge)) open.edges.push(edge);
      else {
        if (open.edges.length > 0) found.push({ ...open, after: edge });
        open = { edges: [], before: edge };
      }
    }
    return found;
  });
}

/** A nodal field at the fraction t of an edge. */
export const alongEdge = (values: ArrayLike<number>, { nodes }: BoundaryEdge, t: number): number =>
  edgeShape(0, t) * values[nodes[0]] + edgeShape(1, t) * values[nodes[1]] + edgeShape(2, t) * values[nodes[2]];

export interface EdgePoint {
  t: number;
  x: number;
  y: number;
  /** The outward unit normal. The direction of the edge is (−ny, nx). */
  nx: number;
  ny: number;
  /** Length per unit of t. */
  stretch: number;
}

export function edgePoint({ points }: Mesh, { nodes }: BoundaryEdge, t: number): EdgePoint {
  let [x, y, dx, dy] = [0, 0, 0, 0];
  for (let k = 0; k < EDGE_NODES; k++) {
    x += edgeShape(k, t) * points[2 * nodes[k]];
    y += edgeShape(k, t) * points[2 * nodes[k] + 1];
    dx += edgeSlope(k, t) * (points[2 * nodes[k]] - points[2 * nodes[0]]);
    dy += edgeSlope(k, t) * (points[2 * nodes[k] + 1] - points[2 * nodes[0] + 1]);
  }
  const stretch = Math.hypot(dx, dy);
  return { t, x, y, nx: dy / stretch, ny: -dx / stretch, stretch };
}

/** ∫ f ds over the edges, or ∫ f 2πy ds round the axis. It may be over a part of each, between two fractions. */
export function integrateEdges(
  mesh: Mesh,
  edges: readonly BoundaryEdge[],
  axisymmetric: boolean,
  integrand: (edge: BoundaryEdge, point: EdgePoint) => number,
  upTo = 1,
  from = 0,
): number {
  let sum = 0;
  for (const edge of edges)
    for (const { at, weight } of GAUSS_LINE) {
      const point = edgePoint(mesh, edge, from + at * (upTo - from));
      sum +=
        (upTo - from) * weight * point.stretch * (axisymmetric ? 2 * Math.PI * point.y : 1) * integrand(edge, point);
    }
  return sum;
}

/** The velocity out through an edge. */
export const outwardVelocity =
  ({ u, v }: Record<"u" | "v", ArrayLike<number>>) =>
  (edge: BoundaryEdge, { t, nx, ny }: EdgePoint): number =>
    alongEdge(u, edge, t) * nx + alongEdge(v, edge, t) * ny;
