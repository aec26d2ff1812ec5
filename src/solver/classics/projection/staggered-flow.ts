import { meanVelocity } from "../inlet";
import type { Axis, UniformGrid } from "../uniform-grid/grid";
import { AT_REST, faceVelocity, inflowRate, type Face, type GridBoundaries } from "../uniform-grid/boundary";

/** The value beyond the boundary is `image` times that inside, plus (1 − image) times the boundary's own velocity. */
interface Ghost {
  values: Float64Array;
  outside: number;
  inside: number;
  image: number;
  along?: (t: number) => number;
}

interface Spacing {
  /** 1 / the size of cell k − 1, so that the padding has a place, and 1 / the distance between the centres at node k. */
  perWidth: Float64Array;
  perGap: Float64Array;
}

/** u on the left face of each cell and v on its lower face, with their boundary conditions. */
export class StaggeredFlow {
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** The pressure over the density, at the centres. */
  readonly p: Float64Array;
  private readonly rates: { u: Float64Array; v: Float64Array };
  private readonly ghosts: Ghost[];
  private readonly x: Spacing;
  private readonly y: Spacing;
  /** For each column of faces, the rows in which u follows the momentum equation. */
  private readonly spans: [number, number][];

  constructor(
    readonly grid: UniformGrid,
    readonly boundaries: GridBoundaries,
    readonly openOutlet: boolean,
  ) {
    [this.u, this.v, this.p] = [grid.field(), grid.field(), grid.field()];
    this.rates = { u: grid.field(), v: grid.field() };
    [this.x, this.y] = (["x", "y"] as const).map((axis) => ({
      perWidth: Float64Array.from({ length: grid[axis].length + 1 }, (_, k) => 1 / grid.width(axis, k - 1)),
      perGap: grid[axis].map((_, k) => 1 / grid.gap(axis, k)),
    }));
    this.spans = Array.from(grid.x, (_, i) =>
      i === 0 || (i === grid.cellsX && !openOutlet) ? [0, 0] : grid.span(i, true),
    );
    this.ghosts = boundaries.faces.flatMap((face) => this.ghostsOf(face));
  }

  /** One for each end of a face, unless the value there lies on another wall. */
  private ghostsOf(face: Face): Ghost[] {
    const { grid } = this;
    const { i, j, di, dj, type, velocity } = face;
    const [values, axis, k, sense]: [Float64Array, Axis, number, number] =
      di === 0 ? [this.u, "y", j, dj] : [this.v, "x", i, di];
    const slips = type === "symmetry" || (type === "outflow" && this.openOutlet);
    const image = slips ? 1 : -grid.width(axis, k + sense) / grid.width(axis, k);
    return [0, 1].flatMap((end) => {
      const [stepI, stepJ] = di === 0 ? [end, 0] : [0, end];
      if (grid.cellsAround(i + stepI + Math.max(0, di), j + stepJ + Math.max(0, dj)) === 3) return [];
      const inside = grid.index(i + stepI, j + stepJ);
      const along = velocity === AT_REST ? undefined : (t: number) => velocity(...face.ends[end], t)[di === 0 ? 0 : 1];
      return [{ values, inside, outside: inside + di * grid.stride + dj, image, along }];
    });
  }

  fillGhosts(t: number): void {
    const { grid, u } = this;
    for (const { values, outside, inside, image, along } of this.ghosts)
      values[outside] = image * values[inside] + (along ? (1 - image) * along(t) : 0);
    const outlet = grid.index(grid.cellsX, 0);
    if (this.openOutlet) u.copyWithin(outlet + grid.stride, outlet, outlet + grid.cellsY);
  }

