import type { UniformGrid } from "../uniform-grid/grid";

const SWEEPS_PER_LEVELLING = 4;

/** div grad p = source on the cells, by SOR. Faces with a given velocity drop out; an open outlet has p = 0. */
export class PressureEquation {
  readonly source: Float64Array;
  private readonly west: Float64Array;
  private readonly east: Float64Array;
  private readonly south: Float64Array;
  private readonly north: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly gain: Float64Array;
  /** The first cell of each column, and one past its last. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly heights: Float64Array;
  private readonly shifts: Float64Array;
  /** Where the residual was last found too large, which is where it most likely still is. */
  private suspect = 0;

  constructor(
    private readonly grid: UniformGrid,
    openOutlet: boolean,
    private readonly relaxation: number,
    private readonly levelled: boolean,
  ) {
    [this.source, this.diagonal, this.gain] = [grid.field(), grid.field(), grid.field()];
    [this.west, this.east, this.south, this.north] = [grid.field(), grid.field(), grid.field(), grid.field()];
    this.starts = Int32Array.from(grid.floor, (j, i) => grid.index(i, j));
    this.ends = Int32Array.from(grid.ceiling, (j, i) => grid.index(i, j));
    this.heights = grid.y.map((_, j) => grid.width("y", j));
    this.shifts = new Float64Array(grid.cellsX);
    grid.forEachCell((i, j, n) => {
      const [dx, dy] = [grid.width("x", i), grid.width("y", j)];
      this.west[n] = +grid.isFluid(i - 1, j) / (dx * grid.gap("x", i));
      this.east[n] = +grid.isFluid(i + 1, j) / (dx * grid.gap("x", i + 1));
      this.south[n] = +grid.isFluid(i, j - 1) / (dy * grid.gap("y", j));
      this.north[n] = +grid.isFluid(i, j + 1) / (dy * grid.gap("y", j + 1));
      const outlet = openOutlet && i === grid.cellsX - 1 ? 2 / dx ** 2 : 0;
      this.diagonal[n] = this.west[n] + this.east[n] + this.south[n] + this.north[n] + outlet;
      this.gain[n] = relaxation / this.diagonal[n];
    });
  }

  /** Sweeps at least once, and until every |residual| is below the tolerance. */
  solve(p: Float64Array, tolerance: number, maxSweeps: number): { sweeps: number; converged: boolean } {
    for (let sweeps = 1; sweeps <= maxSweeps; sweeps++) {
      if (this.levelled && sweeps % SWEEPS_PER_LEVELLING === 1) this.levelColumns(p);
      this.sweep(p);
      if (this.isWithin(p, tolerance)) return { sweeps, converged: true };
    }
    return { sweeps: maxSweeps, converged: false };
  }

  private sweep(p: Float64Array): void {
    const { west, east, south, north, gain, source, starts, ends } = this;
    const { stride } = this.grid;
    const kept = 1 - this.relaxation;
    for (let i = 0; i < starts.length; i++)
      for (let n = starts[i], end = ends[i], below = 0; n < end; n++) {
        const others = west[n] * p[n - stride] + east[n] * p[n + stride] + north[n] * p[n + 1] - source[n];
        // Only this last product waits for the cell below.
        p[n] = below = kept * p[n] + gain[n] * others + gain[n] * south[n] * below;
      }
  }

  private residual(p: Float64Array, n: number): number {
    const { stride } = this.grid;
    const alongX = this.west[n] * p[n - stride] + this.east[n] * p[n + stride];
    return alongX + this.south[n] * p[n - 1] + this.north[n] * p[n + 1] - this.diagonal[n] * p[n] - this.source[n];
  }

  private isWithin(p: Float64Array, tolerance: number): boolean {
    const { starts, ends } = this;
    for (let k = 0; k < starts.length; k++) {
      const i = (this.suspect + k) % starts.length;
      for (let n = starts[i], end = ends[i]; n < end; n++) {
        if (Math.abs(this.residual(p, n)) < tolerance) continue;
        this.suspect = i;
        return false;
      }
    }
    return true;
  }

  /** Shifts each column so that no net flow is lost in any. That is the long wave which sweeps are slowest to remove. */
  private levelColumns(p: Float64Array): void {
    const { grid, starts, ends, heights, shifts } = this;
    for (let i = 0, lost = 0; i < starts.length; i++) {
      let sum = 0;
      for (let n = starts[i], j = grid.floor[i]; n < ends[i]; n++, j++) sum += heights[j] * this.residual(p, n);
      lost += sum * grid.width("x", i);
      const [floor, ceiling] = [
        Math.max(grid.floor[i], grid.floor[i + 1] ?? 0),
        Math.min(grid.ceiling[i], grid.ceiling[i + 1] ?? Infinity),
      ];
      const distance = i + 1 < starts.length ? grid.gap("x", i + 1) : grid.width("x", i) / 2;
      shifts[i] = (lost * distance) / (grid.y[ceiling] - grid.y[floor]);
    }
    for (let i = starts.length - 1, shift = 0; i >= 0; i--) {
      shift += shifts[i];
      for (let n = starts[i]; n < ends[i]; n++) p[n] += shift;
    }
  }
}

/** A little below the optimum for the longest wave that is left to the sweeps: 1.7 on a square of 16 cells a side. */
export function usualRelaxation(grid: UniformGrid, openOutlet: boolean, levelled: boolean): number {
  const [length, height] = [grid.x[grid.cellsX] - grid.x[0], grid.y[grid.cellsY] - grid.y[0]];
  const halfWave = levelled ? height : Math.max(height, openOutlet ? 2 * length : length);
  const size = 1 / Math.hypot(1 / grid.width("x", 0), 1 / grid.width("y", 0));
  return Number((2 / (1 + Math.min(1, (4 * size) / halfWave))).toFixed(3));
}
