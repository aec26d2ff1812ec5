// One run of numbers may hold several steps, with no title between them.
import { quantile } from "../../solver/numerics/quantile";
import { extremes } from "../../solver/numerics/sequences";
import { ratesOf, type Measurements } from "../../solver/rheology/fit/data";
import { inCelsius, SAME_TEMPERATURE } from "../../solver/rheology/fit/master-curve";
import { mismatch } from "../../solver/rheology/fit/superpose";
import { selectRows, type TextTable } from "../table/read-table";
import { isCalled } from "./columns";
import type { ReadingOptions } from "./measurements";
import { sideBySide } from "./side-by-side";
import { isHeld, likeliestReading } from "./sweep";
import { temperatureColumn } from "./temperature";
import { STEP_LABEL } from "./vocabulary";

export const MAXIMUM_STEPS = 500;

export interface Part {
  table: TextTable;
  /** What tells it from the other parts. */
  labels: string[];
}

/** The rows of each part, and its label. None if the table is of one piece. */
type Cut = (table: TextTable, options: ReadingOptions) => { rows: number[]; label?: string }[];

const FEWEST_POINTS = 3;
/** A trend takes this many rows to show. */
const SHORTEST_RUN = 5;

/** Cuts the rows into runs, wherever one starts anew. */
function runs(rows: number[], startsAnew: (row: number, run: number[]) => boolean): number[][] {
  const found: number[][] = [];
  for (const row of rows) {
    const run = found.at(-1);
    if (run && !startsAnew(row, run)) run.push(row);
    else found.push([row]);
  }
  return found;
}

const dataOf = (table: TextTable, rows: number[], options: ReadingOptions): Measurements | undefined =>
  likeliestReading(selectRows(table, rows), options)?.data;

/** How far each part lies from the one before. NaN where they have no rates in common. */
const mismatches = (parts: (Measurements | undefined)[]): ReturnType<typeof mismatch>[] =>
  parts
    .slice(1)
    .map((data, k) => (data && data.kind === parts[k]?.kind ? mismatch(parts[k], data) : { bias: NaN, scatter: NaN }));

function lieOnEachOther(parts: (Measurements | undefined)[]): boolean {
  const found = mismatches(parts);
  return found.every(({ scatter }) => scatter < 0.06) && Math.abs(found.reduce((sum, { bias }) => sum + bias, 0)) < 0.1;
}

/** By a column such as the "Action Name" of Kinexus. One that changes in nearly every row only counts the points. */
const byLabel: Cut = ({ columns, lines }) => {
  const isFew = (parts: number): boolean => FEWEST_POINTS * parts <= lines.length;
  const labels = columns.filter((column) => isCalled(STEP_LABEL, column) && isFew(new Set(column.cells).size));
  if (labels.length === 0) return [];
  // A label may stand in the first row of its step alone.
  const latest = labels.map(() => "");
  const names = lines.map((_, row) =>
    labels
      .map(
        ({ name, cells }, k) => (latest[k] = cells[row].replace(/^\d+$/, (number) => `${name} ${number}`) || latest[k]),
      )
      .filter(Boolean)
      .join(", "),
  );
  const cut = (rows: number[]): number[][] => runs(rows, (row, run) => names[row] !== names[run[0]]);
  const inTurn = cut([...lines.keys()]);
  const parts = isFew(inTurn.length)
    ? inTurn
    : cut([...lines.keys()].sort((a, b) => Number(names[a] > names[b]) - Number(names[a] < names[b])));
  return parts.map((rows) => ({ rows, label: names[rows[0]].slice(0, 200) }));
};

