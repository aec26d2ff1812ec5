import { findHeadings, type Heading } from "./headings";
import { isNumber } from "./numbers";
import { countFilled, countNumbers, isComment, widthOf, type Row } from "./rows";

/** Rows of numbers, and the rows of text just above them. */
interface Stretch {
  above: Row[];
  rows: Row[];
}

export interface Block {
  /** The text above it, without its headings. */
  captions: Row[];
  /** Its own, or else those of the block before. */
  headings?: Heading[];
  rows: Row[];
}

/** Fewer rows of numbers than this may be settings of the instrument. */
const FEWEST_ROWS = 3;

export const isSummary = ({ cells }: Row): boolean =>
  /^((grand |sub)?totals?|sum|mean|average|std\.? ?dev\.?|min|max):?$/i.test(cells.find(Boolean) ?? "");

const isMissing = (cell = ""): boolean => /^(|#?n\/?a|nan|null|[-–—?]+)$/i.test(cell);
const opensWithWord = ({ cells: [first] }: Row): boolean => /^\p{L}\D*$/u.test(first) && !isMissing(first);

/** A setting such as "Interval and data points:, 2, 16", which has numbers but is no measurement. */
function isSetting(row: Row, previous?: Row): boolean {
  if (!opensWithWord(row) || isSummary(row)) return false;
  return row.cells[0].endsWith(":") || (!!previous && !opensWithWord(previous) && row.line > previous.line + 1);
}

function stretchesOf(rows: Row[]): Stretch[] {
  const stretches: Stretch[] = [{ above: [], rows: [] }];
  for (const row of rows) {
    const last = stretches[stretches.length - 1];
    const numbers = isComment(row) || isSetting(row, last.rows.at(-1)) ? 0 : countNumbers(row);
    // A row with a gap belongs to the table, but "Gap, 1, mm" does not.
    const gapped = numbers === 1 && (isNumber(row.cells[0]) || isMissing(row.cells[0])) && last.rows.length > 0;
    const prose = row.text !== undefined && numbers <= countFilled(row) / 2 && !isNumber(row.cells[0]);
    if ((numbers >= 2 && !prose) || gapped) last.rows.push(row);
    else if (last.rows.length === 0) last.above.push(row);
    else stretches.push({ above: [row], rows: [] });
  }
  return stretches.filter((stretch) => stretch.rows.length > 0);
}

/** A comment that does not announce another measurement. */
const isRemark = (row: Row): boolean =>
  isComment(row) && !/step|interval|sample|sweep|\brun\b|test|temp|\bT ?=|\d ?(°|[CK]\b)/i.test(row.cells.join(" "));

const hasUnits = (headings: Heading[] = []): boolean => headings.some(({ unit }) => unit);
export const sameHeadings = (a?: Heading[], b?: Heading[]): boolean =>
  a?.length === b?.length && (a ?? []).every(({ name, unit }, k) => name === b?.[k].name && unit === b[k].unit);

function blockOf({ above, rows }: Stretch, before?: Block): Block {
  const found = before && !before.headings && above.every(isComment) ? undefined : findHeadings(above, widthOf(rows));
  // Where blanks separate, the words of a caption can pass for headings.
  const isCaption = before && above.length === 1 && above[0].text !== undefined && !hasUnits(found?.headings);
  if (!found || (isCaption && !sameHeadings(found.headings, before.headings)))
    return { captions: above, headings: before?.headings, rows };
  return { captions: above.filter(({ line }) => line < found.line), headings: found.headings, rows };
}

/** The runs of numbers in a file. A short one above the first table, or one of named settings, is only a caption. */
export function blocksOf(rows: Row[]): Block[] {
  const stretches = stretchesOf(rows);
  const own = (k: number): Heading[] | undefined =>
    findHeadings(stretches[k].above, widthOf(stretches[k].rows))?.headings;
  const firstLong = stretches.findIndex((stretch) => stretch.rows.length >= FEWEST_ROWS);
  const firstHeadings = firstLong > 0 ? own(firstLong) : undefined;
  function isPreamble({ rows: short }: Stretch, k: number): boolean {
    if (short.length >= FEWEST_ROWS || k + 1 === stretches.length) return false;
    if (k < firstLong) return !!firstHeadings && !sameHeadings(own(k), firstHeadings);
    return short.every(opensWithWord) && !opensWithWord(stretches[k + 1].rows[0]);
  }

  const blocks: Block[] = [];
  let preamble: Row[][] = [];
  stretches.forEach((stretch, k) => {
    if (isPreamble(stretch, k)) return void preamble.push(stretch.above, stretch.rows);
    const before = blocks.at(-1);
    const block = blockOf(stretch, before);
    if (before && block.headings === before.headings && stretch.above.every(isRemark))
      for (const row of block.rows) before.rows.push(row);
    else blocks.push({ ...block, captions: [...preamble, block.captions].flat() });
    preamble = [];
  });
  return blocks;
}
