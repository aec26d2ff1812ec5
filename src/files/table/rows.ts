import Papa from "papaparse";
import { isNumber } from "./numbers";

/** A space stands for any run of blanks. */
export type Separator = "\t" | ";" | "|" | "," | " ";

export interface Row {
  line: number;
  cells: string[];
  /** The whole line, kept where blanks separate, since a heading may hold blanks of its own. */
  text?: string;
  /** The units that were typed after some of the numbers. */
  units?: (string | undefined)[];
}

export const countNumbers = ({ cells }: Row): number => cells.filter(isNumber).length;
export const countFilled = ({ cells }: Row): number => cells.filter(Boolean).length;
export const filledWidth = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
export const widthOf = (rows: Row[]): number => rows.reduce((widest, row) => Math.max(widest, filledWidth(row)), 0);
export const isComment = ({ cells }: Row): boolean => /^(#(?![A-Z/0]+[!?]?$)|\/\/|%|!)/.test(cells[0]);

const unquoted = (cell: string): string => cell.trim().replace(/^"([^]*)"$/, "$1");

function splitAtBlanks(text: string): Row[] {
  return text.split("\n").map((line, k) => {
    const cells = line.match(/"[^"]{0,200}"(?![^ \t])|[^ \t]+/g) ?? [];
    return { line: k + 1, cells: cells.map(unquoted), text: line.trim() };
  });
}

const WITH_UNIT = /^([\d.,e+-]{1,30})\s?((?:[mkMG]?(?:Pa|Hz)|cP|rad\/s|s\^?[-⁻][1¹])[^\d]{0,4}|(?<=\s)1\/s)$/;

function withUnitsApart(line: number, cells: string[]): Row {
  const parts = cells.map((cell) => WITH_UNIT.exec(cell));
  if (!parts.some(Boolean)) return { line, cells };
  return { line, cells: cells.map((cell, k) => parts[k]?.[1] ?? cell), units: parts.map((part) => part?.[2]) };
}

function splitAt(text: string, delimiter: Separator): Row[] {
  const parsed = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  // A stray quote, as in a title, must not swallow the lines after it.
  const records = parsed.errors.length > 0 ? text.split("\n").map((line) => line.split(delimiter)) : parsed.data;
  let line = 1;
  return records.map((cells) => {
    const row = withUnitsApart(
      line,
      cells.map((cell) => unquoted(cell).trim()),
    );
    line += cells.join("").split("\n").length;
    return row;
  });
}

/** The rows that hold anything. */
export const splitRows = (text: string, separator: Separator): Row[] =>
  (separator === " " ? splitAtBlanks(text) : splitAt(text, separator)).filter(countFilled);

const SAMPLE_CHARACTERS = 100_000;

/** The separator that gives the most rows of numbers. Commas and blanks also occur within cells, so they lose ties. */
export function findSeparator(text: string): Separator {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scored = (["\t", ";", "|", ",", " "] as const).map((separator) => {
    const rows = splitRows(sample, separator).filter((row) => countNumbers(row) >= 2);
    const purity = rows.reduce((sum, row) => sum + countNumbers(row) / countFilled(row), 0);
    return { separator, score: (", ".includes(separator) ? 1 : 1.5) * rows.length + 0.2 * purity };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}
