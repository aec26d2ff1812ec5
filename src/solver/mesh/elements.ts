import type { Point } from "../geometry/vector";
import type { Mesh } from "./mesh";

/** Shape functions on a reference cell. */
export interface Basis {
  size: number;
  /** Fills `out` with the `size` values at (ξ, η), then their ξ derivatives, then their η derivatives. */
  evaluate(xi: number, eta: number, out: Float64Array): void;
}

export interface QuadraturePoint {
  at: Point;
  weight: number;
}

/** A reference cell: the unit square, or the triangle (0, 0), (1, 0), (0, 1). */
export interface Element {
  /** Its cells in a mesh. */
  shape: "quads" | "triangles";
  nodes: readonly Point[];
  linear: Basis;
  quadratic: Basis;
  quadrature: readonly QuadraturePoint[];
  /** How far (ξ, η) lies outside the cell; negative inside. */
  outside(xi: number, eta: number): number;
}

/** Three-point Gauss rule on [0, 1], exact to degree 5. */
export const GAUSS_LINE = [
  { at: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0.5, weight: 8 / 18 },
  { at: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
] as const;

/** The quadratic on [0, 1] that is 1 at the start (k = 0), the end (1) or the middle (2), and its slope. */
export const edgeShape = (k: number, t: number): number =>
  k === 0 ? (1 - t) * (1 - 2 * t) : k === 1 ? t * (2 * t - 1) : 4 * t * (1 - t);
export const edgeSlope = (k: number, t: number): number => (k === 0 ? 4 * t - 3 : k === 1 ? 4 * t - 1 : 4 - 8 * t);

/** Which edge function each node of the square has along ξ and along η. */
const ALONG_XI = [0, 1, 1, 0, 2, 1, 2, 0, 2];
const ALONG_ETA = [0, 0, 1, 1, 0, 2, 1, 2, 2];
const EDGE_PLACES = [0, 1, 0.5];

export const SQUARE: Element = {
  shape: "quads",
  nodes: ALONG_XI.map((k, node) => [EDGE_PLACES[k], EDGE_PLACES[ALONG_ETA[node]]]),
  linear: {
    size: 4,
    evaluate(xi, eta, out) {
      for (let node = 0; node < 4; node++) {
        const [i, j] = [ALONG_XI[node], ALONG_ETA[node]];
        const [a, b] = [i ? xi : 1 - xi, j ? eta : 1 - eta];
        out[node] = a * b;
        out[4 + node] = i ? b : -b;
        out[8 + node] = j ? a : -a;
      }
    },
  },
  quadratic: {
    size: 9,
    evaluate(xi, eta, out) {
      for (let node = 0; node < 9; node++) {
        const a = edgeShape(ALONG_XI[node], xi);
        const b = edgeShape(ALONG_ETA[node], eta);
        out[node] = a * b;
        out[9 + node] = edgeSlope(ALONG_XI[node], xi) * b;
        out[18 + node] = a * edgeSlope(ALONG_ETA[node], eta);
      }
    },
  },
  quadrature: GAUSS_LINE.flatMap((a) => GAUSS_LINE.map((b) => ({ at: [a.at, b.at], weight: a.weight * b.weight }))),
  outside: (xi, eta) => Math.max(-xi, xi - 1, -eta, eta - 1),
};

/** Slopes of the barycentric coordinates 1 − ξ − η, ξ and η. */
const BY_XI = [-1, 1, 0];
const BY_ETA = [-1, 0, 1];
const barycentric = (k: number, xi: number, eta: number): number => (k === 0 ? 1 - xi - eta : k === 1 ? xi : eta);

const orbit = (a: number, weight: number): QuadraturePoint[] => [
  { at: [a, a], weight },
  { at: [1 - 2 * a, a], weight },
  { at: [a, 1 - 2 * a], weight },
];

export const TRIANGLE: Element = {
  shape: "triangles",
  // prettier-ignore
  nodes: [[0, 0], [1, 0], [0, 1], [0.5, 0], [0.5, 0.5], [0, 0.5]],
  linear: {
    size: 3,
    evaluate(xi, eta, out) {
      for (let k = 0; k < 3; k++) {
        out[k] = barycentric(k, xi, eta);
        out[3 + k] = BY_XI[k];
        out[6 + k] = BY_ETA[k];
      }
    },
  },
  quadratic: {
    size: 6,
    evaluate(xi, eta, out) {
      for (let k = 0; k < 3; k++) {
        const next = (k + 1) % 3;
        const a = barycentric(k, xi, eta);
        const b = barycentric(next, xi, eta);
        out[k] = a * (2 * a - 1);
        out[6 + k] = (4 * a - 1) * BY_XI[k];
        out[12 + k] = (4 * a - 1) * BY_ETA[k];
        out[3 + k] = 4 * a * b;
        out[9 + k] = 4 * (BY_XI[k] * b + a * BY_XI[next]);
        out[15 + k] = 4 * (BY_ETA[k] * b + a * BY_ETA[next]);
      }
    },
  },
  // Six points, exact to degree 4 (Dunavant 1985).
  quadrature: [...orbit(0.445948490915965, 0.223381589678011 / 2), ...orbit(0.091576213509771, 0.109951743655322 / 2)],
  outside: (xi, eta) => Math.max(-xi, -eta, xi + eta - 1),
};

export const ELEMENTS: readonly Element[] = [SQUARE, TRIANGLE];

export const elementOf = (mesh: Mesh, cell: number): Element =>
  cell * SQUARE.nodes.length < mesh.quads.length ? SQUARE : TRIANGLE;

/** The values and reference derivatives of a basis at one point, laid out as `Basis.evaluate` does. */
export function tabulate(basis: Basis, [xi, eta]: Point): Float64Array {
  const table = new Float64Array(3 * basis.size);
  basis.evaluate(xi, eta, table);
  return table;
}

/** The same at many points, one after another. */
export function tabulateAll(basis: Basis, places: readonly Point[]): Float64Array {
  const tables = new Float64Array(3 * basis.size * places.length);
  places.forEach(([xi, eta], k) => basis.evaluate(xi, eta, tables.subarray(3 * basis.size * k)));
  return tables;
}
