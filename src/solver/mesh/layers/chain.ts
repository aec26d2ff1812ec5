import type { Foot, Polyline } from "../../geometry/polyline";
import { between, distance, type Point } from "../../geometry/vector";
import { nodePoint, type Mesh } from "../mesh";
import { isOnBoundary, linksOf, type Link } from "./graph";

/** A line along which a mesh is to have edges. */
export interface Guide {
  line: Polyline;
  /** Whether its first point, and its last, lie on the boundary. */
  anchored: [boolean, boolean];
}

/** Each step must gain this part of its length along the line. */
const LEAST_ADVANCE = 0.3;
/** A diagonal makes two triangles of a quadrilateral, so an edge is preferred. */
const DIAGONAL_COST = 3;
/** A vertex this near, in lengths of its shortest edge, is on the line already. */
export const ON_THE_LINE = 1e-4;

const lengthsFrom = (mesh: Mesh, vertex: number, links: readonly Link[]): number[] =>
  links.map(({ to }) => distance(nodePoint(mesh, vertex), nodePoint(mesh, to)));

function nearestVertex(mesh: Mesh, point: Point, isAllowed: (vertex: number) => boolean): number {
  let [nearest, least] = [0, Infinity];
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    const away = distance(point, nodePoint(mesh, vertex));
    if (away < least && isAllowed(vertex)) [nearest, least] = [vertex, away];
  }
  return nearest;
}

/** A cell with three corners on the line would be flat, so the chain takes the short way across it. */
function withoutDetours(chain: readonly number[], links: readonly Link[][]): number[] {
  const kept: number[] = [];
  for (const vertex of chain) {
    while (kept.length > 1 && links[vertex].some(({ to }) => to === kept[kept.length - 2])) kept.pop();
    kept.push(vertex);
  }
  return kept;
}

/**
 * The vertices along a line, joined by edges or diagonals, with the least Σ length × distance². The chain keeps off
 * the boundary, except at an anchored end or where the line runs along it, and ends early if it finds no way on.
 * @param taken vertices that it may not use.
 */
export function chainAlong(mesh: Mesh, { line, anchored }: Guide, taken: ReadonlySet<number>): number[] {
  const links = linksOf(mesh);
  const feet = new Map<number, Foot>();
  const footOf = (vertex: number): Foot =>
    feet.get(vertex) ?? (feet.set(vertex, line.foot(nodePoint(mesh, vertex), true)).get(vertex) as Foot);
  function isUsable(vertex: number): boolean {
    const lengths = lengthsFrom(mesh, vertex, links[vertex]);
    const reach = isOnBoundary(links[vertex]) ? ON_THE_LINE * Math.min(...lengths) : Math.max(...lengths);
    return !taken.has(vertex) && footOf(vertex).distance <= reach;
  }
  const [first, last] = [0, line.length].map((along, end) =>
    nearestVertex(mesh, line.pointAt(along), (vertex) =>
      anchored[end] ? isOnBoundary(links[vertex]) : !isOnBoundary(links[vertex]) || isUsable(vertex),
    ),
  );
  if (taken.has(first)) return [];

  // Every step advances, so the vertices can be settled in their order along the line.
  const best = new Map<number, { cost: number; from?: number }>([[first, { cost: 0 }]]);
  const open = [first];
  let end = first;
  for (; open.length > 0 && end !== last;) {
    end = open.sort((a, b) => footOf(b).along - footOf(a).along).pop() as number;
    if (footOf(end).along > line.length) break;
    const [here, foot, spent] = [nodePoint(mesh, end), footOf(end), best.get(end)?.cost ?? 0];
    for (const { to, middle } of links[end]) {
      const there = nodePoint(mesh, to);
      const length = distance(here, there);
      if (footOf(to).along - foot.along < LEAST_ADVANCE * length) continue;
      if (to === last ? taken.has(to) : !isUsable(to)) continue;
      const halfway = line.foot(between(here, there, 0.5), true).distance;
      const squared = (foot.distance ** 2 + 4 * halfway ** 2 + footOf(to).distance ** 2) / 6;
      const cost = spent + length * squared * (middle === undefined ? DIAGONAL_COST : 1);
      if (!best.has(to)) open.push(to);
      if (cost < (best.get(to)?.cost ?? Infinity)) best.set(to, { cost, from: end });
    }
  }
  const chain: number[] = [];
  for (
    let vertex: number | undefined = best.has(last) ? last : end;
    vertex !== undefined;
    vertex = best.get(vertex)?.from
  )
    chain.unshift(vertex);
  return withoutDetours(chain, links);
}
