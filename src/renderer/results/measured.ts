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

/** The unit of a column's numbers: that in its heading, or else the one that the axis shows. */
function unitOf(table: TextTable, { column, scale, unit }: Reading): Pick<Scale, "factor" | "zero"> {
  const stated = table.columns[column].unit;
  if (!unit || !stated || /^[-–1]$/.test(stated)) return scale;
  try {
    const [zero, one] = [0, 1].map((number) => parseValue(`${number} ${stated}`, unit).value);
    return { factor: one - zero, zero };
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
  const read = (column: number, { factor, zero = 0 }: Pick<Scale, "factor" | "zero">): number[] =>
    readNumbers(table, column, decimal).map((value) => zero + value * factor);
  const [xs, ys] = [x, y].map((reading) => read(reading.column, unitOf(table, reading)));
  const errors =
    errorColumn === undefined
      ? []
      : read(errorColumn, {
          factor: unitOf(table, table.columns[errorColumn].unit ? { ...y, column: errorColumn } : y).factor,
        });
  const points = xs.flatMap((_, i) =>
    Number.isFinite(xs[i] + ys[i]) ? [[xs[i], ys[i], errors[i]].filter(Number.isFinite)] : [],
  );
  if (points.length === 0) throw new InputError("has no row with a number in both columns.", table.name);
  if (points.length > MAXIMUM_MEASURED_POINTS)
    throw new InputError(`has more than ${MAXIMUM_MEASURED_POINTS} points.`, table.name);
  return points;
}
