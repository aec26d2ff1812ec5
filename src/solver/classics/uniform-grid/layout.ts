import { z } from "zod";
import { InputError } from "../../errors";
import type { Geometry } from "../../geometry/schema";
import { shapeOf } from "../../geometry/shape";
import { stepLevels } from "../../geometry/templates/step";
import type { Point } from "../../geometry/vector";
import type { FlowProblem } from "../../problem/problem";
import type { FlowCase } from "../../problem/case";
import { UniformGrid } from "./grid";

export const MAXIMUM_CELLS = 1_000_000;
/** Past this many, default cells grow in area, by up to the factor below. */
const DEFAULT_CELLS = 40_000;
const LARGEST_GROWTH = 16;

export const cellSizeField = z.number().positive().optional().meta({
  title: "Cell size",
  symbol: "h",
  unit: "m",
  description: "The side of the square cells. By default the mesh's resolution sets it.",
});

interface Rectangle {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** The shape as rectangles side by side, or nothing if a uniform grid cannot cover it. */
export function rectanglesOf(geometry: Geometry): Rectangle[] | undefined {
  if (!("template" in geometry) || geometry.template === "obstacle" || geometry.template === "die") return;
  if (geometry.template === "cavity") return [{ left: 0, right: geometry.width, bottom: 0, top: geometry.height }];
  if (geometry.template === "channel") return [{ left: 0, right: geometry.length, bottom: 0, top: geometry.height }];
  const before = { left: 0 - geometry.upstreamLength, right: 0, bottom: 0 };
  const after = { left: 0, right: geometry.downstreamLength, bottom: 0 };
  if (geometry.template === "step") {
    const { top, inletFloor, outletFloor } = stepLevels(geometry);
    return [
      { ...before, bottom: inletFloor, top },
      { ...after, bottom: outletFloor, top },
    ];
  }
  if (geometry.taperLength > 0 || geometry.cornerRadius > 0) return;
  return [
    { ...before, top: geometry.upstreamHeight },
    { ...after, top: geometry.downstreamHeight },
  ];
}

/** The sides of the cells that the case asks for, if it does. */
function givenCellSize({ geometry, mesh }: FlowCase, cellSize?: number): Point | undefined {
  if (!mesh.cells)
    return (cellSize ?? mesh.size) ? ([cellSize ?? mesh.size, cellSize ?? mesh.size] as Point) : undefined;
  const rectangles = rectanglesOf(geometry) ?? [];
  if (cellSize) throw new InputError("cannot stand beside mesh.cells. Give one of the two.", "method.cellSize");
  if (rectangles.length !== 1) throw new InputError("suits a cavity or a channel. Use method.cellSize.", "mesh.cells");
  return [rectangles[0].right / mesh.cells[0], rectangles[0].top / mesh.cells[1]];
}

/** At normal resolution, 16 cells across the whole narrow passage or 64 across a cavity; longer in a very long shape. */
export function defaultCellSize({ geometry, mesh, boundaries }: FlowCase): Point {
  const rectangles = rectanglesOf(geometry) ?? [];
  const isCavity = "template" in geometry && geometry.template === "cavity";
  const isHalf = Object.values(boundaries).some(({ type }) => type === "symmetry");
  const narrowest = Math.min(
    ...rectangles.map(({ top, bottom }) => top - bottom),
    isCavity ? geometry.width : Infinity,
  );
  const size = narrowest / (isCavity ? 64 : isHalf ? 8 : 16);
  const area = rectangles.reduce((sum, { left, right, bottom, top }) => sum + (right - left) * (top - bottom), 0);
  const excess = Math.min(Math.max(1, area / size ** 2 / DEFAULT_CELLS), LARGEST_GROWTH);
  const across = isCavity ? Math.sqrt(excess) : Math.min(2, Math.sqrt(excess));
  const factor = { coarse: 2, normal: 1, fine: 0.5 }[mesh.resolution];
  return [(factor * size * excess) / across, factor * size * across];
}

/** The grid that a case asks for or, if it does not say, one of the usual cells. */
export function gridOf(
  problem: FlowProblem,
  { cellSize }: { cellSize?: number },
  usualSize = (): Point => defaultCellSize(problem.input),
): UniformGrid {
  const [dx, dy] = givenCellSize(problem.input, cellSize) ?? usualSize();
  return uniformGrid(problem.input, [problem.coarsening * dx, problem.coarsening * dy]);
}

export function uniformGrid({ geometry, mesh }: FlowCase, [dx, dy]: Point): UniformGrid {
  const rectangles = rectanglesOf(geometry);
  if (!rectangles || !("template" in geometry)) throw new Error("A uniform grid cannot cover this shape.");
  const levels = [...new Set(rectangles.flatMap(({ bottom, top }) => [bottom, top]))].sort((a, b) => a - b);
  const blocks = rectangles.filter(({ left, right }) => right > left);
  const stations = [blocks[0].left, ...blocks.map(({ right }) => right)];
  const [columns, rows] = [cellCounts(stations, dx), cellCounts(levels, dy)];
  checkSize(columns, rows, mesh.cells ? "mesh.cells" : "method.cellSize");

  const [x, y] = [subdivide(stations, columns), subdivide(levels, rows)];
  const [edges] = shapeOf(geometry).loops;
  const boundaryAt = (point: Point): string =>
    edges.find(({ from, to }) => point.every((value, k) => (value - from[k]) * (value - to[k]) <= 0))?.boundary ??
    "wall";
  const spans = blocks.map(({ bottom, top }, k) => ({
    columns: columns[k],
    floor: y.indexOf(bottom),
    ceiling: y.indexOf(top),
  }));
  if (spans.some(({ floor, ceiling }) => ceiling - floor < 2))
    throw new InputError(
      "must give at least 2 cells across the narrowest passage.",
      mesh.cells ? "mesh.cells" : "method.cellSize",
    );
  return new UniformGrid(x, y, spans, boundaryAt);
}

const cellCounts = (ends: number[], size: number): number[] =>
  ends.slice(1).map((end, k) => Math.max(1, Math.round((end - ends[k]) / size)));

function checkSize(columns: number[], rows: number[], path: string): void {
  const [cellsX, cellsY] = [columns, rows].map((counts) => counts.reduce((sum, count) => sum + count));
  if (Math.min(cellsX, cellsY) < 3) throw new InputError("must give at least 3 cells each way.", path);
  if (cellsX * cellsY > MAXIMUM_CELLS)
    throw new InputError(`gives ${cellsX} × ${cellsY} cells, and the limit is ${MAXIMUM_CELLS} in all.`, path);
}

function subdivide(ends: number[], counts: number[]): Float64Array {
  const stretches = counts.map((count, k) =>
    Array.from({ length: count }, (_, cell) => ends[k] + ((ends[k + 1] - ends[k]) * cell) / count),
  );
  return Float64Array.from([...stretches.flat(), ends[counts.length]]);
}
