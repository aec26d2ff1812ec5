import { InputError } from "../errors";
import { isAnswer, type Column, type Frame, type Result, type Table } from "../result";
import { inText, type UnitSystem } from "../units";
import type { ParsedCase } from "./parse";
import { foldedWarnings, placeOf } from "./sweep-warnings";
import { withNumbers } from "./vary";

/** Stored fields of one sweep beyond this size are dropped, and only its numbers are kept. */
const FIELD_BUDGET_BYTES = 400e6;

function caseAt(parsed: ParsedCase, numbers: Record<string, number>, field: string): ParsedCase {
  try {
    return withNumbers(parsed, numbers);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, `${field}.${error.path}`) : error;
  }
}

/** For each value of a sweep, its case, or one for each value of the second number. All are checked before any is solved. */
export function sweepCases(parsed: ParsedCase): ParsedCase[][] {
  const { sweep } = parsed.input;
  if (!sweep) return [[parsed]];
  const { parameter, values, across } = sweep;
  return values.map((value) => {
    if (!across) return [caseAt(parsed, { [parameter]: value }, "sweep")];
    // A value of one number may be valid only with those of the other, so the first is tried alone just to place a fault.
    const both = (other: number): ParsedCase =>
      caseAt(parsed, { [parameter]: value, [across.parameter]: other }, "sweep.across");
    try {
      return across.values.map(both);
    } catch (error) {
      caseAt(parsed, { [parameter]: value }, "sweep");
      throw error;
    }
  });
}

/** The values of the `part`-th of `parts` stretches of a sweep, counting from 1. A stretch may be empty. */
export function sweepPart<Value>(values: readonly Value[], part: number, parts: number): Value[] {
  return values.slice(Math.ceil(((part - 1) * values.length) / parts), Math.ceil((part * values.length) / parts));
}

/** The result at one value, as a sweep of that one point. */
export function sweepPoint(parameter: Column, value: number, result: Result, units: UnitSystem): Result {
  const { mesh, fields, quantities, tables, status, diagnosis } = result;
  const answered = isAnswer(status);
  const at = placeOf(parameter, inText(value, parameter.unit, units));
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

/** A whole sweep of the second number, as one point of the first. Its rows go to the table `map`. */
export function mapPoint(parameter: Column, value: number, line: Result, units: UnitSystem): Result {
  const { sweep, ...tables } = line.tables;
  const point = sweepPoint(parameter, value, { ...line, tables }, units);
  const [across, ...others] = sweep.columns;
  const map: Table = {
    title: "Map",
    columns: [{ ...parameter, name: "value" }, { ...across, name: "across" }, ...others],
    rows: sweep.rows.map((row) => [value, ...row]),
  };
  return { ...point, tables: { ...point.tables, map } };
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
  const joined = (name: string): Table => joinTables(parts.map((part) => part.tables[name]));
  return {
    ...shown,
    status,
    diagnosis,
    warnings: foldedWarnings(parts),
    quantities: { ...shown.quantities, seconds: { ...shown.quantities.seconds, value: seconds } },
    tables: { ...shown.tables, sweep: joined("sweep"), ...(shown.tables.map && { map: joined("map") }) },
    series: shown.series && { parameter: shown.series.parameter, frames },
  };
}