  /** Sets u on the inlet. A prescribed outflow gets the same profile, scaled to carry exactly the same flow. */
  prescribe(t: number): void {
    const { grid, boundaries, u } = this;
    const { inlet } = boundaries;
    if (!inlet) return;
    for (const face of boundaries.faces)
      if (face.type === "inflow") u[grid.index(0, face.j)] = faceVelocity(face, t)[0];
    if (this.openOutlet) return;
    const [floor, ceiling] = grid.span(grid.cellsX);
    const stretch = (inlet.top - inlet.bottom) / (grid.y[ceiling] - grid.y[floor]);
    const first = grid.index(grid.cellsX, 0);
    let shortfall = inflowRate(grid, boundaries, t);
    for (let j = floor; j < ceiling; j++) {
      const [from, to] = [j, j + 1].map((row) => inlet.bottom + stretch * (grid.y[row] - grid.y[floor]));
      u[first + j] =
        stretch *
        meanVelocity(
          inlet.velocity,
          [
            [grid.x[0], from],
            [grid.x[0], to],
          ],
          t,
        )[0];
      shortfall -= u[first + j] * grid.width("y", j);
    }
    for (let j = floor; j < ceiling; j++) u[first + j] += shortfall / (grid.y[ceiling] - grid.y[floor]);
  }

  /** u ← u + Δt F, where F = −div(u u) + ν ∇²u in conservative central differences. */
  advance(dt: number, nu: number): void {
    const { grid, u, v, x, y, rates } = this;
    const { stride } = grid;
    // The flux of the momentum f between two of its places, carried by the mean of the velocities a and b.
    const flux = (lower: number, upper: number, a: number, b: number, perDistance: number): number =>
      0.25 * (lower + upper) * (a + b) - nu * (upper - lower) * perDistance;
    for (let i = 0; i <= grid.cellsX; i++) {
      for (let j = this.spans[i][0], end = this.spans[i][1], n = grid.index(i, j); j < end; j++, n++) {
        const east = flux(u[n], u[n + stride], u[n], u[n + stride], x.perWidth[i + 1]);
        const west = flux(u[n - stride], u[n], u[n - stride], u[n], x.perWidth[i]);
        const north = flux(u[n], u[n + 1], v[n + 1 - stride], v[n + 1], y.perGap[j + 1]);
        const south = flux(u[n - 1], u[n], v[n - stride], v[n], y.perGap[j]);
        rates.u[n] = (west - east) * x.perGap[i] + (south - north) * y.perWidth[j + 1];
      }
      if (i === grid.cellsX) break;
      for (let j = grid.floor[i] + 1, end = grid.ceiling[i], n = grid.index(i, j); j < end; j++, n++) {
        const east = flux(v[n], v[n + stride], u[n + stride - 1], u[n + stride], x.perGap[i + 1]);
        const west = flux(v[n - stride], v[n], u[n - 1], u[n], x.perGap[i]);
        const north = flux(v[n], v[n + 1], v[n], v[n + 1], y.perWidth[j + 1]);
        const south = flux(v[n - 1], v[n], v[n - 1], v[n], y.perWidth[j]);
        rates.v[n] = (west - east) * x.perWidth[i + 1] + (south - north) * y.perGap[j];
      }
    }
    for (let n = 0; n < u.length; n++) {
      u[n] += dt * rates.u[n];
      v[n] += dt * rates.v[n];
    }
  }

  /** u ← u − Δt grad p. Beyond an open outlet p is the negative of that inside. */
  project(dt: number): void {
    const { grid, u, v, p, x, y } = this;
    const { stride } = grid;
    for (let i = 0; i <= grid.cellsX; i++) {
      const scale = dt * x.perGap[i] * (i === grid.cellsX ? 2 : 1);
      for (let n = grid.index(i, this.spans[i][0]), end = grid.index(i, this.spans[i][1]); n < end; n++)
        u[n] -= scale * (p[n] - p[n - stride]);
      if (i === grid.cellsX) break;
      for (let j = grid.floor[i] + 1, end = grid.ceiling[i], n = grid.index(i, j); j < end; j++, n++)
        v[n] -= dt * y.perGap[j] * (p[n] - p[n - 1]);
    }
  }

  /** Writes div u on each cell, and returns its largest magnitude. */
  divergence(into: Float64Array): number {
    const { grid, u, v, x, y } = this;
    let largest = 0;
    for (let i = 0; i < grid.cellsX; i++)
      for (let j = grid.floor[i], end = grid.ceiling[i], n = grid.index(i, j); j < end; j++, n++) {
        into[n] = (u[n + grid.stride] - u[n]) * x.perWidth[i + 1] + (v[n + 1] - v[n]) * y.perWidth[j + 1];
        largest = Math.max(largest, Math.abs(into[n]));
      }
    return largest;
  }
}
