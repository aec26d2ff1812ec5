// The columns of a table as people read them, in the window and in the report.
import type { Column, Table } from "../solver/result";
import { displayUnit, type DisplayUnit, type UnitSystem } from "../solver/units";
import { extent, magnitude } from "./statistics";

export interface ShownColumn extends Column {
  /** Its place in the rows. */
  index: number;
  shown: DisplayUnit;
  isText: boolean;
}

/** Whether a column of a sweep only repeats the swept number, as the flow rate that comes out does the one put in. */
export function isEcho({ columns, rows }: Table, index: number): boolean {
  const [swept, column] = [columns[0], columns[index]];
  if (index === 0 || swept.name !== "value" || column.title !== swept.title) return false;
  return rows.every((row) => row[index] === null || Math.abs(Number(row[index]) / Number(row[0]) - 1) < 0.005);
}

/** Coordinates, and other lengths too, share the unit that suits the largest of them. */
export function shownColumns(table: Table, system: UnitSystem): ShownColumn[] {
  const numbers = table.columns.map((_, k) =>
    table.rows.map((row) => row[k]).filter((cell) => typeof cell === "number"),
  );
  const sizes = numbers.map((values) => (values.length > 0 ? magnitude(extent(values)) : 0));
  const length = Math.max(0, ...sizes.filter((_, k) => table.columns[k].unit === "m"));
  return table.columns.flatMap((column, index) => {
    const shown = displayUnit(column.unit, system, column.unit === "m" ? length : sizes[index]);
    const isText = numbers[index].length === 0 && table.rows.length > 0;
    return isEcho(table, index) ? [] : { ...column, index, shown, isText };
  });
}
