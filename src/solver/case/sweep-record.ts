import type { Mesh } from "../mesh/mesh";
import type { Column, Result } from "../result";
import type { Case, Progress } from "../study";
import { formatValue, unitsOf } from "../units";
import { numberLabel } from "./labels";
import type { ParsedCase } from "./parse";
import { timedFrom } from "./solve";
import { joinSweeps, mapPoint, sweepCases, sweepPoint } from "./sweep";

/** A sweep of points quicker than this reports its result so far only this often. */
const PARTIAL_INTERVAL_MS = 50;

type Sweep = NonNullable<Case["sweep"]>;

export interface SweepPoint {
  /** The indices of its values, of the first number and of the second. */
  row: number;
  column: number;
  numbers: Record<string, number>;
  parsed: ParsedCase;
  stage: string;
}

interface Axis {
  path: string;
  label: Column;
  values: readonly number[];
  stages: string[];
}

function axisOf(parsed: ParsedCase, { parameter: path, values }: Pick<Sweep, "parameter" | "values">): Axis {
  const label = numberLabel(parsed, path);
  const units = unitsOf(parsed.input);
  const stages = values.map(
    (value, k) => `${label.title} ${formatValue(value, label.unit, units)} (${k + 1} of ${values.length})`,
  );
  return { path, label, values, stages };
}

const areEqual = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length && Array.prototype.every.call(a, (value, k) => value === b[k]);

const arraysOf = ({ points, quads, triangles, boundaries }: Mesh): ArrayLike<number>[] => [
  points,
  quads,
  triangles,
  ...boundaries.map(({ edges }) => edges),
];

function isSameMesh(a: Mesh, b: Mesh): boolean {
  if (a === b) return true;
  const [ours, theirs] = [arraysOf(a), arraysOf(b)];
  return ours.length === theirs.length && ours.every((array, k) => areEqual(array, theirs[k]));
}

/** The points of a sweep or a map. It takes their results in any order, and reports the sweep so far. */
export class SweepRecord {
  /** The one line of a sweep, or each row of a map. */
  readonly lines: SweepPoint[][];
  private readonly first: Axis;
  private readonly second?: Axis;
  /** By the index of the first number's value. */
  private readonly finished: Result[] = [];
  private readonly unfinishedRows = new Map<number, { points: Result[]; count: number }>();
  private finishedCount = 0;
  private reportedAt = -Infinity;
  private latestMesh?: Mesh;

  constructor(
    readonly parsed: ParsedCase,
    sweep: Sweep,
    private readonly send: (progress: Progress) => void,
    private readonly start: number,
  ) {
    const cases = sweepCases(parsed);
    const first = (this.first = axisOf(parsed, sweep));
    const second = (this.second = sweep.across && axisOf(parsed, sweep.across));
    const rows = cases.map((ofRow, row) =>
      ofRow.map((single, column) => ({
        row,
        column,
        numbers: { [first.path]: first.values[row], ...(second && { [second.path]: second.values[column] }) },
        parsed: single,
        stage: first.stages[row] + (second ? `. ${second.stages[column]}` : ""),
      })),
    );
    this.lines = second ? rows : [rows.flat()];
  }

  /** Passes on the progress of a point, but never its own partial result in place of finished points, or of a map. */
  readonly report = (progress: Progress): void => {
    if (progress.kind !== "partial" || (this.finishedCount === 0 && !this.second)) this.send(progress);
  };

  add(point: SweepPoint, result: Result): void {
    const whole = this.valueFinishedBy(point, this.withKnownMesh(result));
    if (!whole) return;
    this.finished[point.row] = whole;
    const isLast = ++this.finishedCount === this.first.values.length;
    if (isLast || performance.now() - this.reportedAt <= PARTIAL_INTERVAL_MS) return;
    this.send({ kind: "partial", result: this.result() });
    this.reportedAt = performance.now();
  }

  /** Of the values of the first number that are finished. */
  result(): Result {
    return timedFrom(this.start, joinSweeps(this.finished.filter(Boolean)));
  }

  private valueFinishedBy({ row, column }: SweepPoint, result: Result): Result | undefined {
    const { first, second } = this;
    const { units } = this.parsed.input;
    if (!second) return sweepPoint(first.label, first.values[row], result, units);
    const line = this.unfinishedRows.get(row) ?? { points: [], count: 0 };
    line.points[column] = sweepPoint(second.label, second.values[column], result, units);
    this.unfinishedRows.set(row, line);
    if (++line.count < second.values.length) return undefined;
    this.unfinishedRows.delete(row);
    return mapPoint(first.label, first.values[row], joinSweeps(line.points), units);
  }

  /** Each result from another thread brings its own copy of the mesh. Frames that share one are stored with one. */
  private withKnownMesh(result: Result): Result {
    const { mesh } = result;
    if (!mesh) return result;
    if (!this.latestMesh || !isSameMesh(mesh, this.latestMesh)) this.latestMesh = mesh;
    return { ...result, mesh: this.latestMesh };
  }
}
