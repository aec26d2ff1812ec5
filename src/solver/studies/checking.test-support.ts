/** For tests and published comparisons. */
import { runCase } from "../case/run";
import type { Result, Table } from "../result";

/** A result, with the value of each quantity at hand. */
export type Solved = Result & { value: Record<string, number> };

/** Solves cases of one study, each given by its fields beyond the `common` ones. */
export const solverOf =
  (study: string, common: object = {}) =>
  async (fields: object = {}): Promise<Solved> => {
    const result = await runCase({ format: 1, study, ...common, ...fields });
    const values = Object.entries(result.quantities).map(([name, { value }]) => [name, value]);
    return { ...result, value: Object.fromEntries(values) };
  };

/** The first row with these values, by column name. */
export function rowWhere({ title, columns, rows }: Table, wanted: Record<string, number>): Record<string, number> {
  const records = rows.map((row) => Object.fromEntries(columns.map(({ name }, i) => [name, Number(row[i])])));
  const found = records.find((record) =>
    Object.entries(wanted).every(([name, value]) => Math.abs(record[name] - value) <= 1e-9 * Math.abs(value)),
  );
  if (!found) throw new Error(`${title} has no row with ${JSON.stringify(wanted)}.`);
  return found;
}

/** The order of convergence that `error` shows when the resolution is doubled. */
export async function observedOrder(error: (resolution: number) => Promise<number>, coarse: number): Promise<number> {
  return Math.log2(Math.abs((await error(coarse)) / (await error(2 * coarse))));
}
