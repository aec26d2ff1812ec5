import type { Cell, Label, Quantity, Result, Table } from "./result";
import type { RunContext } from "./study";

/** What a study says of each of its quantities, apart from the value. */
export type Glossary = Record<string, Omit<Quantity, "value">>;

/** How a run ended. */
export type Verdict = Pick<Result, "status" | "diagnosis" | "warnings">;

export const failure = (status: "diverged" | "not-converged", cause: string, advice: string): Verdict => ({
  status,
  diagnosis: { cause, advice },
  warnings: [],
});

/** The quantities that have a finite value, in the order of the glossary. */
export function quantitiesOf<Terms extends Glossary>(
  glossary: Terms,
  values: { [Name in keyof Terms]?: number },
): Record<string, Quantity> {
  const known = Object.keys(glossary).filter((name) => Number.isFinite(values[name]));
  return Object.fromEntries(known.map((name) => [name, { ...glossary[name], value: values[name] as number }]));
}

const cellOf = (value: Cell = null): Cell => (typeof value === "number" && !Number.isFinite(value) ? null : value);

/** A table of the labelled columns for which there are values. */
export function tableOfColumns<Name extends string>(
  title: string,
  labels: Record<Name, Label>,
  values: { [Key in NoInfer<Name>]?: ArrayLike<Cell> },
): Table {
  const names = (Object.keys(labels) as Name[]).filter((name) => values[name]);
  const columns = names.map((name) => values[name] as ArrayLike<Cell>);
  return {
    title,
    columns: names.map((name) => ({ name, ...labels[name] })),
    rows: Array.from(columns[0], (_, row) => columns.map((column) => cellOf(column[row]))),
  };
}

/** A table with one row for each record. */
export function tableOfRecords<Name extends string>(
  title: string,
  labels: Record<Name, Label>,
  records: readonly { [Key in NoInfer<Name>]?: Cell }[],
): Table {
  const names = Object.keys(labels) as Name[];
  return {
    title,
    columns: names.map((name) => ({ name, ...labels[name] })),
    rows: records.map((record) => names.map((name) => cellOf(record[name]))),
  };
}

/** A number short enough for a sentence. */
export const brief = (value: number, digits = 4): string => String(Number(value.toPrecision(digits)));

/** Reports the steps of a march, one in each hundredth of the way. */
export function marchReporter(context: RunContext, symbol: string): (value: number, fraction: number) => void {
  let next = 0;
  return (value, fraction) => {
    if (fraction < next) return;
    next = fraction + 0.01;
    context.report({ kind: "iteration", parameter: { symbol, value }, fraction });
  };
}

/** Reports an iteration of unknown length ever more rarely: some 250 events in a million steps. */
export function iterationReporter(context: RunContext): (iteration: number, residual: number) => void {
  let last = 0;
  return (iteration, residual) => {
    if (iteration < 1.05 * last) return;
    context.report({ kind: "iteration", count: iteration - last, residual });
    last = iteration;
  };
}

/** The rows of an iteration's history: each of the first `dense` iterations, then ever fewer, and the last. */
export function thinnedHistory(values: readonly number[], dense = 5000): { iteration: number; value: number }[] {
  const rows = [];
  // Odd strides keep an alternation from sweep to sweep visible.
  for (let iteration = 1; iteration < values.length; iteration += Math.ceil(iteration / dense) | 1)
    rows.push({ iteration, value: values[iteration - 1] });
  return [...rows, { iteration: values.length, value: values[values.length - 1] }];
}

/** The numbers of one column. */
export function columnOf({ columns, rows }: Table, name: string): number[] {
  const index = columns.findIndex((column) => column.name === name);
  return rows.map((row) => Number(row[index] ?? NaN));
}