/** Into sweeps at several temperatures, unless they lie on each other as those of a master curve do. */
const byTemperature: Cut = (table, options) => {
  const kelvin = temperatureColumn(table, options.decimal)?.values;
  if (!kelvin || kelvin.some(Number.isNaN)) return [];
  const rising = [...kelvin.keys()].sort((a, b) => kelvin[a] - kelvin[b]);
  const groups = runs(rising, (row, run) => kelvin[row] - kelvin[run[run.length - 1]] > 0.9 * SAME_TEMPERATURE);
  const long = groups.filter((rows) => rows.length >= FEWEST_POINTS);
  if (long.length < 2 || long.flat().length < 0.8 * kelvin.length || groups.length > MAXIMUM_STEPS) return [];
  for (const rows of groups) rows.sort((a, b) => a - b);
  const span = kelvin[rising[rising.length - 1]] - kelvin[rising[0]];
  if (span >= 10 && lieOnEachOther(long.map((rows) => dataOf(table, rows, options)))) return [];
  return groups
    .sort((a, b) => a[0] - b[0])
    .map((rows) => ({
      rows,
      label: inCelsius(
        quantile(
          rows.map((row) => kelvin[row]),
          0.5,
        ),
      ),
    }));
};

/** Parts a sweep from a pre-shear, a hold or an amplitude sweep beside it. Repeated readings at every rate are left. */
const byHold: Cut = (table, options) => {
  const reading = likeliestReading(table, options);
  if (!reading) return [];
  const rates = ratesOf(reading.data);
  const levels = runs([...rates.keys()], (point, run) => Math.abs(rates[point] / rates[run[0]] - 1) > 0.02);
  const holds = levels.filter((run) => run.length > 2);
  const isFew = holds.length > 0 && holds.length * SHORTEST_RUN <= levels.length - holds.length;
  if (!isFew || holds.some((run) => run.length < SHORTEST_RUN)) return [];
  const firsts = holds.flatMap((run) => [run[0], run[run.length - 1] + 1]).filter((point) => point > 0);
  const starts = new Set(firsts.map((point) => reading.rows[point]));
  return runs([...table.lines.keys()], (row) => starts.has(row)).map((rows) => ({ rows }));
};

/** Where the rate starts again or turns back, if the passes cover one range and do not agree. */
const byPass: Cut = (table, options) => {
  const reading = likeliestReading(table, options);
  if (!reading || isHeld(reading.data)) return [];
  const rates = ratesOf(reading.data);
  const turns = (point: number, run: number[]): boolean =>
    run.length > 1 && !((rates[point] - rates[point - 1]) * (rates[run[1]] - rates[run[0]]) > 0);
  const passes = runs([...rates.keys()], turns);
  if (passes.length < 2 || passes.length > MAXIMUM_STEPS || passes.some((run) => run.length < SHORTEST_RUN)) return [];
  const { minimum, maximum } = extremes(rates);
  const decades = (run: number[]): number => Math.abs(Math.log(rates[run[0]] / rates[run[run.length - 1]]));
  if (passes.some((run) => decades(run) < 0.7 * Math.log(maximum / minimum))) return [];
  const starts = new Set(passes.slice(1).map(([first]) => reading.rows[first]));
  const parts = runs([...table.lines.keys()], (row) => starts.has(row));
  const differ = mismatches(parts.map((rows) => dataOf(table, rows, options))).some(
    ({ bias, scatter }) => Math.abs(bias) > 0.04 || scatter > 0.1,
  );
  return differ ? parts.map((rows, k) => ({ rows, label: `pass ${k + 1}` })) : [];
};

/** The steps of one table. Cutting ends once there are more than any file may have. */
export function splitTable(whole: TextTable, options: ReadingOptions): Part[] {
  let parts = sideBySide(whole);
  if (parts.length > 1) return parts;
  for (const cut of [byLabel, byTemperature, byHold, byPass]) {
    if (parts.length > MAXIMUM_STEPS) break;
    parts = parts.flatMap(({ table, labels }) => {
      const pieces = cut(table, options);
      if (pieces.length === 0) return [{ table, labels }];
      return pieces.map(({ rows, label }) => ({
        table: selectRows(table, rows),
        labels: label ? [...labels, label] : labels,
      }));
    });
  }
  return parts;
}
