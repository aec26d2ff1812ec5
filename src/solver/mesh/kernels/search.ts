import { Integers, integers, Reals, reals } from "../../linalg/analysis/kernels/arrays";
import { byEta, byXi, TERMS, valueAt } from "./polynomials";

/** Curved sides bulge beyond their nodes, so each cell's box is widened by this part of its size. */
const MARGIN = 0.1;
/** So few points are tried in every cell that is left. */
const FEW_POINTS = 12;

/** Finds many points at once. It halves their box again and again, and keeps the cells that reach into each half. */
class Search {
  /** The cell, ξ and η of each point. The cell is −1 until one is found. */
  readonly places: Reals;
  /** Left, right, bottom and top of each cell. */
  private readonly boxes: Reals;
  private readonly cells: Integers;
  private readonly order: Integers;
  private xi: f64;
  private eta: f64;

  constructor(
    private readonly xs: Reals,
    private readonly ys: Reals,
    private readonly quadCount: i32,
    private readonly points: Reals,
    private readonly slack: f64,
  ) {
    this.places = reals((3 * points.length) / 2, -1);
    this.boxes = reals((4 * xs.length) / TERMS);
    this.cells = counting(xs.length / TERMS);
    this.order = counting(points.length / 2);
  }

  run(): void {
    for (let cell = 0; cell < this.cells.length; cell++) {
      this.enclose(this.xs, cell, 4 * cell);
      this.enclose(this.ys, cell, 4 * cell + 2);
    }
    this.divide(0, this.order.length, this.cells.length);
  }

  private enclose(coordinate: Reals, cell: i32, at: i32): void {
    let low = Infinity;
    let high = -Infinity;
    for (let j = 0; j < 3; j++)
      for (let i = 0; i < (cell < this.quadCount ? 3 : 3 - j); i++) {
        const value = valueAt(coordinate, cell, 0.5 * i, 0.5 * j, 0);
        low = min(low, value);
        high = max(high, value);
      }
    this.boxes[at] = low - MARGIN * (high - low);
    this.boxes[at + 1] = high + MARGIN * (high - low);
  }

  /** Finds a range of `order` among the first `count` of `cells`, which it shuffles. */
  private divide(first: i32, last: i32, count: i32): void {
    const points = this.points;
    const order = this.order;
    let left = Infinity;
    let right = -Infinity;
    let bottom = Infinity;
    let top = -Infinity;
    for (let k = first; k < last; k++) {
      const x = points[2 * order[k]];
      const y = points[2 * order[k] + 1];
      left = select(x, left, x < left);
      right = select(x, right, x > right);
      bottom = select(y, bottom, y < bottom);
      top = select(y, top, y > top);
    }
    let kept = 0;
    for (let k = 0; k < count; k++)
      if (this.reaches(this.cells[k], left, right, bottom, top)) swap(this.cells, k, kept++);

    const axis = i32(top - bottom > right - left);
    const middle = axis ? (bottom + top) / 2 : (left + right) / 2;
    let split = first;
    if (last - first > FEW_POINTS)
      for (let k = first; k < last; k++) if (points[2 * order[k] + axis] < middle) swap(order, k, split++);
    if (split > first && split < last) {
      this.divide(first, split, kept);
      this.divide(split, last, kept);
    } else for (let k = first; k < last; k++) this.place(order[k], kept);
  }

  private reaches(cell: i32, left: f64, right: f64, bottom: f64, top: f64): bool {
    const boxes = this.boxes;
    const at = 4 * cell;
    return right >= boxes[at] && left <= boxes[at + 1] && top >= boxes[at + 2] && bottom <= boxes[at + 3];
  }

  /** Takes the cell that holds a point, or else the one that it is least outside of, in reference coordinates. */
  private place(point: i32, count: i32): void {
    const x = this.points[2 * point];
    const y = this.points[2 * point + 1];
    for (let k = 0, least = this.slack; k < count && least > 1e-9; k++) {
      const cell = this.cells[k];
      if (!this.reaches(cell, x, x, y, y) || !this.invert(cell, x, y)) continue;
      const beyond = cell < this.quadCount ? max(this.xi, this.eta) : this.xi + this.eta;
      const outside = max(beyond - 1, -min(this.xi, this.eta));
      if (outside >= least) continue;
      least = outside;
      this.places[3 * point] = cell;
      this.places[3 * point + 1] = this.xi;
      this.places[3 * point + 2] = this.eta;
    }
  }

  /** Newton's method on the cell's map, from its middle. */
  private invert(cell: i32, x: f64, y: f64): bool {
    let xi = 0.4;
    let eta = 0.4;
    for (let iteration = 0; iteration < 20; iteration++) {
      const dx = valueAt(this.xs, cell, xi, eta, x);
      const dy = valueAt(this.ys, cell, xi, eta, y);
      const xXi = byXi(this.xs, cell, xi, eta);
      const yXi = byXi(this.ys, cell, xi, eta);
      const xEta = byEta(this.xs, cell, xi, eta);
      const yEta = byEta(this.ys, cell, xi, eta);
      const determinant = xXi * yEta - xEta * yXi;
      const stepXi = (yEta * dx - xEta * dy) / determinant;
      const stepEta = (xXi * dy - yXi * dx) / determinant;
      this.xi = xi -= stepXi;
      this.eta = eta -= stepEta;
      if (abs(stepXi) + abs(stepEta) < 1e-7) return true;
    }
    return false;
  }
}

function counting(count: i32): Integers {
  const list = integers(count);
  for (let k = 0; k < count; k++) list[k] = k;
  return list;
}

function swap(list: Integers, a: i32, b: i32): void {
  const held = list[a];
  list[a] = list[b];
  list[b] = held;
}

/** The places of points in the cells whose maps are the polynomials xs and ys, if they lie within `slack` of one. */
export function search(xs: Reals, ys: Reals, quadCount: i32, points: Reals, slack: f64): Reals {
  const whole = new Search(xs, ys, quadCount, points, slack);
  whole.run();
  return whole.places;
}
