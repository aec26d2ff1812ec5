// Whatever was assumed in reading the columns of a table, in words.
import { quantile } from "../../solver/numerics/quantile";
import type { DecimalMark } from "../table/numbers";
import type { TextTable } from "../table/read-table";
import { columnName, columnValues, unlessRefused, statesNoUnit, unitOf } from "./column-values";
import {
  candidates,
  isCalled,
  recogniseColumns,
  type Assignment,
  type ColumnChoice,
  type ColumnChoices,
} from "./columns";
import { inWords, isNamed, isPerSecond, ROLES, type Role } from "./roles";
import { ANGULAR, APPARENT } from "./vocabulary";

/** How far two columns may differ by their rounding alone. */
const ROUNDING = 0.01;

/** Other columns that would do for a role, and say something else. */
function rivals(table: TextTable, role: Role, choice: ColumnChoice, decimal?: DecimalMark): string[] {
  const taken = columnValues(table, role, choice, decimal);
  const others = candidates(table, role).filter((column) => {
    const values = unlessRefused(() => columnValues(table, role, { column }, decimal));
    return column !== choice.column && values?.some((value, row) => Math.abs(value / taken[row] - 1) > ROUNDING);
  });
  if (others.length === 0) return [];
  const more = others.length > 1 ? ` or ${others.length - 1} more` : "";
  return [
    `The ${inWords(role)} is taken from ${columnName(table, choice.column)}, not ${columnName(table, others[0])}${more}.`,
  ];
}

function headingDoubts(table: TextTable, role: Role, choice: ColumnChoice, guessed: boolean): string[] {
  const [heading, name] = [table.columns[choice.column], columnName(table, choice.column)];
  return [
    !guessed &&
      heading.name &&
      !isNamed(role, heading) &&
      `The ${inWords(role)} is taken from ${name}, by its unit alone.`,
    role === "rate" &&
      isCalled(APPARENT, heading) &&
      "The shear rate is an apparent one. Vena makes no correction for a capillary's profile or its ends.",
  ].filter((doubt) => typeof doubt === "string" && doubt !== "") as string[];
}

function unitDoubts(table: TextTable, chosen: [Role, ColumnChoice][]): string[] {
  const unstated = chosen.filter(([, { column, unit }]) => statesNoUnit(unit ?? table.columns[column].unit));
  const assumed = unstated.map(([role]) => `${inWords(role)} in ${Object.keys(ROLES[role].units)[0]}`);
  const doubts = assumed.length > 0 ? [`Units are not stated, so Vena assumed ${assumed.join(", ")}.`] : [];
  const [role, choice] = chosen[0];
  const heading = table.columns[choice.column];
  if (role === "frequency" && !choice.unit && isPerSecond(heading.unit) && !isCalled(ANGULAR, heading))
    doubts.push(
      `A frequency in 1/s may be in Hz or in rad/s. It is read as ${unitOf(table, role, choice)}; ` +
        "if that is wrong, every time is off by 2π, so name the unit.",
    );
  return doubts;
}

/** A table with all three columns checks its own units, as the stress is the viscosity times the rate. */
function stressDoubts(table: TextTable, choices: ColumnChoices, decimal?: DecimalMark): string[] {
  const all = { ...choices, stress: recogniseColumns(table).stress };
  const [rate, viscosity, stress] = (["rate", "viscosity", "stress"] as const).map((role) => {
    const choice = all[role];
    return choice && unlessRefused(() => columnValues(table, role, choice, decimal));
  });
  if (!rate || !viscosity || !stress) return [];
  const ratio = quantile(
    stress.map((value, row) => value / (rate[row] * viscosity[row])).filter((each) => each > 0),
    0.5,
  );
  if (!(Math.abs(Math.log(ratio)) > 0.1)) return [];
  const factor = Number(ratio.toPrecision(2));
  return [`The shear stress is ${factor} times the viscosity times the rate. The viscosity is used; check the units.`];
}

export function doubtsOf(
  table: TextTable,
  assignment: Assignment,
  given: ColumnChoices,
  decimal?: DecimalMark,
): string[] {
  const { roles, choices, guessed } = assignment;
  const chosen = roles.map((role) => [role, choices[role]] as [Role, ColumnChoice]);
  const inOrder = `The columns are not all labelled, so they were read in order as ${roles.map(inWords).join(", ")}.`;
  return [
    ...(guessed ? [inOrder] : []),
    ...chosen
      .filter(([role]) => !given[role])
      .flatMap(([role, choice]) => [
        ...rivals(table, role, choice, decimal),
        ...headingDoubts(table, role, choice, guessed),
      ]),
    ...unitDoubts(table, chosen),
    ...stressDoubts(table, choices, decimal),
  ];
}
