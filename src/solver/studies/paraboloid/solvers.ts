import type { Connectivity, SparseMatrix } from "../../linalg/linear-system";
import { createLinearSystem } from "../../linalg/sparse-lu";
import { BandedMatrix } from "../../numerics/banded";
import { largestMagnitude } from "../../numerics/sequences";
import type { RunContext } from "../../study";
import { iterationReporter } from "../../reporting";
import type { LineSink, Remainder } from "./equations";
import type { ParaboloidCase } from "./schema";

export interface Outcome {
  status: "converged" | "diverged" | "not-converged";
  /** The relative change in each Newton step or sweep. */
  changes: number[];
}

/** Improves the remainder once. False if its equations are singular. */
type Improver = () => boolean;

/** Each node is coupled with its four neighbours, and a wall node also with the second node above it. */
function connectivityOf(remainder: Remainder): Connectivity {
  const [lines, rows] = [remainder.grid.along.length - 1, remainder.grid.across.length];
  const [points, firstUnknown] = [new Float64Array(2 * lines * rows), new Int32Array(lines * rows + 1)];
  const pairs: number[] = [];
  for (let line = 0, node = 0; line < lines; line++)
    for (let j = 0; j < rows; j++, node++) {
      points.set([line, j], 2 * node);
      firstUnknown[node + 1] = line * remainder.lineSize + remainder.place(j + 1);
      if (j === 0) pairs.push(node, node + 2);
      if (j + 1 < rows) pairs.push(node, node + 1);
      if (line + 1 < lines) pairs.push(node, node + rows);
    }
  const cellStart = Int32Array.from({ length: pairs.length / 2 + 1 }, (_, cell) => 2 * cell);
  return { points, firstUnknown, cellStart, cellNodes: Int32Array.from(pairs) };
}

/** The rows of a needle differ in size by some twenty decades. */
function normaliseRows({ size, rowStart, values }: SparseMatrix, rightSide: Float64Array): void {
  for (let row = 0; row < size; row++) {
    const largest = largestMagnitude(values.subarray(rowStart[row], rowStart[row + 1]));
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) values[entry] /= largest;
    rightSide[row] /= largest;
  }
}

function newtonStep(remainder: Remainder, { memoryLimit, team }: RunContext): Improver {
  const { lineSize, grid } = remainder;
  const system = createLinearSystem(connectivityOf(remainder), { precision: "double", memoryLimit, team });
  const { size, rowStart, columns, values } = system.matrix;
  const [residual, update] = [new Float64Array(size), new Float64Array(size)];
  // Across a needle's Stokes region Ψ₁ grows like η, over many decades, which would defeat the choice of pivots.
  const scales = new Float64Array(lineSize).fill(1);
  grid.across.forEach(({ eta }, j) => (scales[remainder.place(j)] = Math.min(eta, grid.far.A)));
  let first = 0;
  const sink: LineSink = {
    residual: (row, value) => (residual[first + row] = value),
    derivative(row, side, place, value) {
      const column = first + side * lineSize + place;
      if (column >= 0 && column < size) values[columns.indexOf(column, rowStart[first + row])] = value * scales[place];
    },
  };
  return () => {
    for (let i = 1; i < grid.along.length; i++) {
      first = (i - 1) * lineSize;
      remainder.linearise(i, "newton", sink);
    }
    normaliseRows(system.matrix, residual);
    if (!system.factor()) return false;
    system.substitute(residual, update);
    update.forEach((change, unknown) => (remainder.values[lineSize + unknown] -= change * scales[unknown % lineSize]));
    return true;
  };
}

/** Veldman's iteration: downstream from line to line, solving for Ψ₁ and V of a whole line together. */
function lineSweep(remainder: Remainder): Improver {
  const { lineSize, grid, values } = remainder;
  const matrix = new BandedMatrix(lineSize, 3, 3);
  const update = new Float64Array(lineSize);
  const sink: LineSink = {
    residual: (row, value) => (update[row] = value),
    derivative(row, side, column, value) {
      if (side === 0) matrix.add(row, column, value);
    },
  };
  return () => {
    for (let i = 1; i < grid.along.length; i++) {
      matrix.clear();
      remainder.linearise(i, "line", sink);
      matrix.equilibrate(update);
      if (!matrix.solve(update)) return false;
      for (let place = 0; place < lineSize; place++) values[i * lineSize + place] -= update[place];
    }
    return true;
  };
}

/** The largest change of Ψ₁ or of V, each relative to its own largest value. */
function relativeChange({ values, lineSize, grid }: Remainder, before: Float64Array): number {
  const [change, size] = [new Float64Array(2), new Float64Array(2)];
  for (let unknown = 0; unknown < values.length; unknown++) {
    const place = unknown % lineSize;
    const field = place < 2 * grid.edge ? place % 2 : 0;
    change[field] = Math.max(change[field], Math.abs(values[unknown] - before[unknown]));
    size[field] = Math.max(size[field], Math.abs(values[unknown]));
  }
  return Math.max(change[0] / size[0], change[1] / size[1]);
}

const SOLVERS = {
  newton: { prepare: newtonStep, tolerance: 1e-9, limit: 20 },
  line: { prepare: lineSweep, tolerance: 1e-7, limit: 10_000 },
};

export function solve(remainder: Remainder, solver: ParaboloidCase["solver"], context: RunContext): Outcome {
  const { prepare, tolerance, limit } = SOLVERS[solver];
  const improve = prepare(remainder, context);
  const report = iterationReporter(context);
  const before = new Float64Array(remainder.values.length);
  const changes: number[] = [];
  while (changes.length < limit) {
    before.set(remainder.values);
    const change = improve() ? relativeChange(remainder, before) : NaN;
    if (Number.isNaN(change)) return { status: "diverged", changes };
    report(changes.push(change), change);
    if (change < tolerance) return { status: "converged", changes };
  }
  return { status: "not-converged", changes };
}
