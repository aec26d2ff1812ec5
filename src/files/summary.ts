import type { Summary } from "../library/vena";
import type { Result } from "../solver/result";

export const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));

/** Quantities and tables without their labels. */
export const numbersOf = ({
  quantities,
  tables,
}: Pick<Result, "quantities" | "tables">): Pick<Summary, "quantities" | "tables"> => ({
  quantities: mapValues(quantities, ({ value }) => value),
  tables: mapValues(tables, ({ columns, rows }) => ({ columns: columns.map(({ name }) => name), rows })),
});

/** A result as scripts get it, from `--json` and from the library. */
export function resultAsJson(result: Result): Summary {
  const { status, diagnosis, warnings } = result;
  return { status, ...(diagnosis && { diagnosis }), warnings, ...numbersOf(result) };
}
