import { incircle, orient2d } from "robust-predicates";

export const NONE = -1;

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

/** The triangles that a new point would replace, and the half-edges round them. */
export interface Cavity {
  triangles: number[];
  perimeter: number[];
}

/**
 * Anticlockwise triangles. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, each of which starts at a vertex
 * and has a twin that runs the other way, or NONE on the boundary. All tests of position are exact.
 */
export class Triangulation {
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly start: number[] = [];
  readonly twin: number[] = [];
  /** A half-edge that starts at each vertex. */
  readonly leaving: number[] = [];
  /** The search that last took in each triangle. */
  private readonly visited: number[] = [];
  private searches = 0;

  get triangleCount(): number {
    return this.start.length / 3;
  }

  end(edge: number): number {
    return this.start[next(edge)];
  }

  /** The vertex opposite a half-edge in its triangle. */
  apex(edge: number): number {
    return this.start[previous(edge)];
  }

  addVertex(x: number, y: number): number {
    this.leaving.push(NONE);
    this.y.push(y);
    return this.x.push(x) - 1;
  }

  setTriangle(triangle: number, a: number, b: number, c: number): void {
    const edge = 3 * triangle;
    this.start[edge] = a;
    this.start[edge + 1] = b;
    this.start[edge + 2] = c;
    for (let k = edge; k < edge + 3; k++) {
      this.leaving[this.start[k]] = k;
      this.twin[k] = NONE;
    }
    this.visited[triangle] = 0;
  }

  link(edge: number, twin: number): void {
    this.twin[edge] = twin;
    if (twin !== NONE) this.twin[twin] = edge;
  }

  /** Positive if (x, y) lies to the left of the line from vertex a to vertex b. */
  side(a: number, b: number, x: number, y: number): number {
    return -orient2d(this.x[a], this.y[a], this.x[b], this.y[b], x, y);
  }

  turn(a: number, b: number, c: number): number {
    return this.side(a, b, this.x[c], this.y[c]);
  }

  circleHolds(triangle: number, px: number, py: number): boolean {
    const { x, y, start } = this;
    const [a, b, c] = [start[3 * triangle], start[3 * triangle + 1], start[3 * triangle + 2]];
    return incircle(x[a], y[a], x[b], y[b], x[c], y[c], px, py) > 0;
  }

  /** The half-edges that leave an inner vertex, anticlockwise. */
  fan(vertex: number): number[] {
    const edges = [this.leaving[vertex]];
    for (let edge = this.twin[previous(edges[0])]; edge !== edges[0]; edge = this.twin[previous(edge)])
      edges.push(edge);
    return edges;
  }

  /**
   *       c                 c
   *     /   \             / | \
   *    a-edge-b    →     a  |  b       Returns the new diagonal, from c to d.
   *     \   /             \ | /
   *       d                 d
   */
  flip(edge: number): number {
    const { twin } = this;
    const other = twin[edge];
    const [a, b, c, d] = [this.start[edge], this.end(edge), this.apex(edge), this.apex(other)];
    const [bc, ca, ad, db] = [twin[next(edge)], twin[previous(edge)], twin[next(other)], twin[previous(other)]];
    const [right, left] = [triangleOf(edge), triangleOf(other)];
    this.setTriangle(right, c, d, b);
    this.setTriangle(left, d, c, a);
    [3 * left, db, bc].forEach((outer, k) => this.link(3 * right + k, outer));
    [3 * right, ca, ad].forEach((outer, k) => this.link(3 * left + k, outer));
    return 3 * right;
  }

  /** Flips edges until no circumcircle holds a neighbouring vertex (Lawson). */
  makeDelaunay(): void {
    const pending = [...this.start.keys()].filter((edge) => this.twin[edge] > edge);
    for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
      if (this.twin[edge] === NONE) continue;
      const opposite = this.apex(this.twin[edge]);
      if (!this.circleHolds(triangleOf(edge), this.x[opposite], this.y[opposite])) continue;
      const diagonal = this.flip(edge);
      pending.push(next(diagonal), previous(diagonal), next(this.twin[diagonal]), previous(this.twin[diagonal]));
    }
  }

  /** The seed, and the triangles connected to it whose circumcircles hold the point (Bowyer and Watson). */
  cavity(seed: number, x: number, y: number): Cavity {
    const search = ++this.searches;
    const [triangles, perimeter]: number[][] = [[seed], []];
    this.visited[seed] = search;
    for (const triangle of triangles)
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const neighbour = triangleOf(this.twin[edge]);
        if (this.twin[edge] === NONE) perimeter.push(edge);
        else if (this.visited[neighbour] === search) continue;
        else if (!this.circleHolds(neighbour, x, y)) perimeter.push(edge);
        else {
          this.visited[neighbour] = search;
          triangles.push(neighbour);
        }
      }
    return { triangles, perimeter };
  }

  /**
   * Joins a vertex to the boundary of its cavity, leaving out the boundary edge that it `replaces`, and returns the new
   * triangles. Nothing changes, and there are none, unless the vertex sees the whole boundary.
   */
  fill({ triangles, perimeter }: Cavity, vertex: number, replaces = NONE): number[] {
    const kept = perimeter.filter((edge) => edge !== replaces);
    const sides = kept.map((edge) => ({ from: this.start[edge], to: this.end(edge), outer: this.twin[edge] }));
    if (perimeter.length !== triangles.length + 2 || sides.some(({ from, to }) => this.turn(from, to, vertex) <= 0))
      return [];
    const made = sides.map((_, k) => triangles[k] ?? this.triangleCount + k - triangles.length);
    const startingAt = new Map<number, number>();
    sides.forEach(({ from, to, outer }, k) => {
      this.setTriangle(made[k], from, to, vertex);
      this.link(3 * made[k], outer);
      startingAt.set(from, made[k]);
    });
    sides.forEach(({ to }, k) => {
      const following = startingAt.get(to);
      if (following !== undefined) this.link(3 * made[k] + 1, 3 * following + 2);
    });
    return made;
  }

  /** Forgets the newest vertex, which no triangle uses. */
  dropVertex(): void {
    for (const list of [this.x, this.y, this.leaving]) list.pop();
  }
}
