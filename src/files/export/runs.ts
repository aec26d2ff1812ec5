// Runs side by side: what differs in their cases, and their numbers. The window and the report both show it.
import { keyQuantities } from "../../figure/key-quantities";
import { entry, type RunSource, type Sources } from "../../figure/sources";
import { joinPath, valueAtPath, type Path } from "../../solver/case/paths";
import { isAnswer, type Label, type Result } from "../../solver/result";
import type { Case, Study } from "../../solver/study";
import {
  displayUnit,
  formatNumber,
  formatValue,
  inDisplayUnits,
  inUnit,
  unitsOf,
  type UnitSystem,
} from "../../solver/units";
import { inWords, leaves, settingLabel } from "./report/settings";

export interface RunRow extends Pick<Label, "title" | "symbol"> {
  /** One for each run. `change` is from the first run. */
  cells: { text: string; change?: string }[];
}

export interface RunTable {
  names: string[];
  differences: RunRow[];
  numbers: RunRow[];
}

type Solved = RunSource & { result: Result };

const NOT_OF_THE_PROBLEM = ["name", "description", "$schema", "displayUnits"];
/** A drawing may differ in hundreds of numbers, so it is compared whole. */
const DRAWN = ["geometry.outline", "geometry.holes"];
const MOST_DIFFERENCES = 60;
const ABSENT = "–";

function settingRows(study: Study, runs: Solved[]): RunRow[] {
  const paths = new Map<string, { path: Path; owner: Case }>();
  for (const { input } of runs)
    for (const leaf of leaves({ ...input, written: undefined }, [])) {
      const path = DRAWN.includes(joinPath(leaf.slice(0, 2))) ? leaf.slice(0, 2) : leaf;
      if (!NOT_OF_THE_PROBLEM.includes(String(path[0]))) paths.set(joinPath(path), { path, owner: input as Case });
    }
  const differing = [...paths].flatMap(([name, { path, owner }]) => {
    const values = runs.map(({ input }) => valueAtPath(input, path));
    const texts = values.map((value) => JSON.stringify(value));
    return texts.some((text) => text !== texts[0]) ? { name, path, owner, values, texts } : [];
  });
  return differing.slice(0, MOST_DIFFERENCES).map(({ name, path, owner, values, texts }) => {
    const { title, symbol, unit } = settingLabel(study, owner, path, path.length > 2 ? 1 : path.length - 1);
    const shapes = [...new Set(texts.filter(Boolean))];
    const shown = (value: unknown, k: number): string =>
      DRAWN.includes(name) ? `Shape ${shapes.indexOf(texts[k]) + 1}` : inWords(value, unit, runs[k].input);
    return {
      title,
      symbol,
      cells: values.map((value, k) => ({ text: value === undefined ? ABSENT : shown(value, k) })),
    };
  });
}

function change(value: number, from: number): string | undefined {
  const percent = (100 * (value - from)) / Math.abs(from);
  return Math.abs(percent) >= 0.005 && Math.abs(percent) < 1e5
    ? `${percent > 0 ? "+" : "−"}${formatNumber(Math.abs(percent), 3)} %`
    : undefined;
}

function numberRow(name: string, runs: Solved[]): RunRow {
  const all = runs.map(({ result }) => entry(result.quantities, name));
  const { title, symbol, unit } = all.find((each) => each !== undefined) as Label;
  const largest = Math.max(...all.map((each) => Math.abs(each?.value ?? 0)));
  const systems = runs.map(({ input }): UnitSystem => unitsOf(input));
  const isComparable = (k: number): boolean =>
    [0, k].every((j) => isAnswer(runs[j].result.status)) && runs[k].input.units === runs[0].input.units;
  const cells = all.map((quantity, k) => {
    if (!quantity) return { text: ABSENT };
    const shown = displayUnit(quantity.unit, systems[k], largest);
    const text = `${formatNumber(inUnit(quantity.value, shown))} ${shown.name}`.trim();
    // A change in per cent of a temperature would depend on its scale.
    return {
      text,
      change: all[0] && unit !== "K" && isComparable(k) ? change(quantity.value, all[0].value) : undefined,
    };
  });
  return { title, symbol, cells };
}

/** How each run ended and, for a sweep or a flow in time, which of its frames the numbers are of. */
function outcomeRows(runs: Solved[]): RunRow[] {
  const place = ({ input, result: { series } }: Solved): string => {
    const last = series?.frames.at(-1);
    return series && last
      ? `${series.parameter.title} ${formatValue(last.value, series.parameter.unit, unitsOf(input))}`
      : ABSENT;
  };
  const status = ({ input, result }: Solved): string =>
    (result.reached
      ? `unfinished: ${inDisplayUnits(result.reached, unitsOf(input))}`
      : result.status.replace("-", " ")) + (result.warnings.length > 0 ? ", with warnings" : "");
  const row = (title: string, text: (run: Solved) => string): RunRow => ({
    title,
    cells: runs.map((run) => ({ text: text(run) })),
  });
  return [row("Status", status), ...(runs.some(({ result }) => result.series) ? [row("At", place)] : [])];
}

/** The kept runs, and after them the current one unless it is among them. Nothing if that makes fewer than two. */
export function runTable(study: Study, sources: Sources): RunTable | undefined {
  const all = [...(sources.runs ?? []), ...(sources.name === undefined ? [sources] : [])];
  const runs = all.filter((run): run is Solved => run.result !== undefined);
  if (runs.length < 2) return undefined;
  const names = new Set(runs.flatMap(({ input, result }) => keyQuantities(input, result.quantities)));
  return {
    names: runs.map(({ name }) => name ?? "Current"),
    differences: settingRows(study, runs),
    numbers: [...outcomeRows(runs), ...[...names].map((name) => numberRow(name, runs))],
  };
}
