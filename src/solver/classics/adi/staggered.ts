import type { Point } from "../../geometry/vector";
import type { NodeGrid } from "../../mesh/elliptic/smooth";
import { combine, constant, entry, type Form } from "./forms";

/**
 * A place (a, b) counts half cells along ξ and η. A block is a cell with its right face, top face and top right node.
 *
 *     +---v---τ
 *     |       |
 *     | p σ γ u
 *     |       |
 *     +-------+
 */
export const VARIABLES = ["p", "u", "v", "sigma", "tau", "gamma"] as const;
export type Variable = (typeof VARIABLES)[number];
export const BLOCK = VARIABLES.length;

/** Whether a and b are odd where each variable lives. */
export const HOME: Record<Variable, [a: number, b: number]> = {
  p: [1, 1],
  u: [0, 1],
  v: [1, 0],
  sigma: [1, 1],
  tau: [0, 0],
  gamma: [1, 1],
};

export interface Conditions {
  /** The lower side is a line of symmetry rather than a wall. */
  symmetric: boolean;
  /** What enters between two heights. */
  inflow(variable: Variable, from: number, to: number): number;
}

/** The ξ and η parts of a derivative, which go to different factors. */
export interface Split {
  xi: Form;
  eta: Form;
}

export interface Metrics {
  xXi: number;
  yXi: number;
  xEta: number;
  yEta: number;
  J: number;
}

/** The unknowns on a body-fitted grid, and their differences as linear forms with the ghost cells folded in. */
export class Staggered {
  /** The last a and b. */
  readonly right: number;
  readonly top: number;
  /** Blocks along and across. The lowest row holds only τ, for a wall there. */
  readonly columns: number;
  readonly rows: number;
  readonly size: number;

  constructor(
    private readonly grid: NodeGrid,
    readonly conditions: Conditions,
  ) {
    [this.columns, this.rows] = [grid.columns - 1, grid.rows];
    [this.right, this.top] = [2 * (grid.columns - 1), 2 * (grid.rows - 1)];
    this.size = BLOCK * (1 + this.columns * this.rows);
  }

  /** The first block of the state is kept for the constant. */
  index(variable: Variable, a: number, b: number): number {
    return BLOCK * (1 + ((a - 1) >> 1) * this.rows + ((b + 1) >> 1)) + VARIABLES.indexOf(variable);
  }

  /** The places at which a variable is unknown. */
  *places(variable: Variable): Generator<[a: number, b: number]> {
    const [oddA, oddB] = HOME[variable];
    const first = variable === "tau" && !this.conditions.symmetric ? 0 : 2 - oddB;
    const last = variable === "v" ? this.top - 1 : this.top;
    for (let a = 2 - oddA; a <= this.right; a += 2) for (let b = first; b <= last; b += 2) yield [a, b];
  }

  /** Away from its home, a variable is the mean of its two or four neighbours. */
  value(variable: Variable, a: number, b: number): Form {
    const [oddA, oddB] = HOME[variable];
    if ((a & 1) !== oddA) return combine([0.5, this.value(variable, a - 1, b)], [0.5, this.value(variable, a + 1, b)]);
    if ((b & 1) !== oddB) return combine([0.5, this.value(variable, a, b - 1)], [0.5, this.value(variable, a, b + 1)]);
    if (b < 0 || b > this.top) return this.beyondSide(variable, a, b);
    if (a > this.right) return combine([variable === "p" ? -1 : 1, this.value(variable, a - 2, b)]);
    if (variable === "v" && (b === 0 || b === this.top)) return constant(0);
    if (variable === "tau" && b === 0 && this.conditions.symmetric) return constant(0);
    return a > 0 ? entry(this.index(variable, a, b)) : this.beforeInlet(variable, b);
  }

  private beyondSide(variable: Variable, a: number, b: number): Form {
    const image = this.value(variable, a, b < 0 ? -b : 2 * this.top - b);
    const onAxis = b < 0 && this.conditions.symmetric;
    const odd = variable === "v" || variable === (onAxis ? "tau" : "u");
    return odd ? combine([-1, image]) : image;
  }

  private beforeInlet(variable: Variable, b: number): Form {
    if (variable === "p" || variable === "v") return combine([variable === "p" ? 1 : -1, this.value(variable, 1, b)]);
    const reach = b & 1;
    return constant(this.conditions.inflow(variable, this.point(0, b - reach)[1], this.point(0, b + reach)[1]));
  }

