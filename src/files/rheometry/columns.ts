import { InputError } from "../../solver/errors";
import type { DataKind } from "../../solver/rheology/fit/data";
import { suggest } from "../../solver/suggest";
import type { Heading } from "../table/headings";
import type { TextTable } from "../table/read-table";
import { quoted } from "../text/limit";
import { findUnit, isNamed, isPerSecond, ROLES, type Role } from "./roles";
import {
  APPARENT,
  COMMANDED,
  COMPLEX,
  DERIVED,
  NOT_STEADY_SHEAR,
  OTHER_QUANTITY,
  plainName,
  ROTOR_SPEED,
} from "./vocabulary";

/** The column of a role, counted from 0, and its unit where the user has overruled the heading. */
export interface ColumnChoice {
  column: number;
  unit?: string;
}

export type ColumnChoices = Partial<Record<Role, ColumnChoice>>;

/** In the order in which unlabelled columns are read. A shear stress may stand in for the viscosity. */
const NEEDED_ROLES: Record<DataKind, readonly Role[]> = {
  "flow-curve": ["rate", "viscosity"],
  oscillation: ["frequency", "storage", "loss"],
};

const ALL_ROLES = Object.keys(ROLES) as Role[];

const numericColumns = (table: TextTable): number[] => table.columns.flatMap(({ numeric }, k) => (numeric ? [k] : []));

export const isCalled = (pattern: RegExp, { name }: Heading): boolean => pattern.test(plainName(name));

/** Whether a unit alone tells a role. 1/min and rad/s are also the units of a rotor's speed. */
function hasUnitOf(role: Role, heading: Heading): boolean {
  if (!findUnit(role, heading.unit) || isCalled(NOT_STEADY_SHEAR, heading)) return false;
  if (role === "viscosity") return true;
  if (isCalled(ROTOR_SPEED, heading)) return false;
  return role === "rate" ? isPerSecond(heading.unit) : role === "frequency" && !isPerSecond(heading.unit);
}

/** The columns that could have a role, by their names or else by their units, the likeliest first. */
export function candidates(table: TextTable, role: Role): number[] {
  const numeric = numericColumns(table).map((k) => ({ k, heading: table.columns[k] }));
  const named = numeric.filter(({ heading }) => isNamed(role, heading));
  const isNameless = (heading: Heading): boolean => !ALL_ROLES.some((other) => isNamed(other, heading));
  const found =
    named.length > 0 ? named : numeric.filter(({ heading }) => hasUnitOf(role, heading) && isNameless(heading));
  const doubt = (heading: Heading): number =>
    4 * Number(!findUnit(role, heading.unit)) +
    2 * Number(isCalled(COMMANDED, heading) || isCalled(DERIVED, heading)) +
    Number(role === "frequency" && isPerSecond(heading.unit));
  return found.sort((a, b) => doubt(a.heading) - doubt(b.heading)).map(({ k }) => k);
}

/** The roles that the headings tell. A capillary's corrected values go before its apparent ones, and are never mixed. */
export function recogniseColumns(table: TextTable): ColumnChoices {
  const found = Object.fromEntries(ALL_ROLES.map((role) => [role, candidates(table, role)]));
  const isApparent = (k: number): boolean => isCalled(APPARENT, table.columns[k]);
  if (found.rate.some(isApparent)) {
    const [rate, viscosity] = [found.rate, found.viscosity].map((columns) => columns.filter((k) => !isApparent(k)));
    if (rate.length > 0 && viscosity.length + found.stress.length > 0) Object.assign(found, { rate, viscosity });
    else
      for (const role of ["rate", "viscosity"])
        found[role].sort((a, b) => Number(isApparent(b)) - Number(isApparent(a)));
  }
  return Object.fromEntries(ALL_ROLES.flatMap((role) => found[role].slice(0, 1).map((column) => [role, { column }])));
}

export interface Assignment {
  /** Those that the kind of data needs. */
  roles: Role[];
  choices: ColumnChoices;
  /** Some columns were taken by their order alone. */
  guessed: boolean;
}

/**
 * A column for each role that a kind of data needs. When the headings tell of nothing but the first role, if that,
 * the columns of numbers are taken in order, unless one is called something else. What is `given` overrules them.
 */
export function chooseColumns(table: TextTable, kind: DataKind, given: ColumnChoices = {}): Assignment {
  const found = recogniseColumns(table);
  const byStress = !given.viscosity && (given.stress || (!found.viscosity && found.stress));
  const roles = NEEDED_ROLES[kind].map((role) => (role === "viscosity" && byStress ? "stress" : role));
  const numeric = numericColumns(table);
  const inOrder = ALL_ROLES.every((role) => !found[role] || found[role].column === numeric[roles.indexOf(role)]);
  const others = [ROTOR_SPEED, OTHER_QUANTITY, kind === "flow-curve" ? NOT_STEADY_SHEAR : COMPLEX];
  const isFree = (k?: number): boolean => k !== undefined && !others.some((other) => isCalled(other, table.columns[k]));
  const choices: ColumnChoices = {};
  roles.forEach((role, k) => {
    const choice = given[role] ?? found[role] ?? (inOrder && isFree(numeric[k]) ? { column: numeric[k] } : undefined);
    if (choice) choices[role] = choice;
  });
  return { roles, choices, guessed: roles.some((role) => choices[role] && !given[role] && !found[role]) };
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
