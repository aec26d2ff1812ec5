import { InputError } from "../../errors";
import { extentOf } from "../../geometry/shape";
import { pointText } from "../../geometry/validity";
import { boundingBox } from "../../geometry/box";
import type { Point } from "../../geometry/vector";
import { next, NONE, previous, triangleOf, Triangulation } from "./triangulation";

function tooFine({ x, y }: Triangulation, vertex: number): InputError {
  return new InputError(
    `has edges too close together to be meshed, near ${pointText([x[vertex], y[vertex]])}.`,
    "geometry",
  );
}

/** Walks to the triangle that holds a vertex. */
function locate(mesh: Triangulation, from: number, vertex: number): number {
  let triangle = from;
  for (let k = 0; k < 3; k++) {
    const edge = 3 * triangle + k;
    if (mesh.turn(mesh.start[edge], mesh.end(edge), vertex) >= 0) continue;
    triangle = triangleOf(mesh.twin[edge]);
    k = -1;
  }
  return triangle;
}

/** The Delaunay triangulation of the points, and of three more, far away, that come after them. */
function delaunay(points: Point[]): Triangulation {
  const mesh = new Triangulation();
  for (const [x, y] of points) mesh.addVertex(x, y);
  const box = boundingBox(points.flat());
  const far = (dx: number, dy: number): number =>
    mesh.addVertex(box.left + dx * extentOf(box), box.bottom + dy * extentOf(box));
  mesh.setTriangle(0, far(-10, -10), far(30, -10), far(-10, 30));
  // Each round halves the gaps along the loops, which keeps both the walks and the cavities short.
  let last = 0;
  for (let stride = 2 ** Math.floor(Math.log2(points.length)); stride >= 1; stride /= 2)
    for (let vertex = stride - 1; vertex < points.length; vertex += 2 * stride) {
      [last] = mesh.fill(mesh.cavity(locate(mesh, last, vertex), ...points[vertex]), vertex);
      if (last === undefined) throw tooFine(mesh, vertex);
    }
  return mesh;
}

function edgeBetween(mesh: Triangulation, a: number, b: number, count: number): number {
  if (a >= count) return mesh.twin[edgeBetween(mesh, b, a, count)];
  return mesh.fan(a).find((edge) => mesh.end(edge) === b) ?? NONE;
}

/** The ends of each edge that the segment from a to b crosses. */
function crossedEdges(mesh: Triangulation, a: number, b: number): [number, number][] {
  const crossed: [number, number][] = [];
  const first = mesh.fan(a).find((edge) => mesh.turn(a, b, mesh.end(edge)) < 0 && mesh.turn(a, b, mesh.apex(edge)) > 0);
  if (first === undefined) throw tooFine(mesh, a);
  for (let edge = next(first); ;) {
    crossed.push([mesh.start[edge], mesh.end(edge)]);
    const beyond = mesh.twin[edge];
    if (mesh.apex(beyond) === b) return crossed;
    const side = mesh.turn(a, b, mesh.apex(beyond));
    if (side === 0) throw tooFine(mesh, mesh.apex(beyond));
    edge = side > 0 ? next(beyond) : previous(beyond);
  }
}

/** Makes the segment that starts at vertex a an edge, by flipping those that cross it (Sloan 1993). */
function recover(mesh: Triangulation, a: number, following: number[]): void {
  const b = following[a];
  if (edgeBetween(mesh, a, b, following.length) !== NONE) return;
  const separates = (p: number, q: number, r: number, s: number): boolean =>
    Math.sign(mesh.turn(p, q, r)) * Math.sign(mesh.turn(p, q, s)) < 0;
  for (let pending = crossedEdges(mesh, a, b); pending.length > 0;)
    pending = pending.flatMap(([p, q]): [number, number][] => {
      if (following[p] === q || following[q] === p) throw tooFine(mesh, p);
      const edge = edgeBetween(mesh, p, q, following.length);
      const [c, d] = [mesh.apex(edge), mesh.apex(mesh.twin[edge])];
      if (!separates(c, d, p, q)) return [[p, q]];
      mesh.flip(edge);
      return separates(a, b, c, d) ? [[c, d]] : [];
    });
}

/** The triangles to the left of the segments. */
function interior(whole: Triangulation, following: number[]): Triangulation {
  const isSegment = (edge: number): boolean => following[whole.start[edge]] === whole.end(edge);
  const numbers = new Map([[triangleOf(edgeBetween(whole, 0, following[0], following.length)), 0]]);
  const mesh = new Triangulation();
  following.forEach((_, vertex) => mesh.addVertex(whole.x[vertex], whole.y[vertex]));
  for (const [triangle, number] of numbers) {
    const corners = whole.start.slice(3 * triangle, 3 * triangle + 3);
    if (Math.max(...corners) >= following.length) throw tooFine(whole, Math.min(...corners));
    mesh.setTriangle(number, corners[0], corners[1], corners[2]);
    for (let k = 0; k < 3; k++) {
      if (isSegment(3 * triangle + k)) continue;
      const twin = whole.twin[3 * triangle + k];
      const neighbour = numbers.get(triangleOf(twin));
      if (neighbour === undefined) numbers.set(triangleOf(twin), numbers.size);
      else if (neighbour < number) mesh.link(3 * number + k, 3 * neighbour + (twin % 3));
    }
  }
  return mesh;
}

/** The constrained Delaunay triangulation of the region to the left of some polygons. Vertices keep their order. */
export function triangulatePolygons(polygons: Point[][]): Triangulation {
  const following: number[] = [];
  for (const polygon of polygons) {
    const first = following.length;
    polygon.forEach((_, k) => following.push(first + ((k + 1) % polygon.length)));
  }
  const whole = delaunay(polygons.flat());
  following.forEach((_, vertex) => recover(whole, vertex, following));
  const mesh = interior(whole, following);
  mesh.makeDelaunay();
  return mesh;
}
