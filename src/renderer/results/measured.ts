import type { Scale } from "../../figure/frame/scale";
import { readNumbers, type TextTable } from "../../files/table/read-table";
import type { DecimalMark } from "../../files/table/numbers";
import { InputError } from "../../solver/errors";
import { MAXIMUM_MEASURED_POINTS } from "../../solver/figures";
import { parseValue } from "../../solver/units";

/** A column of a table, and the axis that it is read against. `unit` is the axis's SI unit, if the case has units. */
export interface Reading {
  column: number;
  scale: Scale;
  unit?: string;
}

/** What one of a column's numbers is in those of the case: by the unit in its heading, or else as the axis shows. */
function factorOf(table: TextTable, { column, scale, unit }: Reading): number {
  const stated = table.columns[column].unit;
  if (!unit || !stated || /^[-–1]$/.test(stated)) return scale.factor;
  try {
    return parseValue(`1 ${stated}`, unit).value;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, `${table.name}, column ${column + 1}`) : error;
  }
}

/** The rows that have both an x and a y. An error column without a unit has that of y. */
export function measuredPoints(
  table: TextTable,
  x: Reading,
  y: Reading,
  errorColumn?: number,
  decimal?: DecimalMark,
): number[][] {
  const read = (column: number, factor: number): number[] =>
    readNumbers(table, column, decimal).map((value) => value * factor);
  const [xs, ys] = [x, y].map((reading) => read(reading.column, factorOf(table, reading)));
  const errors =
    errorColumn === undefined
      ? []
      : read(errorColumn, factorOf(table, table.columns[errorColumn].unit ? { ...y, column: errorColumn } : y));
  const points = xs.flatMap((_, i) =>
    Number.isFinite(xs[i] + ys[i]) ? [[xs[i], ys[i], errors[i]].filter(Number.isFinite)] : [],
  );
  if (points.length === 0) throw new InputError("has no row with a number in both columns.", table.name);
  if (points.length > MAXIMUM_MEASURED_POINTS)
    throw new InputError(`has more than ${MAXIMUM_MEASURED_POINTS} points.`, table.name);
  return points;
}
