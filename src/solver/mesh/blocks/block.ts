import { distanceTo } from "../../geometry/curve";
import type { Shape } from "../../geometry/shape";
import { between, cross, minus } from "../../geometry/vector";
import type { Mesh, Point } from "../mesh";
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

function nearestBoundary({ loops }: Shape, point: Point): string {
  const edges = loops.flat();
  const distances = edges.map((edge) => distanceTo(edge, point));
  return edges[distances.indexOf(Math.min(...distances))].boundary;
}

/** Joins blocks that fill a shape, whose edges name the boundaries. */
export function joinBlocks(blocks: Block[], shape: Shape): Mesh {
  refuseIfTooMany(blocks.reduce((sum, block) => sum + cellsOf(block), 0));
  const vertices: number[] = [];
  const quads: number[] = [];
  const seams = new Map<string, number>();
  const middles = new Map<number, Point>();
  const point = (vertex: number): Point => [vertices[2 * vertex], vertices[2 * vertex + 1]];
  const add = (at: Point): number => vertices.push(at[0], at[1]) / 2 - 1;

  function addOnSeam(at: Point): number {
    const vertex = seams.get(String(at)) ?? add(at);
    seams.set(String(at), vertex);
    return vertex;
  }

  for (const { columns, rows, place, curved } of blocks.filter(cellsOf)) {
    const onSeam = (i: number, j: number): boolean => i % (columns.length - 1) === 0 || j % (rows.length - 1) === 0;
    const nodes = columns.map((column, i) =>
      rows.map((row, j) => (onSeam(i, j) ? addOnSeam : add)(place(column, row))),
    );
    const origin = point(nodes[0][0]);
    const rightHanded = cross(minus(point(nodes[1][0]), origin), minus(point(nodes[0][1]), origin)) > 0;
    for (let i = 0; i < columns.length; i++)
      for (let j = 0; j < rows.length; j++) {
        const here = nodes[i][j];
        if (curved && i) middles.set(edgeKey(nodes[i - 1][j], here), place((columns[i - 1] + columns[i]) / 2, rows[j]));
        if (curved && j) middles.set(edgeKey(nodes[i][j - 1], here), place(columns[i], (rows[j - 1] + rows[j]) / 2));
        if (!i || !j) continue;
        if (rightHanded) quads.push(nodes[i - 1][j - 1], nodes[i][j - 1], here, nodes[i - 1][j]);
        else quads.push(nodes[i - 1][j - 1], nodes[i - 1][j], here, nodes[i][j - 1]);
      }
  }

  const middleOf = (a: number, b: number): Point | undefined => middles.get(edgeKey(a, b));
  const boundaryOf = (a: number, b: number): string =>
    nearestBoundary(shape, middleOf(a, b) ?? between(point(a), point(b), 0.5));
  return quadraticMesh({ vertices, quads, middleOf, boundaryOf });
}
