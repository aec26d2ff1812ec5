import { runCase } from "../src/solver/case/run";
import { isAnswer, type Result } from "../src/solver/result";
import { formatNumber } from "../src/solver/units";

/** A part of docs/validation.md. A file `NAME.section.ts` here exports one as `section`. */
export interface Section {
  title: string;
  /** Sections are sorted by this: the engine from 10, the grid methods from 40, the other studies from 60. */
  order: number;
  /** Runs the cases and returns Markdown, with headings from `###` down. */
  write(): Promise<string>;
  /** The part of `write` that CI runs. It may take a few seconds. */
  quick?(): Promise<string>;
}

/** The difference allowed: a part of the reference, or an amount. */
export type Tolerance = number | { absolute: number };

export interface Comparison {
  what: string;
  ours: number;
  theirs: number;
  /** In place of the table's. */
  tolerance?: Tolerance;
  /** Such as why a published entry is not to be trusted. */
  note?: string;
}

/** What has been found untrue so far. Any entry fails the run. */
export const failures: string[] = [];

/** `text` as it is if the check is met. If not, the run fails and the page marks the text. */
export function checked(text: string, isMet: boolean, what = text): string {
  if (isMet) return text;
  failures.push(what);
  return `**${text} (fails)**`;
}

export function agrees(ours: number, theirs: number, tolerance: Tolerance): boolean {
  return Math.abs(ours - theirs) <= (typeof tolerance === "number" ? tolerance * Math.abs(theirs) : tolerance.absolute);
}

export const toleranceText = (tolerance: Tolerance): string =>
  typeof tolerance === "number" ? `${formatNumber(100 * tolerance, 2)} %` : formatNumber(tolerance.absolute, 2);

/** Solves a case that is expected to give an answer. */
export async function solve(input: object): Promise<Result> {
  const result = await runCase({ format: 1, ...input });
  if (!isAnswer(result.status)) throw new Error(`${JSON.stringify(input)}: ${result.diagnosis?.cause}`);
  return result;
}

export function markdownTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const text = (cell: string | number): string => (typeof cell === "number" ? formatNumber(cell, 6) : cell);
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.map(text).join(" | ")} |`).join("\n");
}

/** Ours beside theirs, with the difference and the source. A row outside its tolerance fails the run. */
export function comparisonTable(source: string, comparisons: readonly Comparison[], usual: Tolerance = 0.01): string {
  const noted = comparisons.some(({ note }) => note);
  const rows = comparisons.map(({ what, ours, theirs, tolerance = usual, note = "" }) => {
    const difference =
      typeof tolerance === "number"
        ? `${((100 * (ours - theirs)) / Math.abs(theirs)).toFixed(2)} %`
        : formatNumber(ours - theirs, 2);
    const allowed = toleranceText(tolerance);
    const complaint = `${what}: ${ours} is not within ${allowed} of ${theirs}`;
    const verdict = checked(difference, agrees(ours, theirs, tolerance), complaint);
    return [what, ours, theirs, verdict, allowed, ...(noted ? [note] : [])];
  });
  const header = ["Quantity", "Vena", "Reference", "Difference", "Tolerance", ...(noted ? ["Note"] : [])];
  return `${markdownTable(header, rows)}\n\nReference: ${source}.`;
}
