// A result as the command line prints it, for people or as JSON.
import type { RawCase } from "../files/project/project";
import { resultAsJson } from "../files/summary";
import { verdictIn } from "../solver/analyses/stability/verdict";
import { isAnswer, type Cell, type Quantity, type Result, type Table } from "../solver/result";
import {
  displayUnit,
  formatNumber,
  formatValue,
  inDisplayUnits,
  inUnit,
  unitsOf,
  type UnitSystem,
} from "../solver/units";
import { EXIT, print, printError, printJson, printWarnings, type ExitStatus } from "./terminal";

/** A longer table is only named, but a sweep and the steps of a rheometer's file are always printed. */
const ROWS_SHOWN = 12;
const ALWAYS_SHOWN = ["sweep", "steps"];

function aligned(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd());
}

function quantityLines(quantities: Record<string, Quantity>, units: UnitSystem): string[] {
  const entries = Object.entries(quantities).sort(([, a], [, b]) => Number(!!a.numerical) - Number(!!b.numerical));
  const text = (name: string, { value, unit }: Quantity): string =>
    name === "seconds" ? formatValue(value, unit, "si", 3) : formatValue(value, unit, units, 6);
  return aligned(entries.map(([name, quantity]) => [name, text(name, quantity), quantity.title]));
}

export function tableLines(name: string, { title, columns, rows }: Table, units: UnitSystem): string[] {
  if (rows.length === 0) return [];
  if (rows.length > ROWS_SHOWN && !ALWAYS_SHOWN.includes(name))
    return [`${title}: table "${name}", ${rows.length} rows`];
  const shown = columns.map(({ unit }, column) => {
    const largest = Math.max(...rows.map((row) => Math.abs(Number(row[column])) || 0));
    return displayUnit(unit, units, largest);
  });
  const header = columns.map((column, i) => (shown[i].name ? `${column.name} [${shown[i].name}]` : column.name));
  const text = (cell: Cell, i: number): string =>
    typeof cell === "number" ? formatNumber(inUnit(cell, shown[i])) : (cell ?? "-");
  return [`${title}: table "${name}"`, ...aligned([header, ...rows.map((row) => row.map(text))])];
}

/** The verdict, or for a steady flow of the engine how to ask for one. */
function stabilityLines({ status, tables, restart }: Result, input: RawCase): string[] {
  const verdict = verdictIn(tables);
  const at = tables.sweep ? " at the last value" : "";
  if (verdict) return [`Stability${at}: ${verdict.word}`, `  ${inDisplayUnits(verdict.summary, unitsOf(input))}`];
  const isSteadyFlow = input.study === "flow" && !input.time && isAnswer(status) && restart && tables.phases;
  return isSteadyFlow ? ['Stability was not examined. To ask, add "stability": {} to the case.'] : [];
}

export function resultAsText(result: Result, input: RawCase): string {
  const { name } = input;
  const system = unitsOf(input);
  const { stability: _inWords, ...tables } = result.tables;
  const blocks = [
    [typeof name === "string" && name ? `${name}: ${result.status}` : result.status],
    quantityLines(result.quantities, system),
    ...Object.entries(tables).map(([key, table]) => tableLines(key, table, system)),
    stabilityLines(result, input),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

export interface ReportOptions {
  json?: boolean;
  /** Those met in reading the file, which come before the result's own. */
  warnings?: string[];
  /** Further members of the JSON object. */
  extra?: object;
}

/** Prints the result on stdout, and its warnings and any cause of failure on stderr. */
export function report(given: Result, input: RawCase, { json, warnings = [], extra }: ReportOptions): ExitStatus {
  const result = { ...given, warnings: [...warnings, ...given.warnings] };
  if (json) printJson({ ...resultAsJson(result), ...extra });
  else print(resultAsText(result, input));
  const shown = (text: string): string => inDisplayUnits(text, unitsOf(input));
  printWarnings([...warnings, ...given.warnings.map(shown)]);
  if (isAnswer(result.status)) return EXIT.answer;
  const { cause = `The study ended as ${result.status}.`, advice = "" } = result.diagnosis ?? {};
  return printError(shown(`${cause}\n${advice}`.trim()), EXIT.noAnswer);
}
