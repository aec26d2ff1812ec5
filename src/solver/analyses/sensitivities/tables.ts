import type { FlowProblem } from "../../problem/problem";
import type { Table } from "../../result";
import { noiseOf } from "../error-estimate/estimate";
import type { Derivatives } from "./derivatives";
import type { Quantities } from "./linearised";

export interface Sensitivity {
  path: string;
  value: number;
  derivatives?: Derivatives;
}

const PARAMETER = { name: "parameter", title: "Parameter" };

/** The derivatives, and the same in per cent for each per cent, ranked by the first measure or else the first quantity. */
export function sensitivityTables(
  found: readonly Sensitivity[],
  quantities: Quantities,
  { input, scales }: FlowProblem,
): Record<string, Table> {
  const names = Object.keys(quantities).sort((a, b) => Number(b in input.measure) - Number(a in input.measure));
  const columnsOf = (chosen: string[]): Table["columns"] =>
    chosen.map((name) => ({ name, title: quantities[name].title }));
  const sizeable = names.filter((name) => Math.abs(quantities[name].value) > noiseOf(quantities[name], scales));
  const relative = found
    .map(({ path, value, derivatives }) => ({
      path,
      shares: sizeable.map((name) => {
        const slope = derivatives?.[name] ?? null;
        return slope === null ? null : Number(((slope * value) / quantities[name].value).toFixed(6)) + 0;
      }),
    }))
    .sort((a, b) => Math.abs(b.shares[0] ?? 0) - Math.abs(a.shares[0] ?? 0));
  return {
    sensitivities: {
      title: input.units === "none" ? "Derivatives" : "Derivatives, in SI units",
      columns: [PARAMETER, ...columnsOf(names)],
      rows: found.map(({ path, derivatives }) => [path, ...names.map((name) => derivatives?.[name] ?? null)]),
    },
    influence: {
      title: "Change in % for a rise of 1 %",
      columns: [{ name: "rank", title: "Rank" }, PARAMETER, ...columnsOf(sizeable)],
      rows: relative.map(({ path, shares }, k) => [k + 1, path, ...shares]),
    },
  };
}
