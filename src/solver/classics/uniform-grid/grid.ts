import type { Point } from "../../geometry/vector";
import { structuredMesh, type StructuredMesh } from "../../mesh/structured";

/** A stretch of columns whose fluid lies between two rows of nodes. */
export interface Block {
  columns: number;
  floor: number;
  ceiling: number;
}

export type Axis = "x" | "y";

/** The side of the fluid cell (i, j) that lies on the boundary. */
export interface BoundaryFace {
  i: number;
  j: number;
  /** The outward normal. */
  di: number;
  dj: number;
  /** Its lower or left end, then the other. */
  ends: [Point, Point];
  boundary: string;
}

/**
 * Rectangular cells over one block, or over two that meet at a step. The cells are equal where the dimensions are
 * whole multiples of their size. Otherwise they differ a little across the step, so that the shape stays exact.
 *
 * Cell (i, j) has node (i, j) at its lower left. Arrays have one layer of padding, and j runs fastest.
 */
export class UniformGrid {
  readonly cellsX: number;
  readonly cellsY: number;
  readonly stride: number;
  readonly size: number;
  /** The rows of nodes between which each column of cells holds fluid. */
  readonly floor: number[];
  readonly ceiling: number[];
  readonly boundaries: BoundaryFace[] = [];

  /** @param boundaryAt the name of the boundary that passes through a point. */
  constructor(
    readonly x: Float64Array,
    readonly y: Float64Array,
    blocks: Block[],
    private readonly boundaryAt: (point: Point) => string,
  ) {
    [this.cellsX, this.cellsY] = [x.length - 1, y.length - 1];
    this.stride = y.length + 2;
    this.size = (x.length + 2) * this.stride;
    this.floor = blocks.flatMap((block) => Array<number>(block.columns).fill(block.floor));
    this.ceiling = blocks.flatMap((block) => Array<number>(block.columns).fill(block.ceiling));
    this.forEachCell((i, j) => {
      // prettier-ignore
      for (const [di, dj] of [[-1, 0], [1, 0], [0, -1], [0, 1]]) {
        if (this.isFluid(i + di, j + dj)) continue;
        const from: Point = [x[i + Math.max(0, di)], y[j + Math.max(0, dj)]];
        const to: Point = [x[i + 1 + Math.min(0, di)], y[j + 1 + Math.min(0, dj)]];
        this.boundaries.push({ i, j, di, dj, ends: [from, to], boundary: boundaryAt(middle(from, to)) });
      }
    });
  }

  index(i: number, j: number): number {
    return (i + 1) * this.stride + j + 1;
  }

  field(): Float64Array {
    return new Float64Array(this.size);
  }

  isFluid(i: number, j: number): boolean {
    return i >= 0 && i < this.cellsX && j >= this.floor[i] && j < this.ceiling[i];
  }

  /** 4 inside, 2 on a side, 1 at a salient corner and 3 at a re-entrant one. */
  cellsAround(i: number, j: number): number {
    return +this.isFluid(i - 1, j - 1) + +this.isFluid(i, j - 1) + +this.isFluid(i - 1, j) + +this.isFluid(i, j);
  }

  forEachCell(visit: (i: number, j: number, n: number) => void): void {
    for (let i = 0; i < this.cellsX; i++)
      for (let j = this.floor[i]; j < this.ceiling[i]; j++) visit(i, j, this.index(i, j));
  }

  /** The first and last row of nodes in a column of nodes: all of them, or the boundary nodes that enclose the interior. */
  span(i: number, interior = false): [first: number, last: number] {
    const [west, east] = [Math.max(0, i - 1), Math.min(i, this.cellsX - 1)];
    const [lower, upper] = interior ? [Math.max, Math.min] : [Math.min, Math.max];
    return [lower(this.floor[west], this.floor[east]), upper(this.ceiling[west], this.ceiling[east])];
  }

  forEachNode(visit: (i: number, j: number, n: number) => void): void {
    for (let i = 0; i <= this.cellsX; i++)
      for (let [j, last] = this.span(i); j <= last; j++) visit(i, j, this.index(i, j));
  }

  /** The nodes at the two ends of a face. */
  endNodes({ i, j, di, dj }: BoundaryFace): [number, number] {
    const first = this.index(i + Math.max(0, di), j + Math.max(0, dj));
    return [first, first + (di === 0 ? this.stride : 1)];
  }

  /** The size of the k-th cell along an axis. Those of the padding equal their neighbours. */
  width(axis: Axis, k: number): number {
    const at = axis === "x" ? this.x : this.y;
    const inside = Math.min(Math.max(k, 0), at.length - 2);
    return at[inside + 1] - at[inside];
  }

  /** The distance between the centres of the cells on either side of the k-th node. */
  gap(axis: Axis, k: number): number {
    return (this.width(axis, k - 1) + this.width(axis, k)) / 2;
  }

  mesh(): StructuredMesh {
    return structuredMesh({
      columns: this.cellsX + 1,
      rows: this.cellsY + 1,
      at: (i, j) => [this.x[i], this.y[j]],
      includes: (i, j) => this.isFluid(i, j),
      boundaryOf: (a, b) => this.boundaryAt(middle(a, b)),
    });
  }
}

export const middle = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
