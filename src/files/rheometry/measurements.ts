import { InputError } from "../../solver/errors";
import type { DataKind, Measurements } from "../../solver/rheology/fit/data";
import type { DecimalMark } from "../table/numbers";
import { readNumbers, type TextTable } from "../table/read-table";
import { quoted } from "../text/limit";
import { chooseColumns, NEEDED_ROLES, recogniseColumns, type ColumnChoice, type ColumnChoices } from "./columns";
import { findUnit, ROLES, type Role } from "./roles";

export interface ReadingOptions {
  /** These overrule what the headings say. */
  columns?: ColumnChoices;
  frequencyUnit?: string;
  decimal?: DecimalMark;
}

export interface Reading {
  data: Measurements;
  warnings: string[];
}

const inWords = (role: Role): string => ROLES[role].title.replace(/^./, (letter) => letter.toLowerCase());

function missingColumn(table: TextTable, kind: DataKind, role: Role): InputError {
  const { storage, rate } = recogniseColumns(table);
  const headings = table.columns.flatMap(({ name }) => (name ? [quoted(name)] : [])).slice(0, 20);
  let advice = headings.length ? `Its headings are ${headings.join(", ")}. Name the columns to use.` : "";
  if (kind === "flow-curve" && storage) advice = "It holds G′ and G″, which fit a model with modes, such as oldroyd-b.";
  if (kind === "oscillation" && rate) advice = "It holds a flow curve, which fits a model such as carreau-yasuda.";
  return new InputError(`has no column for the ${inWords(role)}. ${advice}`.trimEnd(), table.name);
}

/** The size in SI of a column's unit, or undefined if it states none. */
function unitFactor(table: TextTable, role: Role, { column, unit }: ColumnChoice): number | undefined {
  if (!table.columns[column])
    throw new InputError(`has ${table.columns.length} columns, so there is no column ${column + 1}.`, table.name);
  const written = unit ?? table.columns[column].unit;
  if (/^-?$/.test(written)) return undefined;
  const known = findUnit(role, written);
  if (known) return ROLES[role].units[known];
  const choices = Object.keys(ROLES[role].units).join(", ");
  const problem = `${quoted(written)} is not a unit that Vena knows for the ${inWords(role)}. Use one of ${choices}.`;
  throw new InputError(problem, `${table.name}, column ${column + 1}`);
}

/** The measurements of a table in SI units and rad/s, without the rows that lack a value above zero. */
export function readMeasurements(table: TextTable, kind: DataKind, options: ReadingOptions = {}): Reading {
  const { choices: found, guessed } = chooseColumns(table, kind);
  const { columns: given = {}, frequencyUnit, decimal } = options;
  const choices = { ...found, ...given };
  if (choices.frequency && frequencyUnit) choices.frequency = { ...choices.frequency, unit: frequencyUnit };
  const byStress = !given.viscosity && choices.stress;
  const roles = NEEDED_ROLES[kind].map((role) => (role === "viscosity" && byStress ? "stress" : role));

  const warnings = [...table.warnings];
  if (guessed && roles.some((role) => !given[role]))
    warnings.push(`The columns are not all labelled, so they were read in order as ${roles.map(inWords).join(", ")}.`);
  const assumed: string[] = [];
  const values = roles.map((role) => {
    const choice = choices[role];
    if (!choice) throw missingColumn(table, kind, role);
    const twin = roles.find((other) => other !== role && choices[other]?.column === choice.column);
    if (twin)
      throw new InputError(
        `column ${choice.column + 1} cannot be both ${inWords(role)} and ${inWords(twin)}.`,
        table.name,
      );
    const factor = unitFactor(table, role, choice);
    if (!factor) assumed.push(`${inWords(role)} in ${Object.keys(ROLES[role].units)[0]}`);
    return readNumbers(table, choice.column, decimal).map((value) => value * (factor ?? 1));
  });
  if (assumed.length > 0) warnings.push(`Units are not stated, so Vena assumed ${assumed.join(", ")}.`);

  const usable = table.lines.map((_, row) => values.every((column) => column[row] > 0));
  const dropped = table.lines.filter((_, row) => !usable[row]);
  if (dropped.length > 0) {
    const list = `${dropped.length > 1 ? "lines" : "line"} ${dropped.slice(0, 8).join(", ")}`;
    const more = dropped.length > 8 ? ` and ${dropped.length - 8} more` : "";
    warnings.push(`Left out ${list}${more}, where a value is missing or not above zero.`);
  }
  const [x, first, second] = values.map((column) => column.filter((_, row) => usable[row]));
  if (kind === "oscillation") return { data: { kind, frequency: x, storage: first, loss: second }, warnings };
  return { data: { kind, rate: x, viscosity: byStress ? first.map((stress, k) => stress / x[k]) : first }, warnings };
}
