import { InputError } from "../../solver/errors";
import { decodeText } from "../text/decode";
import { atLine, checkSize, MEGABYTE, quoted } from "../text/limit";
import { findHeadings, type Heading } from "./headings";
import { isNumber, marksIn, parseNumber, type DecimalMark } from "./numbers";
import { countFilled, countNumbers, findSeparator, splitRows, type Row, type Separator } from "./rows";

export const MAXIMUM_TABLE_BYTES = 8 * MEGABYTE;
export const MAXIMUM_TABLE_LINES = 100_000;
export const MAXIMUM_TABLE_COLUMNS = 200;

export interface TextColumn extends Heading {
  /** One for each row, as written. */
  cells: string[];
  /** Most of its filled cells are numbers. */
  numeric: boolean;
}

export interface TextTable {
  /** The file's name, for messages. */
  name: string;
  separator: Separator;
  columns: TextColumn[];
  /** The line on which each row stands. */
  lines: number[];
  /** What was left out, apart from titles, comments and empty rows. */
  warnings: string[];
}

/** Rows of numbers, and the rows of text just above them. */
interface Block {
  above: Row[];
  rows: Row[];
}

const isComment = ({ cells }: Row): boolean => /^(#(?![A-Z/0]+[!?]?$)|\/\/|%|!)/.test(cells[0]);
const isSummary = ({ cells }: Row): boolean =>
  /^((grand |sub)?totals?|sum|mean|average|std\.? ?dev\.?|min|max):?$/i.test(cells.find(Boolean) ?? "");

const isMissing = (cell = ""): boolean => /^(|#?n\/?a|nan|null|[-–—?]+)$/i.test(cell);

function blocksOf(rows: Row[]): Block[] {
  const blocks: Block[] = [{ above: [], rows: [] }];
  for (const row of rows) {
    const block = blocks[blocks.length - 1];
    const numbers = isComment(row) ? 0 : countNumbers(row);
    // A row with a gap belongs to the table, but "Gap, 1, mm" does not.
    const gapped = numbers === 1 && (isNumber(row.cells[0]) || isMissing(row.cells[0])) && block.rows.length > 0;
    const prose = row.text !== undefined && numbers <= countFilled(row) / 2 && !isNumber(row.cells[0]);
    if ((numbers >= 2 && !prose) || gapped) block.rows.push(row);
    else if (block.rows.length === 0) block.above.push(row);
    else blocks.push({ above: [row], rows: [] });
  }
  return blocks.filter((block) => block.rows.length > 0);
}

const filledWidth = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
const widthOf = (rows: Row[]): number => rows.reduce((widest, row) => Math.max(widest, filledWidth(row)), 0);

/** The first table of the file, with the later stretches that have the same headings or none. */
function mainTable(blocks: Block[], warnings: string[]): { rows: Row[]; headings?: Heading[]; width: number } {
  const headingsOf = (block: Block): Heading[] | undefined => findHeadings(block.above, widthOf(block.rows));
  // A short stretch of numbers above the first headings is part of the preamble.
  const headed = blocks.findIndex((block) => block.rows.length >= 3 && headingsOf(block));
  const first = headed > 0 && blocks.slice(0, headed).every(({ rows }) => rows.length < 3) ? headed : 0;
  const headings = headingsOf(blocks[first]);
  const kept = [blocks[first]];
  for (const block of blocks.slice(first + 1)) {
    const own = block.above.every(isComment) && !headings ? undefined : headingsOf(block);
    const isCaption = block.above.length === 1 && block.above[0].text !== undefined && !own?.some(({ unit }) => unit);
    if (own && !isCaption && JSON.stringify(own) !== JSON.stringify(headings)) {
      warnings.push(`Another table starts at line ${block.rows[0].line}. Only the first was read.`);
      break;
    }
    kept.push(block);
  }
  const rows = kept.flatMap((block) => block.rows);
  const summaries = rows.filter(isSummary);
  if (summaries.length > 0) warnings.push(`Line ${summaries[0].line} sums up the others, and was left out.`);
  const measured = rows.filter((row) => !isSummary(row));
  return { rows: measured, headings, width: widthOf(measured) };
}

/** Blanks cannot mark an empty cell. A short row is usually short of extras at its end, unless little is left of it. */
function checkGaps(rows: Row[], name: string, warnings: string[]): void {
  const plain = rows.filter((row) => row.cells.every(isNumber));
  const width = widthOf(plain);
  const short = plain.filter((row) => filledWidth(row) < width);
  const broken = short.find((row) => filledWidth(row) < 3);
  if (broken) {
    const problem = `has ${filledWidth(broken)} of ${width} cells. Fill the gap, or separate the cells with tabs.`;
    throw new InputError(problem, atLine(name, broken.line));
  }
  if (short.length > 0)
    warnings.push(`Some rows, the first on line ${short[0].line}, have fewer cells. They were read from the left.`);
}

/** A bare comma cannot be both separator and decimal mark. */
function checkCommas(rows: Row[], headings: Heading[], name: string): void {
  const named = headings.findLastIndex((heading) => heading.name || heading.unit) + 1;
  const wide = rows.find((row) => filledWidth(row) > named && isNumber(row.cells[filledWidth(row) - 1]));
  if (!wide) return;
  const advice = "With decimal commas, separate the cells with semicolons or tabs.";
  throw new InputError(`has ${filledWidth(wide)} cells under ${named} headings. ${advice}`, atLine(name, wide.line));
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

/** Reads a table of numbers as instruments and spreadsheets write it. `readNumbers` then gives a column's values. */
export function readTable(source: Uint8Array | string, name = "table"): TextTable {
  const text = plainText(source, name);
  const separator = findSeparator(text);
  const all = splitRows(text, separator);
  const wide = all.find((row) => filledWidth(row) > MAXIMUM_TABLE_COLUMNS && isNumber(row.cells[1]));
  if (wide) throw new InputError(`has more than ${MAXIMUM_TABLE_COLUMNS} columns.`, atLine(name, wide.line));
  const blocks = blocksOf(all.filter((row) => filledWidth(row) <= MAXIMUM_TABLE_COLUMNS));
  if (blocks.length === 0) throw new InputError("has no rows with two or more numbers.", name);

  const warnings: string[] = [];
  const { rows, headings, width } = mainTable(blocks, warnings);
  if (separator === " ") checkGaps(rows, name, warnings);
  if (separator === "," && headings) checkCommas(rows, headings, name);
  const columns = Array.from({ length: width }, (_, k): TextColumn => {
    const { name: title = "", unit: stated = "" } = headings?.[k] ?? {};
    const unit = stated || (rows.find((row) => row.units?.[k])?.units?.[k] ?? "");
    // A cell in another unit than its column's stays as it was typed, which is not a number.
    const cells = rows.map(({ cells, units }) =>
      (units?.[k] ?? unit) === unit ? (cells[k] ?? "") : `${cells[k]} ${units?.[k]}`,
    );
    const numeric = cells.filter(isNumber).length > cells.filter((cell) => /\d/.test(cell)).length / 2;
    return { name: title, unit, cells, numeric };
  });
  return { name, separator, columns, lines: rows.map((row) => row.line), warnings };
}

/** The column's own evidence comes first, then that of the table. */
function decimalMarkOf({ columns, separator }: TextTable, column: TextColumn): DecimalMark | undefined {
  const own = marksIn(column.cells);
  const marks = own.length > 0 ? own : marksIn(columns.flatMap(({ cells, numeric }) => (numeric ? cells : [])));
  if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
  return separator === ";" || column.cells.some((cell) => cell.includes(",")) ? undefined : "point";
}

/** The values of a column, with NaN for a cell that has no digit, such as an empty one or "n/a". */
export function readNumbers(table: TextTable, index: number, decimal?: DecimalMark): number[] {
  const column = table.columns[index];
  const mark = decimal ?? decimalMarkOf(table, column);
  return column.cells.map((cell, row) => {
    if (!/\d/.test(cell) || cell.startsWith("#")) return NaN;
    const readings = (mark ? [mark] : (["point", "comma"] as const)).map((each) => parseNumber(cell, each));
    const values = [...new Set(readings.filter(Number.isFinite))];
    if (values.length === 1) return values[0];
    const problem = values.length
      ? `could be ${values.join(" or ")}. Say whether the decimal mark is a point or a comma.`
      : "is not a number.";
    throw new InputError(`${quoted(cell)} in column ${index + 1} ${problem}`, atLine(table.name, table.lines[row]));
  });
}
