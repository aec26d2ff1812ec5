import { InputError } from "../../solver/errors";
import type { Heading } from "../table/headings";
import type { DecimalMark } from "../table/numbers";
import { readNumbers, type TextTable } from "../table/read-table";
import { quoted } from "../text/limit";
import type { ColumnChoice } from "./columns";
import { findUnit, inWords, isPerSecond, ROLES, type Role } from "./roles";

export const statesNoUnit = (unit: string): boolean => /^-?$/.test(unit);

/** By convention f and ν count cycles, and ω counts radians. */
const countsCycles = ({ name, unit }: Heading): boolean => isPerSecond(unit) && /(^|[\s,(])[fν]\)?$/.test(name);

/** The unit in which a column is read, by the role's own name for it. Undefined for one that Vena does not know. */
export function unitOf(table: TextTable, role: Role, { column, unit }: ColumnChoice): string | undefined {
  const heading = table.columns[column];
  const written = unit ?? heading.unit;
  if (statesNoUnit(written)) return Object.keys(ROLES[role].units)[0];
  return role === "frequency" && !unit && countsCycles(heading) ? "Hz" : findUnit(role, written);
}

/** A column in SI units and rad/s. */
export function columnValues(table: TextTable, role: Role, choice: ColumnChoice, decimal?: DecimalMark): number[] {
  const { column } = choice;
  if (!table.columns[column])
    throw new InputError(`has ${table.columns.length} columns, so there is no column ${column + 1}.`, table.name);
  const [unit, { units }] = [unitOf(table, role, choice), ROLES[role]];
  if (unit) return readNumbers(table, column, decimal).map((value) => value * units[unit]);
  const written = quoted(choice.unit ?? table.columns[column].unit);
  const problem = `${written} is not a unit that Vena knows for the ${inWords(role)}.`;
  throw new InputError(
    `${problem} Use one of ${Object.keys(units).join(", ")}.`,
    `${table.name}, column ${column + 1}`,
  );
}

/** What `read` gives, or nothing if the input does not allow it. For what only informs a choice. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const columnName = ({ columns }: TextTable, column: number): string =>
  columns[column].name ? `column ${column + 1}, ${quoted(columns[column].name)}` : `column ${column + 1}`;
