import { violationOf } from "../../numerics/search/samples";
import type { Column, Table } from "../../result";
import { valueAt, type Leader, type Trial, type Trials } from "./trials";

/** A design counts as just as good while its objective is within this part of the best. */
export const FLATNESS = 1e-3;

export const TRIAL: Column = { name: "trial", title: "Trial" };

function outcomeOf({ finding }: Trial, isBest: boolean): string {
  if (!finding) return "failed";
  return violationOf(finding) > 0 ? "breaks a constraint" : isBest ? "best" : "solved";
}

/** Each trial's numbers, what it aims at, and the other quantities that the formulas read. */
export function trialsTable({ all, best, goal, variables, settings }: Trials): Table {
  const quantities = best?.result.quantities ?? {};
  // An aim that is just a varied parameter has its column already.
  const aims = (goal?.aims ?? []).filter(({ text }) => variables.every(({ name }) => name !== `parameters.${text}`));
  const columnOf = (name: string): Column => {
    const { title = name, symbol, unit } = Object.hasOwn(quantities, name) ? quantities[name] : {};
    return { name, title, symbol, unit };
  };
  const hasFailures = all.some(({ failure }) => failure);
  const aimed = aims.map(({ text }) => columnOf(text.trim()));
  const read = (goal?.reads ?? []).filter((name) => name in quantities && aimed.every((aim) => aim.name !== name));
  if (!settings.target && aimed[0] && !(aimed[0].name in quantities))
    aimed[0] = { name: "objective", title: "Objective" };
  return {
    title: "Trials",
    columns: [
      TRIAL,
      ...variables.map(({ name, title, symbol, unit }) => ({ name, title, symbol, unit })),
      ...aimed,
      ...read.map(columnOf),
      { name: "status", title: "Outcome" },
      ...(hasFailures ? [{ name: "reason", title: "Why it failed" }] : []),
    ],
    rows: all.map((trial) => [
      trial.number,
      ...variables.map((variable, i) => valueAt(variable, trial.at[i])),
      ...aims.map((aim) => (trial.finding ? aim.valueAt(trial.values) : null)),
      ...read.map((name) => trial.values[name] ?? null),
      outcomeOf(trial, trial.number === best?.number),
      ...(hasFailures ? [trial.failure ?? ""] : []),
    ]),
  };
}

/** @param flat for each variable, the shares of its range between which a design is just as good. */
export function optimumTable({ variables }: Trials, best: Leader, flat?: readonly (readonly number[])[]): Table {
  const within = `within ${100 * FLATNESS} %`;
  const ends = [
    { name: "from", title: `Least ${within}` },
    { name: "to", title: `Greatest ${within}` },
  ];
  const hasUnits = best.problem.input.units !== "none";
  return {
    title: "Best design",
    columns: [
      { name: "parameter", title: "Parameter" },
      { name: "value", title: "Value" },
      ...(flat ? ends : []),
      ...(hasUnits ? [{ name: "unit", title: "Unit" }] : []),
    ],
    rows: variables.map((variable, i) => [
      variable.name,
      ...[best.at[i], ...(flat?.[i] ?? [])].map((share) => valueAt(variable, share)),
      ...(hasUnits ? [variable.unit ?? ""] : []),
    ]),
  };
}
