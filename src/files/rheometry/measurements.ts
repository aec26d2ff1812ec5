import { InputError } from "../../solver/errors";
import type { DataKind, Measurements } from "../../solver/rheology/fit/data";
import { isNumber, type DecimalMark } from "../table/numbers";
import type { TextTable } from "../table/read-table";
import { quoted } from "../text/limit";
import { columnValues } from "./column-values";
import { chooseColumns, isCalled, recogniseColumns, type Assignment, type ColumnChoices } from "./columns";
import { doubtsOf } from "./doubts";
import { inWords, isNamed, type Role } from "./roles";
import { ROTOR_SPEED } from "./vocabulary";

export interface ReadingOptions {
  /** These overrule what the headings say. */
  columns?: ColumnChoices;
  frequencyUnit?: string;
  decimal?: DecimalMark;
}

export interface Points extends Assignment {
  data: Measurements;
  /** The row of the table for each point. */
  rows: number[];
}

export interface Reading extends Points {
  warnings: string[];
}

function adviceFor(table: TextTable, kind: DataKind, role: Role): string {
  const { storage, rate } = recogniseColumns(table);
  const speed = table.columns.find((heading) => isCalled(ROTOR_SPEED, heading) || /rpm/i.test(heading.unit));
  const cell = table.columns.find((column) => isNamed(role, column))?.cells.find(Boolean);
  if (cell && !isNumber(cell)) return `The one so named holds text, such as ${quoted(cell)}.`;
  if (kind === "flow-curve" && storage) return "It holds G′ and G″, which fit a model with modes, such as oldroyd-b.";
  if (kind === "oscillation" && rate) return "It holds a flow curve, which fits a model such as carreau-yasuda.";
  if (role === "rate" && speed)
    return `${quoted(speed.name)} is the speed of the rotor. Multiply it by the shear-rate constant of the spindle.`;
  const headings = table.columns.flatMap(({ name }) => (name ? [quoted(name)] : [])).slice(0, 20);
  return headings.length ? `Its headings are ${headings.join(", ")}. Name the columns to use.` : "";
}

function leftOut(lines: number[]): string[] {
  if (lines.length === 0) return [];
  const list = `${lines.length > 1 ? "lines" : "line"} ${lines.slice(0, 8).join(", ")}`;
  const more = lines.length > 8 ? ` and ${lines.length - 8} more` : "";
  return [`Left out ${list}${more}, where a value is missing or not above zero.`];
}

/** The measurements of a table in SI units and rad/s, without the rows that lack a value above zero. */
export function readPoints(table: TextTable, kind: DataKind, options: ReadingOptions): Points {
  const { columns: given = {}, frequencyUnit, decimal } = options;
  const assignment = chooseColumns(table, kind, given);
  const { roles, choices } = assignment;
  if (choices.frequency && frequencyUnit) choices.frequency = { ...choices.frequency, unit: frequencyUnit };

  const values = roles.map((role) => {
    const choice = choices[role];
    if (!choice)
      throw new InputError(
        `has no column for the ${inWords(role)}. ${adviceFor(table, kind, role)}`.trimEnd(),
        table.name,
      );
    const twin = roles.find((other) => other !== role && choices[other]?.column === choice.column);
    if (twin)
      throw new InputError(
        `column ${choice.column + 1} cannot be both ${inWords(role)} and ${inWords(twin)}.`,
        table.name,
      );
    return columnValues(table, role, choice, decimal);
  });

  const isUsable = (row: number): boolean => values.every((column) => column[row] > 0);
  const rows = [...table.lines.keys()].filter(isUsable);
  const [x, first, second] = values.map((column) => rows.map((row) => column[row]));
  const data: Measurements =
    kind === "oscillation"
      ? { kind, frequency: x, storage: first, loss: second }
      : { kind, rate: x, viscosity: choices.stress ? first.map((stress, k) => stress / x[k]) : first };
  return { ...assignment, data, rows };
}

/** The same, with all that was assumed or left out. */
export function readMeasurements(table: TextTable, kind: DataKind, options: ReadingOptions): Reading {
  const points = readPoints(table, kind, options);
  const used = new Set(points.rows);
  const dropped = leftOut(table.lines.filter((_, row) => !used.has(row)));
  const doubts = doubtsOf(table, points, options.columns ?? {}, options.decimal);
  return { ...points, warnings: [...table.warnings, ...doubts, ...dropped] };
}
