import type { Table } from "../../result";

const VERDICTS = ["stable", "unstable", "not resolved", "at the onset"] as const;

/** The parameter of the series that holds one period of a mode. Only the mode's own fields change along it. */
export const PHASE = { name: "phase", title: "Phase of the mode", symbol: "φ", unit: "°" };
export const MODE_FIELDS = ["modeU", "modeV"];

export interface Verdict {
  word: (typeof VERDICTS)[number];
  /** A few sentences for the user. */
  summary: string;
}

/** It travels as a table, so that it is stored, exported and kept with each point of a sweep. */
export const verdictTable = ({ word, summary }: Verdict): Table => ({
  title: "Stability",
  columns: [
    { name: "verdict", title: "Verdict" },
    { name: "summary", title: "Summary" },
  ],
  rows: [[word, summary]],
});

/** None if stability was not examined. */
export function verdictIn({ stability }: Record<string, Table | undefined>): Verdict | undefined {
  const [given, summary] = stability?.rows[0] ?? [];
  const word = VERDICTS.find((known) => known === given);
  return word && { word, summary: String(summary) };
}
