import { InputError } from "../../solver/errors";
import { decodeText } from "../text/decode";
import { atLine, checkSize, MEGABYTE, quoted } from "../text/limit";
import { blocksOf, isSummary, sameHeadings, type Block } from "./blocks";
import { COMMENT, type Heading } from "./headings";
import { isNumber, marksIn, parseNumber, type DecimalMark } from "./numbers";
import { filledWidth, findSeparator, splitRows, widthOf, type Row, type Separator } from "./rows";

export const MAXIMUM_TABLE_BYTES = 8 * MEGABYTE;
export const MAXIMUM_TABLE_LINES = 100_000;
export const MAXIMUM_TABLE_COLUMNS = 200;
const MAXIMUM_TABLES = 2000;

export interface TextColumn extends Heading {
  /** One for each row, as written. */
  cells: string[];
  /** Most of its filled cells are numbers. */
  numeric: boolean;
}

export interface TextTable {
  /** The file's name, for messages. */
  name: string;
  /** That of the workbook. */
  sheet?: string;
  /** The rows of text above its headings, as their filled cells. */
  captions: string[][];
  separator: Separator;
  /** The decimal marks that the file as a whole shows. */
  marks: DecimalMark[];
  columns: TextColumn[];
  /** The line on which each row stands. */
  lines: number[];
  /** What was left out, apart from titles, comments and empty rows. */
  warnings: string[];
  /** Why its numbers cannot be read. Other tables of the file may still be sound. */
  fault?: { problem: string; line: number };
}

type Check = Partial<Pick<TextTable, "fault" | "warnings">>;

/** Blanks cannot mark an empty cell. A short row is usually short of extras at its end, unless little is left of it. */
function checkGaps(rows: Row[]): Check {
  const plain = rows.filter((row) => row.cells.every(isNumber));
  const width = widthOf(plain);
  const short = plain.filter((row) => filledWidth(row) < width);
  const broken = short.find((row) => filledWidth(row) < 3);
  if (broken) {
    const problem = `has ${filledWidth(broken)} of ${width} cells. Fill the gap, or separate the cells with tabs.`;
    return { fault: { problem, line: broken.line } };
  }
  if (short.length === 0) return {};
  return {
    warnings: [`Some rows, the first on line ${short[0].line}, have fewer cells. They were read from the left.`],
  };
}

/** A bare comma cannot be both separator and decimal mark. */
function checkCommas(rows: Row[], headings: Heading[]): Check {
  const named = headings.findLastIndex((heading) => heading.name || heading.unit) + 1;
  const wide = rows.find((row) => filledWidth(row) > named && isNumber(row.cells[filledWidth(row) - 1]));
  if (!wide) return {};
  const advice = "With decimal commas, separate the cells with semicolons or tabs.";
  return { fault: { problem: `has ${filledWidth(wide)} cells under ${named} headings. ${advice}`, line: wide.line } };
}

function refuseFault({ name, fault }: TextTable): void {
  if (fault) throw new InputError(fault.problem, atLine(name, fault.line));
}

function plainText(source: Uint8Array | string, name: string): string {
  checkSize(source, MAXIMUM_TABLE_BYTES, name);
  const text = decodeText(source).replace(/\0+$/, "");
  if (text.includes("\0"))
    throw new InputError("is not a text file. From a spreadsheet, save it as CSV or copy the cells.", name);
  const lines = text.split("\n", MAXIMUM_TABLE_LINES + 1);
  if (lines.length > MAXIMUM_TABLE_LINES) throw new InputError(`has more than ${MAXIMUM_TABLE_LINES} lines.`, name);
  // Zero-width spaces come with text copied from the web, and full-width signs from East Asian keyboards.
  return text.replace(/[\u200b\uFEFF]/g, "").replace(/[\u3000\uFF01-\uFF5E]/g, (sign) => sign.normalize("NFKC"));
}

type File = Pick<TextTable, "name" | "separator" | "marks">;

/** Enough rows to show the decimal mark of a file. */
const SAMPLE_ROWS = 500;

function readBlocks(source: Uint8Array | string, name: string): { file: File; blocks: Block[] } {
  const text = plainText(source, name);
  const separator = findSeparator(text);
  const all = splitRows(text, separator);
  const wide = all.find((row) => filledWidth(row) > MAXIMUM_TABLE_COLUMNS && isNumber(row.cells[1]));
  if (wide) throw new InputError(`has more than ${MAXIMUM_TABLE_COLUMNS} columns.`, atLine(name, wide.line));
  const blocks = blocksOf(all.filter((row) => filledWidth(row) <= MAXIMUM_TABLE_COLUMNS));
  const sample = blocks.flatMap(({ rows }) => rows).slice(0, SAMPLE_ROWS);
  return { file: { name, separator, marks: marksIn(sample.flatMap(({ cells }) => cells)) }, blocks };
}

const isNumeric = (cells: string[]): boolean =>
  cells.filter(isNumber).length > cells.filter((cell) => /\d/.test(cell)).length / 2;

