// The case, in the words of its schema.
import type { FigureCase } from "../../../figure/sources";
import { numberLabel } from "../../../solver/case/labels";
import { isRecord, joinPath, valueAtPath, type Path } from "../../../solver/case/paths";
import type { Label } from "../../../solver/result";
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

export function inWords(value: unknown, unit: string | undefined, input: FigureCase): string {
  if (typeof value === "number") return formatValue(value, unit, unitsOf(input), 8);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!Array.isArray(value)) return String(value);
  const shown = value.slice(0, MOST_VALUES).map((item) => inWords(item, unit, input));
  return `(${shown.join(", ")}${value.length > MOST_VALUES ? `, and ${value.length - MOST_VALUES} more` : ""})`;
}

export function* leaves(value: unknown, path: Path): Generator<Path> {
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return;
  if (isLeaf(value)) return yield path;
  for (const [key, child] of Object.entries(value as object))
    yield* leaves(child, [...path, Array.isArray(value) ? Number(key) : key]);
}

/** The label of a number, with the keys that lead to it from so many levels down, as in "Mobility (modes 2)". */
export function settingLabel(study: Study, input: Case & FigureCase, path: Path, depth: number): Label {
  const { title, symbol, unit } = numberLabel({ study, input, raw: input.written ?? {} }, joinPath(path));
  const within = path.slice(depth, -1).map((key) => (typeof key === "number" ? key + 1 : key));
  const name = title === joinPath(path) ? String(path.at(-1)) : title;
  return { title: within.length > 0 ? `${name} (${within.join(" ")})` : name, symbol, unit };
}

/** The values under a path, but for the fields named in `omit`. */
export function settingsAt(study: Study, input: Case, root: Path, omit: readonly string[] = []): Setting[] {
  const found: Setting[] = [];
  for (const path of leaves(valueAtPath(input, root), root)) {
    if (omit.includes(String(path[root.length]))) continue;
    if (found.length === MOST_ROWS) return [...found, { path, title: "…", text: "The rest is in the case, below." }];
    const { title, symbol, unit } = settingLabel(study, input, path, root.length);
    found.push({ path, title, symbol, text: inWords(valueAtPath(input, path), unit, input) });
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
