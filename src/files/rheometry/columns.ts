import { InputError } from "../../solver/errors";
import type { DataKind } from "../../solver/rheology/fit/data";
import { suggest } from "../../solver/suggest";
import type { TextTable } from "../table/read-table";
import { quoted } from "../text/limit";
import { findUnit, isNamed, ROLES, type Role } from "./roles";

/** The column of a role, counted from 0, and its unit where the user has overruled the heading. */
export interface ColumnChoice {
  column: number;
  unit?: string;
}

export type ColumnChoices = Partial<Record<Role, ColumnChoice>>;

/** In the order in which unlabelled columns are read. A shear stress may stand in for the viscosity. */
export const NEEDED_ROLES: Record<DataKind, readonly Role[]> = {
  "flow-curve": ["rate", "viscosity"],
  oscillation: ["frequency", "storage", "loss"],
};

const ALL_ROLES = Object.keys(ROLES) as Role[];

const numericColumns = (table: TextTable): number[] => table.columns.flatMap(({ numeric }, k) => (numeric ? [k] : []));

/** The roles that the headings tell: by name, or else by a unit that suits one role only. */
export function recogniseColumns(table: TextTable): ColumnChoices {
  const numeric = numericColumns(table);
  const nameless = numeric.filter((k) => !ALL_ROLES.some((role) => isNamed(role, table.columns[k])));
  const choices: ColumnChoices = {};
  for (const role of ALL_ROLES) {
    const byUnit = (k: number): boolean => {
      const { name, unit } = table.columns[k];
      if (role === "frequency") return /hz|rad/i.test(unit) && findUnit(role, unit) !== undefined;
      return (role === "rate" || role === "viscosity") && !/[*'"′″]|complex/i.test(name) && !!findUnit(role, unit);
    };
    const named = numeric.filter((k) => isNamed(role, table.columns[k]));
    const column = named.find((k) => findUnit(role, table.columns[k].unit)) ?? named[0] ?? nameless.find(byUnit);
    if (column !== undefined) choices[role] = { column };
  }
  return choices;
}

/** What a table most likely holds. */
export function recogniseKind(table: TextTable): DataKind {
  const { storage, loss, rate, viscosity } = recogniseColumns(table);
  if (storage || loss) return "oscillation";
  return rate || viscosity || numericColumns(table).length < 3 ? "flow-curve" : "oscillation";
}

/**
 * A column for each role that a kind of data needs. When the headings tell of nothing but the first role, if that,
 * the columns of numbers are taken in order and `guessed` is set.
 */
export function chooseColumns(table: TextTable, kind: DataKind): { choices: ColumnChoices; guessed: boolean } {
  const found = recogniseColumns(table);
  const roles = NEEDED_ROLES[kind].map((role) =>
    role === "viscosity" && !found[role] && found.stress ? "stress" : role,
  );
  const numeric = numericColumns(table);
  const inOrder = ALL_ROLES.every((role) => !found[role] || found[role].column === numeric[roles.indexOf(role)]);
  const guessed = inOrder && roles.some((role) => !found[role]);
  const choices: ColumnChoices = {};
  roles.forEach((role, k) => {
    const column = guessed ? numeric[k] : found[role]?.column;
    if (column !== undefined) choices[role] = { column };
  });
  return { choices, guessed };
}

/** Reads "frequency=1:Hz,storage=3,loss=4", in which columns count from 1. */
export function parseColumnChoices(text: string): ColumnChoices {
  const choices: ColumnChoices = {};
  for (const item of text.split(",")) {
    const [, name, column, unit] = /^(\w+) ?= ?(\d{1,4})(?::(.+))?$/.exec(item.trim()) ?? [];
    if (!name) throw new InputError(`${quoted(item)} should look like viscosity=3 or viscosity=3:mPa.s.`, "columns");
    const role = ALL_ROLES.find((known) => known === name.toLowerCase());
    if (!role) throw new InputError(`${quoted(name)} is not a kind of column. ${suggest(name, ALL_ROLES)}`, "columns");
    choices[role] = { column: Number(column) - 1, unit };
  }
  return choices;
}