function tableOf(file: File, { captions, headings, rows: all }: Block): TextTable {
  const rows = all.filter((row) => !isSummary(row));
  const summary = all.find(isSummary);
  const { fault, warnings = [] } =
    file.separator === " " ? checkGaps(rows) : file.separator === "," && headings ? checkCommas(rows, headings) : {};
  const columns = Array.from({ length: widthOf(rows) }, (_, k): TextColumn => {
    const { name = "", unit: stated = "" } = headings?.[k] ?? {};
    const unit = stated || (rows.find((row) => row.units?.[k])?.units?.[k] ?? "");
    // A cell in another unit than its column's stays as it was typed, which is not a number.
    const cells = rows.map(({ cells, units }) =>
      (units?.[k] ?? unit) === unit ? (cells[k] ?? "") : `${cells[k]} ${units?.[k]}`,
    );
    return { name, unit, cells, numeric: isNumeric(cells) };
  });
  return {
    ...file,
    captions: captions.map(({ cells, text }) =>
      (text === undefined ? cells : [text]).map((cell) => cell.replace(COMMENT, "").slice(0, 200)).filter(Boolean),
    ),
    columns,
    lines: rows.map((row) => row.line),
    warnings: [...(summary ? [`Line ${summary.line} sums up the others, and was left out.`] : []), ...warnings],
    fault,
  };
}

/**
 * Reads a table of numbers as instruments and spreadsheets write it: the first of the file, with the later stretches
 * that have the same headings or none. `readNumbers` then gives a column's values.
 */
export function readTable(source: Uint8Array | string, name = "table"): TextTable {
  const { file, blocks } = readBlocks(source, name);
  if (blocks.length === 0) throw new InputError("has no rows with two or more numbers.", name);
  const other = blocks.findIndex(({ headings }) => !sameHeadings(headings, blocks[0].headings));
  const kept = other < 0 ? blocks : blocks.slice(0, other);
  const table = tableOf(file, { ...blocks[0], rows: kept.flatMap(({ rows }) => rows) });
  refuseFault(table);
  if (other > 0)
    table.warnings.unshift(`Another table starts at line ${blocks[other].rows[0].line}. Only the first was read.`);
  return table;
}

/** Every table of a file, if it has any. Each title or row of headings starts a new one. */
export function readTables(source: Uint8Array | string, name: string): TextTable[] {
  const { file, blocks } = readBlocks(source, name);
  if (blocks.length > MAXIMUM_TABLES) throw new InputError(`has more than ${MAXIMUM_TABLES} tables.`, name);
  return blocks.map((block) => tableOf(file, block));
}

/** Some rows of a table, counted from 0. */
export const selectRows = (table: TextTable, rows: number[]): TextTable => ({
  ...table,
  lines: rows.map((row) => table.lines[row]),
  columns: table.columns.map((column) => {
    const cells = rows.map((row) => column.cells[row]);
    return { ...column, cells, numeric: isNumeric(cells) };
  }),
});

/** Finding the steps of a file reads its columns many times, so what is found in them is kept. */
const marksFound = new WeakMap<string[], DecimalMark[]>();
const numbersFound = new WeakMap<string[], { mark?: DecimalMark; values: number[] }>();

function marksOf({ cells }: TextColumn): DecimalMark[] {
  const marks = marksFound.get(cells) ?? marksIn(cells);
  marksFound.set(cells, marks);
  return marks;
}

/** The column's own evidence comes first, then that of the table, then that of the file. */
function decimalMarkOf({ columns, separator, marks: ofFile }: TextTable, column: TextColumn): DecimalMark | undefined {
  let marks = marksOf(column);
  if (marks.length === 0) marks = [...new Set(columns.filter(({ numeric }) => numeric).flatMap(marksOf))];
  if (marks.length === 0) marks = ofFile;
  if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
  return separator === ";" || column.cells.some((cell) => cell.includes(",")) ? undefined : "point";
}

/** The values of a column, with NaN for a cell that has no digit, such as an empty one or "n/a". */
export function readNumbers(table: TextTable, index: number, decimal?: DecimalMark): number[] {
  refuseFault(table);
  const column = table.columns[index];
  const mark = decimal ?? decimalMarkOf(table, column);
  const known = numbersFound.get(column.cells);
  if (known && known.mark === mark) return known.values.slice();
  const numbers = column.cells.map((cell, row) => {
    const plain = mark ? parseNumber(cell, mark) : NaN;
    if (!Number.isNaN(plain)) return plain;
    if (!/\d/.test(cell) || cell.startsWith("#")) return NaN;
    const readings = (mark ? [mark] : (["point", "comma"] as const)).map((each) => parseNumber(cell, each));
    const values = [...new Set(readings.filter(Number.isFinite))];
    if (values.length === 1) return values[0];
    const problem = values.length
      ? `could be ${values.join(" or ")}. Say whether the decimal mark is a point or a comma.`
      : "is not a number.";
    throw new InputError(`${quoted(cell)} in column ${index + 1} ${problem}`, atLine(table.name, table.lines[row]));
  });
  numbersFound.set(column.cells, { mark, values: numbers });
  return numbers.slice();
}
