import type { Polyline } from "../../geometry/polyline";
import { advance, angleBetween, between, distance, minus, rotate, type Point } from "../../geometry/vector";
import { findMinimum } from "../../numerics/roots";
import { edgeShape } from "../elements";
import { QUAD_NODES, nodePoint, type Mesh } from "../mesh";
import { ON_THE_LINE } from "./chain";
import { isOnBoundary, linksOf, type Link } from "./graph";

/** This many rings of vertices round the chain share its movement. */
const RINGS = 3;
const SWEEPS = 20;
/** A boundary that turns by more than this angle at a vertex has a corner there, which stays where it is. */
const CORNER = 0.03;

/** Where a vertex of the boundary comes nearest to a target by sliding along it. */
function slide(mesh: Mesh, vertex: number, links: readonly Link[], target: Point): Point {
  const here = nodePoint(mesh, vertex);
  const sides = links.filter(({ boundary }) => boundary !== undefined);
  const [back, forth] = sides.map(({ to, middle }) => {
    const [end, centre] = [to, middle as number].map((node) => minus(nodePoint(mesh, node), here));
    return (t: number): Point => advance(advance(here, end, edgeShape(1, t)), centre, edgeShape(2, t));
  });
  const turn = angleBetween(minus(here, back(1e-3)), minus(forth(1e-3), here));
  if (sides[0].boundary !== sides[1].boundary || Math.abs(turn) > CORNER) return here;
  const pointAt = (t: number): Point => (t < 0 ? back(-t) : forth(t));
  return pointAt(findMinimum((t) => distance(pointAt(t), target), -0.6, 0.6));
}

/** Spreads the shifts of the chain over the free vertices near it, as springs that are stiffer the shorter they are. */
function spread(mesh: Mesh, links: readonly Link[][], shifts: Map<number, Point>, held: ReadonlySet<number>): void {
  const free: number[] = [];
  for (let ring = 0; ring < RINGS; ring++)
    for (const { to } of [...shifts.keys()].flatMap((vertex) => links[vertex]))
      if (!shifts.has(to) && !held.has(to) && !isOnBoundary(links[to])) {
        shifts.set(to, [0, 0]);
        free.push(to);
      }
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const vertex of free) {
      let [pull, stiffness]: [Point, number] = [[0, 0], 0];
      for (const { to } of links[vertex]) {
        const spring = distance(nodePoint(mesh, vertex), nodePoint(mesh, to)) ** -2;
        pull = advance(pull, shifts.get(to) ?? [0, 0], spring);
        stiffness += spring;
      }
      shifts.set(vertex, [pull[0] / stiffness, pull[1] / stiffness]);
    }
}

/** The middle of an edge whose ends have moved, such that it keeps its curvature. */
function carriedMiddle([a, b, middle]: Point[], [newA, newB]: Point[]): Point {
  const bulge = rotate(minus(middle, between(a, b, 0.5)), angleBetween(minus(b, a), minus(newB, newA)));
  return advance(between(newA, newB, 0.5), bulge, (distance(newA, newB) / distance(a, b)) ** 2);
}

/** Each centre node moves as transfinite interpolation moves it: by half of each middle, less a quarter of each corner. */
function carryCentres({ quads, points: before }: Mesh, points: Float64Array): void {
  for (let at = 0; at < quads.length; at += QUAD_NODES)
    for (let k = 0; k < 8; k++)
      for (let axis = 0; axis < 2; axis++) {
        const slot = 2 * quads[at + k] + axis;
        points[2 * quads[at + 8] + axis] += (k < 4 ? -0.25 : 0.5) * (points[slot] - before[slot]);
      }
}

/**
 * Moves a chain of edges on to a line, and the vertices near it along with it. The result may have folded cells.
 * @param held vertices that stay where they are.
 */
export function moveOnto(mesh: Mesh, chain: readonly number[], line: Polyline, held: ReadonlySet<number>): Mesh {
  const links = linksOf(mesh);
  const shifts = new Map<number, Point>();
  chain.forEach((vertex, k) => {
    const here = nodePoint(mesh, vertex);
    const foot = line.foot(here, true);
    if (!isOnBoundary(links[vertex])) shifts.set(vertex, minus(foot.at, here));
    else if (links[vertex].every(({ to }) => foot.distance > ON_THE_LINE * distance(here, nodePoint(mesh, to))))
      shifts.set(vertex, minus(slide(mesh, vertex, links[vertex], line.pointAt(k === 0 ? 0 : line.length)), here));
  });
  spread(mesh, links, shifts, held);

  const moved = { ...mesh, points: mesh.points.slice() };
  const pointsOf = (from: Mesh, ...nodes: number[]): Point[] => nodes.map((node) => nodePoint(from, node));
  for (const [vertex, shift] of shifts) moved.points.set(advance(nodePoint(mesh, vertex), shift, 1), 2 * vertex);
  for (const vertex of shifts.keys())
    for (const { to, middle } of links[vertex])
      if (middle !== undefined)
        moved.points.set(carriedMiddle(pointsOf(mesh, vertex, to, middle), pointsOf(moved, vertex, to)), 2 * middle);
  chain.slice(1).forEach((vertex, k) => {
    const { middle, boundary } = links[vertex].find(({ to }) => to === chain[k]) as Required<Link>;
    const [from, to] = pointsOf(moved, chain[k], vertex);
    if (boundary === undefined) moved.points.set(line.foot(between(from, to, 0.5), true).at, 2 * middle);
  });
  carryCentres(mesh, moved.points);
  return moved;
}
