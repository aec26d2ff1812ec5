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
}

export interface Comparison {
  what: string;
  ours: number;
  theirs: number;
  /** Such as why a published entry is not to be trusted. */
  note?: string;
}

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

/** Ours beside theirs, with the difference and the source. */
export function comparisonTable(source: string, comparisons: readonly Comparison[]): string {
  const noted = comparisons.some(({ note }) => note);
  const rows = comparisons.map(({ what, ours, theirs, note = "" }) => {
    const difference = theirs ? `${((100 * (ours - theirs)) / Math.abs(theirs)).toFixed(2)} %` : formatNumber(ours, 2);
    return [what, ours, theirs, difference, ...(noted ? [note] : [])];
  });
  const header = ["Quantity", "Vena", "Reference", "Difference", ...(noted ? ["Note"] : [])];
  return `${markdownTable(header, rows)}\n\nReference: ${source}.`;
}
