import { countNumbers, type Row } from "./rows";

export interface Heading {
  /** Empty when the column has none. */
  name: string;
  unit: string;
}

const MAXIMUM_HEADING = 200;
export const COMMENT = /^(#|\/\/|!|%(?= ?\p{L}))+\s*/u;
const UNIT =
  /^([[({].*[\])}]|[-%°]|[°º]?[CK]|°F|℃|deg ?[CF]|1\/(s|sec|min)|\/s|s\^?[-⁻][1¹]|[мк]?Па\S{0,2}|1\/с|rad.?s.*|[mk]?Hz|[mkµμuG]?(Pa|N)([^a-z]{0,3}[sm])?|cPs?|P|s|min|[mµμ]?m|dyn.*)$/i;
/** A word that is seldom a whole name. */
const QUALIFIER = /\b(shear|angular|storage|loss|complex|apparent|normal|dynamic|tan) +/gi;

/** Ways to cut a line of headings that has only blanks between its columns, the surest first. */
const CUTS: ((text: string) => string[])[] = [
  (text) => text.split(/\s{2,}|\t/),
  (text) => text.split(/(?<=[\])])\s+/),
  (text) => text.split(/,\s*/),
  (text) => text.split(/\s+(?![[(]|s\b|[^[(]*[\])])/),
  (text) => text.replace(QUALIFIER, "$1\u00a0").split(/[ \t]+(?![[(]|s\b|(?:rate|modulus)\b|[^[(]*[\])])/i),
  (text) => text.split(/\s+(?=\p{Lu})/u),
];

/** The cells of a row of headings, if it can be one for so many columns. */
function headingCells(row: Row, width: number): string[] | undefined {
  let cells: string[] | undefined = row.cells.map((cell, k) => (k === 0 ? cell.replace(COMMENT, "") : cell));
  // Some instruments put tabs between their headings and blanks between their numbers.
  const tabbed = row.text?.replace(COMMENT, "").split("\t") ?? [];
  if (tabbed.length >= width) cells = tabbed.map((cell) => cell.trim());
  else if (row.text !== undefined) {
    const text = row.text.replace(COMMENT, "").slice(0, 4000);
    const words = cells.filter(Boolean);
    const cuts = CUTS.map((cut) => cut(text));
    cells = (text.startsWith('"') ? [words] : [...cuts, words]).find((parts) => parts.length === width);
  }
  if (!cells || cells.filter(Boolean).length < 2 || countNumbers({ line: 0, cells }) > 0) return undefined;
  return cells.map((cell) => cell.slice(0, MAXIMUM_HEADING).replace(/\s+/g, " "));
}

/** A lone letter may be a name, as in "x; p" or "t, K", so it counts only in its proper case and below a row of names. */
function isUnitRow(cells: string[], isBelowNames: boolean): boolean {
  const filled = cells.filter(Boolean);
  const isUnit = (cell: string): boolean =>
    /^[a-z]$/i.test(cell) ? isBelowNames && /[smCKNP]/.test(cell) : UNIT.test(cell);
  return filled.filter(isUnit).length >= filled.length / 2;
}

const bare = (unit: string): string => unit.replace(/^[[({]\s*(.*?)\s*[\])}]$/, "$1");

/** "G′ (Pa)", "G′ [Pa]", "G′ / Pa", "G′ in Pa", "G′, Pa", "G′ Pa" and "storage_Pa". */
function splitUnit(text: string): Heading {
  const brackets = [...text.matchAll(/[[({]\s*([^[({]*?)\s*[\])}]/g)];
  const last = brackets.at(-1);
  const bracketed =
    brackets.find(([, inner]) => UNIT.test(inner)) ?? (last && text.endsWith(last[0]) ? last : undefined);
  if (bracketed) return { name: text.slice(0, bracketed.index).trim(), unit: bracketed[1] };
  for (const cut of text.matchAll(/\s*[/,]\s*| in |[ _]/g)) {
    const unit = text.slice(cut.index + cut[0].length).replace(/^1_s$/, "1/s");
    if (cut.index > 0 && UNIT.test(unit)) return { name: text.slice(0, cut.index), unit };
  }
  return { name: text, unit: "" };
}

/** A sparse row below the names, such as one that marks a few columns as "Waveform". */
function isSubheading(cells: string[], names: string[], units: string[]): boolean {
  const count = (row: string[], columns: string[]): number => columns.filter((cell, k) => cell && row[k]).length;
  if (count(names, cells) < count(cells, cells) || cells.some((cell) => splitUnit(cell).unit)) return false;
  return count(cells, units) < count(names, units) || count(cells, names) <= count(names, names) - 2;
}

/** Names and units from the rows just above the numbers, which are given top down, and the line where they start. */
export function findHeadings(above: Row[], width: number): { headings: Heading[]; line: number } | undefined {
  const candidates = above.slice(-4).flatMap((row) => {
    const cells = headingCells(row, width);
    return cells && !cells.every((cell) => /^[-=:+ ]*$/.test(cell)) ? [{ cells, line: row.line }] : [];
  });
  const last = candidates.at(-1);
  if (!last) return undefined;
  const units = isUnitRow(last.cells, candidates.length > 1) ? (candidates.pop()?.cells ?? []) : [];
  const [near, far] = candidates.toReversed();
  const names = far && isSubheading(near.cells, far.cells, units) ? far : near;
  const headings = Array.from({ length: width }, (_, k) => {
    const [written, stated] = [names?.cells[k] ?? "", bare(units[k] ?? "")];
    const { name, unit } = splitUnit(written);
    // With the unit in its own row, a bracket such as "(corrected)" is part of the name.
    return { name: stated && !UNIT.test(unit) ? written : name, unit: stated || unit };
  });
  return { headings, line: (names ?? last).line };
}
