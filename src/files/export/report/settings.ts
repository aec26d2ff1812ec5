// The case, in the words of its schema.
import { parameterLabel } from "../../../solver/case/labels";
import { isRecord, joinPath, valueAtPath, type Path } from "../../../solver/case/paths";
import type { Case, Study } from "../../../solver/study";
import { formatValue, unitsOf } from "../../../solver/units";
import { maths, page, table, type Content } from "./html";

const MOST_VALUES = 12;
const MOST_ROWS = 60;

interface Setting {
  path: Path;
  title: string;
  symbol?: string;
  text: string;
}

const isLeaf = (value: unknown): boolean => (Array.isArray(value) ? !value.flat().some(isRecord) : !isRecord(value));

function inWords(value: unknown, unit: string | undefined, input: Case): string {
  if (typeof value === "number") return formatValue(value, unit, unitsOf(input), 8);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!Array.isArray(value)) return String(value);
  const shown = value.slice(0, MOST_VALUES).map((item) => inWords(item, unit, input));
  return `(${shown.join(", ")}${value.length > MOST_VALUES ? `, and ${value.length - MOST_VALUES} more` : ""})`;
}

function* leaves(value: unknown, path: Path): Generator<Path> {
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return;
  if (isLeaf(value)) return yield path;
  for (const [key, child] of Object.entries(value as object))
    yield* leaves(child, [...path, Array.isArray(value) ? Number(key) : key]);
}

/** The values under a path, but for the fields named in `omit`. */
export function settingsAt(study: Study, input: Case, root: Path, omit: readonly string[] = []): Setting[] {
  const found: Setting[] = [];
  for (const path of leaves(valueAtPath(input, root), root)) {
    if (omit.includes(String(path[root.length]))) continue;
    if (found.length === MOST_ROWS) return [...found, { path, title: "…", text: "The rest is in the case, below." }];
    const { title, symbol, unit } = parameterLabel(study.schema, input, joinPath(path));
    const within = path.slice(root.length, -1).map((key) => (typeof key === "number" ? key + 1 : key));
    const name = title === joinPath(path) ? String(path.at(-1)) : title;
    const text = inWords(valueAtPath(input, path), unit, input);
    found.push({ path, title: within.length > 0 ? `${name} (${within.join(" ")})` : name, symbol, text });
  }
  return found;
}

export const settingsTable = (settings: Setting[]): Content =>
  table(
    ["Setting", "Symbol", "Value"],
    settings.map(({ title, symbol, text }) => [title, maths(symbol), text]),
    () => false,
  );

export const settingsLine = (settings: Setting[]): Content =>
  settings.map(({ title, text }, k) => page`${k > 0 && "; "}${k > 0 ? title.toLowerCase() : title}: ${text}`);
