import { distanceTo } from "../../geometry/curve";
import type { Shape } from "../../geometry/shape";
import { between, cross, minus, type Point } from "../../geometry/vector";
import type { Mesh } from "../mesh";
import { quadraticMesh } from "../quadratic";
import { refuseIfTooMany } from "../sizing";

/** The image of a rectangular grid, of either handedness. Blocks join where their nodes are exactly equal. */
export interface Block {
  columns: readonly number[];
  rows: readonly number[];
  place(column: number, row: number): Point;
  /** The middles of the edges follow `place` too. */
  curved?: boolean;
}

export const rectangle = (columns: number[], rows: number[]): Block => ({ columns, rows, place: (x, y) => [x, y] });

const cellsOf = ({ columns, rows }: Block): number => (columns.length - 1) * (rows.length - 1);
const edgeKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);

function nearestBoundary(edges: Shape["loops"][number], point: Point): string {
  const distances = edges.map((edge) => distanceTo(edge, point));
  return edges[distances.indexOf(Math.min(...distances))].boundary;
}

/** The vertices, cells and curved edges of the blocks so far. */
class Patchwork {
  readonly vertices: number[] = [];
  readonly quads: number[] = [];
  readonly middles = new Map<number, Point>();
  private readonly seams = new Map<string, number>();

  point(vertex: number): Point {
    return [this.vertices[2 * vertex], this.vertices[2 * vertex + 1]];
  }

  add(block: Block): void {
    const nodes = block.columns.map((_, i) => this.addColumn(block, i));
    const origin = this.point(nodes[0][0]);
    const rightHanded = cross(minus(this.point(nodes[1][0]), origin), minus(this.point(nodes[0][1]), origin)) > 0;
    for (let i = 1; i < nodes.length; i++) this.addCells(nodes[i - 1], nodes[i], rightHanded);
    if (block.curved) this.bend(block, nodes);
  }

  private addColumn({ columns, rows, place }: Block, i: number): Int32Array {
    const nodes = new Int32Array(rows.length);
    const stride = i % (columns.length - 1) === 0 ? 1 : rows.length - 1;
    for (let j = 0; j < rows.length; j++) {
      const at = place(columns[i], rows[j]);
      const fresh = this.vertices.length / 2;
      nodes[j] = j % stride === 0 ? this.onSeam(at, fresh) : fresh;
      if (nodes[j] === fresh) this.vertices.push(at[0], at[1]);
    }
    return nodes;
  }

  private onSeam(at: Point, fresh: number): number {
    const key = String(at);
    if (!this.seams.has(key)) this.seams.set(key, fresh);
    return this.seams.get(key) as number;
  }

  private addCells(before: Int32Array, after: Int32Array, rightHanded: boolean): void {
    for (let j = 1; j < after.length; j++)
      if (rightHanded) this.quads.push(before[j - 1], after[j - 1], after[j], before[j]);
      else this.quads.push(before[j - 1], before[j], after[j], after[j - 1]);
  }

  private bend({ columns, rows, place }: Block, nodes: Int32Array[]): void {
    for (let i = 0; i < columns.length; i++)
      for (let j = 0; j < rows.length; j++) {
        const here = nodes[i][j];
        if (i) this.middles.set(edgeKey(nodes[i - 1][j], here), place((columns[i - 1] + columns[i]) / 2, rows[j]));
        if (j) this.middles.set(edgeKey(nodes[i][j - 1], here), place(columns[i], (rows[j - 1] + rows[j]) / 2));
      }
  }
}

/** Joins blocks that fill a shape, whose edges name the boundaries. */
export function joinBlocks(blocks: Block[], shape: Shape): Mesh {
  refuseIfTooMany(blocks.reduce((sum, block) => sum + cellsOf(block), 0));
  const patchwork = new Patchwork();
  for (const block of blocks.filter(cellsOf)) patchwork.add(block);

  const { vertices, quads, middles } = patchwork;
  const outline = shape.loops.flat();
  const middleOf = (a: number, b: number): Point | undefined => middles.get(edgeKey(a, b));
  const boundaryOf = (a: number, b: number): string =>
    nearestBoundary(outline, middleOf(a, b) ?? between(patchwork.point(a), patchwork.point(b), 0.5));
  return quadraticMesh({ vertices, quads, boundaryOf, ...(middles.size > 0 && { middleOf }) });
}