  /** The grid is mirrored beyond a line of symmetry, and continued straight beyond any other side. */
  point(a: number, b: number): Point {
    const mix = (w: number, [x0, y0]: Point, [x1, y1]: Point): Point => [x0 + w * (x1 - x0), y0 + w * (y1 - y0)];
    if (a & 1) return mix(0.5, this.point(a - 1, b), this.point(a + 1, b));
    if (b & 1) return mix(0.5, this.point(a, b - 1), this.point(a, b + 1));
    const [nearA, nearB] = [Math.min(Math.max(a, 0), this.right), Math.min(Math.max(b, 0), this.top)];
    const node = (nearA / 2) * this.grid.rows + nearB / 2;
    const near: Point = [this.grid.x[node], this.grid.y[node]];
    if (a === nearA && b === nearB) return near;
    if (a !== nearA) return mix(2, this.point(2 * nearA - a, b), this.point(nearA, b));
    const image = this.point(a, 2 * nearB - b);
    const beyond = mix(2, image, near);
    return b < 0 && this.conditions.symmetric ? [image[0], beyond[1]] : beyond;
  }

  metrics(a: number, b: number): Metrics {
    const [east, west] = [this.point(a + 1, b), this.point(a - 1, b)];
    const [north, south] = [this.point(a, b + 1), this.point(a, b - 1)];
    const [xXi, yXi, xEta, yEta] = [east[0] - west[0], east[1] - west[1], north[0] - south[0], north[1] - south[1]];
    return { xXi, yXi, xEta, yEta, J: xXi * yEta - xEta * yXi };
  }

  /** f_x = (y_η f_ξ − y_ξ f_η) / J and f_y = (x_ξ f_η − x_η f_ξ) / J. */
  gradient(variable: Variable, a: number, b: number): { x: Split; y: Split } {
    const { xXi, yXi, xEta, yEta, J } = this.metrics(a, b);
    const fXi = combine([1 / J, this.value(variable, a + 1, b)], [-1 / J, this.value(variable, a - 1, b)]);
    const fEta = combine([1 / J, this.value(variable, a, b + 1)], [-1 / J, this.value(variable, a, b - 1)]);
    return {
      x: { xi: combine([yEta, fXi]), eta: combine([-yXi, fEta]) },
      y: { xi: combine([-xEta, fXi]), eta: combine([xXi, fEta]) },
    };
  }

  /** J U = y_η u − x_η v and J V = x_ξ v − y_ξ u: the flow through a ξ face and through an η face. */
  flux(a: number, b: number): Split {
    const { xXi, yXi, xEta, yEta } = this.metrics(a, b);
    const [u, v] = [this.value("u", a, b), this.value("v", a, b)];
    return { xi: combine([yEta, u], [-xEta, v]), eta: combine([xXi, v], [-yXi, u]) };
  }

  /** (b1 f_ξξ − 2 b2 f_ξη + b3 f_ηη) / J² + P f_ξ + Q f_η, with P and Q such that ∇²x and ∇²y vanish on the grid. */
  laplacian(variable: Variable, a: number, b: number): Split & { mixed: Form } {
    const { xXi, yXi, xEta, yEta, J } = this.metrics(a, b);
    const [b1, b2, b3] = [xEta ** 2 + yEta ** 2, xXi * xEta + yXi * yEta, xXi ** 2 + yXi ** 2].map((c) => c / J ** 2);
    const [x, y] = [0, 1].map((k) => {
      const f = (i: number, j: number): number => this.point(a + 2 * i, b + 2 * j)[k];
      const second =
        b1 * (f(1, 0) - 2 * f(0, 0) + f(-1, 0)) -
        (b2 / 2) * (f(1, 1) - f(1, -1) - f(-1, 1) + f(-1, -1)) +
        b3 * (f(0, 1) - 2 * f(0, 0) + f(0, -1));
      return { second, xi: (f(1, 0) - f(-1, 0)) / 2, eta: (f(0, 1) - f(0, -1)) / 2 };
    });
    const determinant = x.xi * y.eta - x.eta * y.xi;
    const P = (x.eta * y.second - y.eta * x.second) / determinant;
    const Q = (y.xi * x.second - x.xi * y.second) / determinant;
    const f = (i: number, j: number): Form => this.value(variable, a + 2 * i, b + 2 * j);
    return {
      xi: combine([b1 + P / 2, f(1, 0)], [-2 * b1, f(0, 0)], [b1 - P / 2, f(-1, 0)]),
      eta: combine([b3 + Q / 2, f(0, 1)], [-2 * b3, f(0, 0)], [b3 - Q / 2, f(0, -1)]),
      mixed: combine([-b2 / 2, f(1, 1)], [b2 / 2, f(1, -1)], [b2 / 2, f(-1, 1)], [-b2 / 2, f(-1, -1)]),
    };
  }
}
