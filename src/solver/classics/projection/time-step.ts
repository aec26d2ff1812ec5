import type { Point } from "../../geometry/vector";
import { viscousPart } from "../../rheology/constitution";
import type { FlowProblem } from "../../problem/problem";
import type { UniformGrid } from "../uniform-grid/grid";
import { defaultCellSize, gridOf, uniformGrid } from "../uniform-grid/layout";
import { peakSpeed, boundariesOf, type GridBoundaries } from "../uniform-grid/boundary";
import type { Options } from "./method";

/** A default grid is coarsened until cells times steps is within this, or until it is half as fine. */
const WORK = 3e7;

export const kinematicViscosity = ({ fluid }: FlowProblem): number => viscousPart(fluid)(1) / fluid.density;

/** The longest stable steps of forward Euler with central differences. That of diffusion is sharp, the other cautious. */
export function stepLimits(
  problem: FlowProblem,
  grid: UniformGrid,
  boundaries: GridBoundaries,
): { diffusion: number; convection: number } {
  const nu = kinematicViscosity(problem);
  const end = problem.input.time?.end ?? 0;
  const speed = Math.max(
    problem.scales.velocity.value,
    ...Array.from({ length: 33 }, (_, k) => peakSpeed(grid, boundaries, (end * k) / 32)),
  );
  const [dx, dy] = (["x", "y"] as const).map((axis) =>
    grid[axis].reduce((least, _, k) => Math.min(least, grid.width(axis, k)), Infinity),
  );
  return { diffusion: 1 / (2 * nu * (1 / dx ** 2 + 1 / dy ** 2)), convection: (2 * nu) / speed ** 2 };
}

export function defaultStep(problem: FlowProblem, grid: UniformGrid, boundaries: GridBoundaries): number {
  const { diffusion, convection } = stepLimits(problem, grid, boundaries);
  return Math.min(0.8 * diffusion, 0.8 * convection, (problem.input.time?.end ?? 0) / 50);
}

/** The default cells of the uniform grid, or larger ones if those would take long or make the given step unstable. */
function affordableCellSize(problem: FlowProblem): Point {
  const { input, condition } = problem;
  const { end = 0, step } = input.time ?? {};
  const scaled = (size: Point, factor: number): Point => [factor * size[0], factor * size[1]];
  const normal = defaultCellSize({ ...input, mesh: { ...input.mesh, resolution: "normal" } });
  const fits = (factor: number): boolean => {
    const grid = uniformGrid(input, scaled(normal, factor));
    const boundaries = boundariesOf(grid, condition);
    if (step && step > stepLimits(problem, grid, boundaries).diffusion) return false;
    return (grid.cellsX * grid.cellsY * end) / (step ?? defaultStep(problem, grid, boundaries)) < WORK;
  };
  return scaled(defaultCellSize(input), [1, 4 / 3].find(fits) ?? 2);
}

export const projectionGrid = (problem: FlowProblem, options: Options): UniformGrid =>
  gridOf(problem, options, () => affordableCellSize(problem));
