import type { TextTable } from "../table/read-table";
import { candidates, isCalled } from "./columns";
import { ROLES, type Role } from "./roles";
import type { Part } from "./split";
import { temperatureIn } from "./temperature";
import { TEMPERATURE } from "./vocabulary";

/**
 * Sweeps that stand beside each other, as in a spreadsheet, each with a temperature in its heading or above it.
 * A part keeps every column in its place, and empties those of the others.
 */
export function sideBySide(table: TextTable): Part[] {
  const roles = (Object.keys(ROLES) as Role[]).map((role) => candidates(table, role).sort((a, b) => a - b));
  const count = Math.max(...roles.map((columns) => columns.length));
  const repeated = roles.filter((columns) => columns.length === count);
  const areTemperatures = (texts: string[]): boolean =>
    texts.length === count && new Set(texts.flatMap((text) => temperatureIn(text)?.values ?? [])).size === count;
  const headings = repeated.map((columns) => columns.map((k) => table.columns[k].name));
  const labels = count > 1 ? [...headings, ...table.captions.slice(-2)].find(areTemperatures) : undefined;
  if (!labels) return [{ table, labels: [] }];
  const empty = { cells: table.lines.map(() => ""), numeric: false };
  return labels.map((label, part) => {
    const others = new Set(repeated.flatMap((columns) => columns.toSpliced(part, 1)));
    const isOthers = (k: number): boolean =>
      others.has(k) || (isCalled(TEMPERATURE, table.columns[k]) && !roles.flat().includes(k));
    const columns = table.columns.map((column, k) => (isOthers(k) ? { ...column, ...empty } : column));
    return { table: { ...table, columns }, labels: [label] };
  });
}
