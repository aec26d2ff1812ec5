import type { StructuredMesh } from "../../mesh/structured";
import type { Axis, UniformGrid } from "./grid";
import type { GridBoundaries } from "./boundary";

/** How a field continues across a line of symmetry. */
export type Parity = "even" | "odd";

interface Extrapolation {
  node: number;
  terms: { cell: number; weight: number }[];
}

/** Derivatives and interpolation of fields at the nodes, for the results of a method. */
export class Differences {
  private boundaryWeights?: Extrapolation[];

  constructor(
    private readonly grid: UniformGrid,
    private readonly mirrored: GridBoundaries["mirrored"],
  ) {}

  /** From the polynomial through the nearest `points` nodes: central, but shifted inwards near a wall or an end. */
  derivative(field: Float64Array, axis: Axis, parity: Parity, points = 3): Float64Array {
    const result = this.grid.field();
    for (const { nodes, at } of this.lines(axis)) {
      const values = nodes.map((n) => field[n]);
      const reach = Math.min(points >> 1, nodes.length - 1);
      const [before, after] = this.mirrored.map((isMirror) => (isMirror && axis === "y" ? reach : 0));
      const [xs, fs] = [extend(at, "odd", before, after), extend(values, parity, before, after)];
      const count = Math.min(points, xs.length);
      nodes.forEach((n, k) => {
        const first = Math.min(Math.max(k + before - (points >> 1), 0), xs.length - count);
        result[n] = slope(xs, fs, first, count, k + before);
      });
    }
    return result;
  }

  /** A field on the quadratic mesh, with cubic values between the nodes of the grid. */
  smoothly(field: Float64Array, parity: Parity, { indices, field: bilinear }: StructuredMesh): Float64Array {
    const { grid } = this;
    const [alongX, alongY] = [this.derivative(field, "x", parity), this.derivative(field, "y", parity)];
    return bilinear((i, j) => field[grid.index(i, j)]).map((mean, node) => {
      const [i, j] = [Math.floor(indices[2 * node]), Math.floor(indices[2 * node + 1])];
      const [nextI, nextJ] = [Math.ceil(indices[2 * node]), Math.ceil(indices[2 * node + 1])];
      const [a, b, c, d] = [grid.index(i, j), grid.index(nextI, j), grid.index(i, nextJ), grid.index(nextI, nextJ)];
      // Hermite's cubic at the middle: the mean, plus h (f′₀ − f′₁) / 8.
      const bulgeX = (alongX[a] - alongX[b] + alongX[c] - alongX[d]) * grid.width("x", i);
      const bulgeY = (alongY[a] - alongY[c] + alongY[b] - alongY[d]) * grid.width("y", j);
      return mean + (bulgeX + bulgeY) / 16;
    });
  }

  /** From the centres of the cells to the nodes: the mean inside, and extrapolated linearly to the boundary. */
  fromCells(cells: Float64Array, scale = 1): Float64Array {
    const { grid } = this;
    const { stride } = grid;
    const nodes = grid.field();
    for (let n = stride + 1; n < nodes.length; n++)
      nodes[n] = (scale / 4) * (cells[n] + cells[n - 1] + cells[n - stride] + cells[n - stride - 1]);
    for (const { node, terms } of (this.boundaryWeights ??= this.extrapolations()))
      nodes[node] = scale * terms.reduce((sum, { cell, weight }) => sum + weight * cells[cell], 0);
    return nodes;
  }

  private extrapolations(): Extrapolation[] {
    const { grid, mirrored } = this;
    const all: Extrapolation[] = [];
    grid.forEachNode((i, j, node) => {
      const around = grid.cellsAround(i, j);
      if (around === 4) return;
      const terms: Extrapolation["terms"] = [];
      const add = (k: number, l: number, weight: number): number =>
        terms.push({ cell: grid.index(k, l), weight: weight / around });
      for (const [k, l] of [
        [i - 1, j - 1],
        [i - 1, j],
        [i, j - 1],
        [i, j],
      ]) {
        if (!grid.isFluid(k, l)) continue;
        add(k, l, 1);
        // Half a cell on, at the slope from the next cell inwards; a parabola's eighth towards a mirror.
        const [di, dj] = [k < i ? -1 : 1, l < j ? -1 : 1];
        const atMirror = j === 0 ? mirrored[0] : j === grid.cellsY && mirrored[1];
        for (const [stepI, stepJ, reach] of [
          [di, 0, 1 / 2],
          [0, dj, atMirror ? 1 / 8 : 1 / 2],
        ]) {
          if (around === 3 || grid.isFluid(k - stepI, l - stepJ) || !grid.isFluid(k + stepI, l + stepJ)) continue;
          add(k, l, reach);
          add(k + stepI, l + stepJ, -reach);
        }
      }
      all.push({ node, terms });
    });
    return all;
  }

  private lines(axis: Axis): { nodes: number[]; at: number[] }[] {
    const lines: { nodes: number[]; at: number[] }[] = [];
    this.grid.forEachNode((i, j, n) => {
      const line = (lines[axis === "x" ? j : i] ??= { nodes: [], at: [] });
      line.nodes.push(n);
      line.at.push(this.grid[axis][axis === "x" ? i : j]);
    });
    return lines;
  }
}

/** Adds mirror images at the two ends. An odd field is reflected about its value at the end. */
function extend(values: number[], parity: Parity, before: number, after: number): number[] {
  const images = (inward: number[], count: number): number[] =>
    inward.slice(1, count + 1).map((value) => (parity === "even" ? value : 2 * inward[0] - value));
  return [...images(values, before).reverse(), ...values, ...images([...values].reverse(), after)];
}

/** The derivative at xs[k] of Lagrange's polynomial through `count` points from `first`. */
function slope(xs: number[], fs: number[], first: number, count: number, k: number): number {
  let sum = 0;
  for (let m = first; m < first + count; m++) {
    if (m === k) continue;
    let term = (fs[m] - fs[k]) / (xs[m] - xs[k]);
    for (let l = first; l < first + count; l++) if (l !== m && l !== k) term *= (xs[k] - xs[l]) / (xs[m] - xs[l]);
    sum += term;
  }
  return sum;
}
