import { InputError } from "../errors";
import { isAnswer, type Column, type Frame, type Result, type Table } from "../result";
import { inText, type UnitSystem } from "../units";
import type { ParsedCase } from "./parse";
import { withNumbers } from "./vary";

/** Stored fields of one sweep beyond this size are dropped, and only its numbers are kept. */
const FIELD_BUDGET_BYTES = 400e6;

/** The case at each value of its sweep. All are checked before any is solved. */
export function sweepCases(parsed: ParsedCase): ParsedCase[] {
  const { sweep } = parsed.input;
  try {
    return sweep?.values.map((value) => withNumbers(parsed, { [sweep.parameter]: value })) ?? [parsed];
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, `sweep.${error.path}`) : error;
  }
}

/** The values of the `part`-th of `parts` stretches of a sweep, counting from 1. A stretch may be empty. */
export function sweepPart(values: readonly number[], part: number, parts: number): number[] {
  return values.slice(Math.ceil(((part - 1) * values.length) / parts), Math.ceil((part * values.length) / parts));
}

/** The result at one value, as a sweep of that one point. */
export function sweepPoint(parameter: Column, value: number, result: Result, units: UnitSystem): Result {
  const { mesh, fields, quantities, tables, status, diagnosis } = result;
  const answered = isAnswer(status);
  const at = `At ${parameter.name} = ${inText(value, parameter.unit, units)}: `;
  const entries = Object.entries(quantities);
  const sweep: Table = {
    title: "Sweep",
    columns: [
      { ...parameter, name: "value" },
      ...entries.map(([name, { title, symbol, unit }]) => ({ name, title, symbol, unit })),
      { name: "status", title: "Status" },
    ],
    rows: [[value, ...entries.map(([, quantity]) => (answered || quantity.numerical ? quantity.value : null)), status]],
  };
  return {
    ...result,
    diagnosis: diagnosis && { ...diagnosis, cause: at + diagnosis.cause },
    warnings: result.warnings.map((warning) => at + warning),
    tables: { ...tables, sweep },
    series: { parameter, frames: answered ? [{ value, mesh, fields, quantities, tables }] : [] },
  };
}

function joinTables(tables: readonly Table[]): Table {
  const named = new Map(tables.flatMap((table) => table.columns).map((column) => [column.name, column]));
  const columns = [...named.values()].sort((a, b) => Number(a.name === "status") - Number(b.name === "status"));
  const rows = tables.flatMap((table) => {
    const places = columns.map(({ name }) => table.columns.findIndex((column) => column.name === name));
    return table.rows.map((row) => places.map((place) => row[place] ?? null));
  });
  return { title: tables[0].title, columns, rows };
}

function withinBudget(frames: readonly Frame[]): Frame[] {
  let bytes = 0;
  return frames.map(({ mesh, fields, ...numbers }) => {
    bytes += Object.values(fields ?? {}).reduce((sum, field) => sum + field.values.byteLength, 0);
    return bytes > FIELD_BUDGET_BYTES ? numbers : { ...numbers, mesh, fields };
  });
}

/** Joins stretches of one sweep, in order. It shows the last value that gave an answer, and the first failure. */
export function joinSweeps(parts: readonly Result[]): Result {
  const shown = parts.findLast((part) => part.series?.frames.length) ?? parts[parts.length - 1];
  const { status, diagnosis } = parts.find((part) => !isAnswer(part.status)) ?? shown;
  const seconds = parts.reduce((sum, part) => sum + (part.quantities.seconds?.value ?? 0), 0);
  const frames = withinBudget(parts.flatMap((part) => part.series?.frames ?? []));
  return {
    ...shown,
    status,
    diagnosis,
    warnings: parts.flatMap((part) => part.warnings),
    quantities: { ...shown.quantities, seconds: { ...shown.quantities.seconds, value: seconds } },
    tables: { ...shown.tables, sweep: joinTables(parts.map((part) => part.tables.sweep)) },
    series: shown.series && { parameter: shown.series.parameter, frames },
  };
}
