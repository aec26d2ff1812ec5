import { advance, angleBetween, direction, rotate, type Point } from "../../geometry/vector";
import { refuseIfTooMany } from "../sizing";
import { halves, type Segment } from "./segments";
import type { SizeField } from "./size-field";
import { next, NONE, previous, triangleOf, type Cavity, type Triangulation } from "./triangulation";

/** A triangle is skinny if its circumradius exceeds this many shortest edges: an angle below 27°. */
const SKINNY = 1 / (2 * Math.sin((27 * Math.PI) / 180));
/** It is large if its circumradius exceeds this many sizes. That of an equilateral one is 0.58. */
const LARGE = 0.72;
/** A corner of the boundary that is wider than this has room for two triangles. */
const DIVISIBLE = (75 * Math.PI) / 180;
/** A point encroaches on a segment that it sees under an angle with a lower cosine than this. */
const ENCROACHING = Math.cos((112 * Math.PI) / 180);

/**
 * Delaunay refinement (Ruppert 1995) that advances from the boundary as a front (Rebay 1993). A large or skinny
 * triangle beside the front gets a new vertex where that makes an ideal triangle on the front, or else at its
 * circumcentre. A vertex that would come too near the boundary divides the segment there instead.
 */
class Refiner {
  private readonly accepted: boolean[] = [];
  private pending: number[] = [];

  /** @param segments the one that starts at each vertex of the boundary. */
  constructor(
    private readonly mesh: Triangulation,
    private readonly segments: Map<number, Segment>,
    private readonly sizeAt: SizeField,
    private readonly shortest: number,
  ) {}

  run(): void {
    this.enqueue(Array.from({ length: this.mesh.triangleCount }, (_, triangle) => triangle));
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (const triangle of round) if (!this.accepted[triangle]) this.visit(triangle);
      refuseIfTooMany(this.mesh.triangleCount);
    }
  }

  private enqueue(triangles: number[]): void {
    for (const triangle of triangles) {
      this.accepted[triangle] = false;
      this.pending.push(triangle);
    }
  }

  private length(edge: number): number {
    const { x, y, start } = this.mesh;
    const [a, b] = [start[edge], this.mesh.end(edge)];
    return Math.sqrt((x[b] - x[a]) ** 2 + (y[b] - y[a]) ** 2);
  }

  private visit(triangle: number): void {
    const { twin } = this.mesh;
    let front = NONE;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const onFront = twin[edge] === NONE || this.accepted[triangleOf(twin[edge])];
      if (onFront && (front === NONE || this.length(edge) < this.length(front))) front = edge;
    }
    if (front === NONE || this.openCorner(triangle) || this.improve(front)) return;
    this.accepted[triangle] = true;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
      if (twin[edge] !== NONE && !this.accepted[triangleOf(twin[edge])]) this.pending.push(triangleOf(twin[edge]));
  }

  /** A triangle with two sides on the boundary has one free velocity node, and a poor pressure at its corner. */
  private openCorner(triangle: number): boolean {
    const { x, y, start, twin } = this.mesh;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (twin[edge] !== NONE || twin[previous(edge)] !== NONE) continue;
      const [corner, ...ends] = [edge, next(edge), previous(edge)].map((k): Point => [x[start[k]], y[start[k]]]);
      const [along, back] = ends.map((end) => direction(corner, end));
      const [angle, reach] = [angleBetween(along, back), Math.min(this.length(edge), this.length(previous(edge)))];
      const inside = advance(corner, rotate(along, angle / 2), reach);
      return angle > DIVISIBLE && reach > this.shortest && this.insert(triangle, inside, 0.5 * reach);
    }
    return false;
  }

  /** Whether the triangle on a front edge needed a new vertex, and got one. */
  private improve(front: number): boolean {
    const { mesh } = this;
    const { x, y } = mesh;
    const [triangle, a, b, c] = [triangleOf(front), mesh.start[front], mesh.end(front), mesh.apex(front)];
    const [dx, dy, cx, cy] = [x[b] - x[a], y[b] - y[a], x[c] - x[a], y[c] - y[a]];
    // Heights above the middle of the front edge are in units of its length.
    const above = (height: number): Point => [x[a] + dx / 2 - height * dy, y[a] + dy / 2 + height * dx];
    const centre = (cx * (cx - dx) + cy * (cy - dy)) / (2 * mesh.turn(a, b, c));
    const base = this.length(front);
    const radius = base * Math.sqrt(0.25 + centre * centre);
    const least = Math.min(this.length(3 * triangle), this.length(3 * triangle + 1), this.length(3 * triangle + 2));
    const size = this.sizeAt(...above(Math.min(Math.max(centre, 0), 0.5)));
    if (radius <= LARGE * size && (radius <= SKINNY * least || least < this.shortest)) return false;

    const ideal = Math.min(Math.sqrt(Math.max((size / base) ** 2 - 0.25, 0.4)), 1.4);
    const clearance = Math.min(0.65 * size, 1.02 * least);
    return (
      (ideal < centre && this.insert(triangle, above(ideal), clearance)) || this.insert(triangle, above(centre), 0)
    );
  }

  /** With a clearance, only a point that keeps it from every vertex, and encroaches on nothing, is taken. */
  private insert(triangle: number, [px, py]: Point, clearance: number): boolean {
    const { mesh } = this;
    const cavity = mesh.cavity(triangle, px, py);
    const encroached = cavity.perimeter.filter((edge) => mesh.twin[edge] === NONE && this.encroaches(edge, px, py));
    if (encroached.length > 0) {
      if (clearance > 0 || !encroached.some((edge) => this.split(edge))) return false;
      this.pending.push(triangle);
      return true;
    }
    const tooNear = (edge: number): boolean =>
      (mesh.x[mesh.start[edge]] - px) ** 2 + (mesh.y[mesh.start[edge]] - py) ** 2 < clearance ** 2;
    return !cavity.perimeter.some(tooNear) && this.fill(cavity, [px, py], NONE);
  }

  private encroaches(edge: number, px: number, py: number): boolean {
    const { x, y } = this.mesh;
    const [a, b] = [this.mesh.start[edge], this.mesh.end(edge)];
    const [ax, ay, bx, by] = [x[a] - px, y[a] - py, x[b] - px, y[b] - py];
    const lengths = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    return ax * bx + ay * by < ENCROACHING * lengths || this.mesh.side(a, b, px, py) <= 0;
  }

  /** Divides a segment at the middle of its arc. */
  private split(edge: number): boolean {
    const { mesh, segments } = this;
    const from = mesh.start[edge];
    const segment = segments.get(from);
    if (!segment || this.length(edge) < Math.max(segment.shortest, this.shortest)) return false;
    const [first, second] = halves(segment);
    if (!this.fill(mesh.cavity(triangleOf(edge), ...second.from), second.from, edge)) return false;
    segments.set(from, first).set(mesh.x.length - 1, second);
    return true;
  }

  private fill(cavity: Cavity, [x, y]: Point, replaces: number): boolean {
    const made = this.mesh.fill(cavity, this.mesh.addVertex(x, y), replaces);
    if (made.length === 0) this.mesh.dropVertex();
    this.enqueue(made);
    return made.length > 0;
  }
}

/** Adds vertices until no triangle is too large or too skinny. No edge below `shortest` is improved. */
export function refine(mesh: Triangulation, segments: Map<number, Segment>, sizeAt: SizeField, shortest: number): void {
  new Refiner(mesh, segments, sizeAt, shortest).run();
}
