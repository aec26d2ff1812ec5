import { readNumbers, type TextTable } from "../../files/table/read-table";
import { InputError } from "../../solver/errors";
import { MAXIMUM_TABLE_ROWS, type FunctionTable } from "../../solver/numerics/function-field";
import { parseValue } from "../../solver/units";

export interface ColumnChoice {
  index: number;
  /** The SI unit, if a unit in the column's heading is to be converted to it. */
  unit?: string;
}

function valuesOf(table: TextTable, { index, unit }: ColumnChoice): number[] {
  const stated = table.columns[index].unit.replace(/^[-–]$/, "");
  return readNumbers(table, index).map((value) =>
    unit && stated && Number.isFinite(value) ? parseValue(`${value} ${stated}`, unit).value : value,
  );
}

/** Two columns as a function. Rows with a gap are left out, and a table that runs backwards is turned round. */
export function functionTable(table: TextTable, argument: ColumnChoice, value: ColumnChoice): FunctionTable {
  const values = valuesOf(table, value);
  const rows = valuesOf(table, argument)
    .map((at, row): FunctionTable[number] => [at, values[row]])
    .filter((row) => row.every(Number.isFinite));
  if (rows.length < 2) throw new InputError("A function needs at least two rows of two numbers.");
  if (rows.length > MAXIMUM_TABLE_ROWS) throw new InputError(`A function may have ${MAXIMUM_TABLE_ROWS} rows at most.`);
  return rows[0][0] > rows[rows.length - 1][0] ? rows.reverse() : rows;
}

export const tableText = (rows: FunctionTable): string => rows.map((row) => row.join("\t")).join("\n");
