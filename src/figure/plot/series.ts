import { splitPath, valueAtPath } from "../../solver/case/paths";
import { InputError } from "../../solver/errors";
import type { Curve, Measured, PlotFigure, Profile } from "../../solver/figures";
import { isAnswer, type Cell, type Label, type Result, type Table } from "../../solver/result";
import { suggest } from "../../solver/suggest";
import { unitsOf } from "../../solver/units";
import { fullName, shortName } from "../frame/scale";
import { numberLabel } from "../frame/ticks";
import {
  entry,
  frameLabel,
  framesOf,
  namedRun,
  resultAt,
  resultOf,
  runLabel,
  shortfall,
  tableOf,
  valueLabel,
} from "../sources";
import type { FigureCase, RunSource, Sources } from "../sources";
import { literal } from "../text/markup";
import { sampleProfile } from "./profile";

/** One curve of a plot, in the numbers of the case. NaN breaks it. */
export interface Series {
  /** Markup for the legend. */
  name: string;
  style: NonNullable<Curve["style"]>;
  x: number[];
  y: number[];
  errors?: number[];
  /** Which points of a sweep were examined, and not found to be stable. */
  unstable?: boolean[];
  /** Absent from measured points, which take the axes as they find them. */
  labels?: { x: Label; y: Label };
  /** Which curve of the figure it comes from, and which of that curve's groups, runs or frames it is. */
  source: number;
  variant?: string;
}

type Part = Omit<Series, "source">;

const MOST_FRAMES = 8;
const MOST_GROUPS = 200;

const toNumber = (cell: Cell): number => (typeof cell === "number" ? cell : NaN);

function columnIndex({ title, columns }: Table, name: string): number {
  const names = columns.map((column) => column.name);
  if (!names.includes(name))
    throw new InputError(`The table "${title}" has no column "${name}". ${suggest(name, names)}`);
  return names.indexOf(name);
}

/** A title that opens with a name in camel case, with that as words. A letter or two is a symbol, and stays. */
export const spelledTitle = (title: string): string =>
  title.replace(
    /^[a-z]{3,}([A-Z][a-z]+)*(?=$|,? )/,
    (name) => name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
  );

const spelledOut = (label: Label): Label => (label.symbol ? label : { ...label, title: spelledTitle(label.title) });

function curveParts(curve: Curve, table: Table, input: FigureCase, spellOut = false): Part[] {
  const [x, y, error, key] = [curve.x, curve.y, curve.error, curve.groupBy].map((name) =>
    name === undefined ? -1 : columnIndex(table, name),
  );
  const groups = new Map<Cell, Cell[][]>(key < 0 ? [[null, table.rows]] : []);
  if (key >= 0)
    for (const row of table.rows) (groups.get(row[key]) ?? groups.set(row[key], []).get(row[key]))?.push(row);
  const labelOf = (k: number): Label => (spellOut ? spelledOut(table.columns[k]) : table.columns[k]);
  const labels = { x: labelOf(x), y: labelOf(y) };
  const stable = curve.table === "sweep" ? table.columns.findIndex(({ name }) => name === "stable") : -1;
  return [...groups].slice(0, MOST_GROUPS).map(([group, rows]) => ({
    name: curve.label ?? fullName(labels.y),
    variant:
      group === null
        ? undefined
        : typeof group === "number"
          ? valueLabel(table.columns[key], group, unitsOf(input))
          : literal(group),
    style:
      rows.length === 1 && curve.table === "sweep"
        ? "points"
        : (curve.style ?? (rows.length === 1 ? "points" : "line")),
    x: rows.map((row) => toNumber(row[x])),
    y: rows.map((row) => toNumber(row[y])),
    errors: error < 0 ? undefined : rows.map((row) => toNumber(row[error])),
    unstable: rows.some((row) => row[stable] === 0) ? rows.map((row) => row[stable] === 0) : undefined,
    labels,
  }));
}

/** Where a profile is taken, in markup. */
export function placeOf({ along }: Profile, input: FigureCase): string {
  if ("boundary" in along) return literal(along.boundary);
  const { from, to } = along;
  const fixed = [0, 1].find((k) => from[k] === to[k]);
  if (fixed === undefined)
    return [from, to].map((point) => `(${point.map((value) => numberLabel(value)).join(", ")})`).join(" to ");
  return valueLabel(
    { title: "", symbol: fixed ? (input.axisymmetric ? "r" : "y") : "x", unit: "m" },
    from[fixed],
    unitsOf(input),
  );
}

function profilePart(profile: Profile, all: Profile[], result: Result, input: FigureCase): Part {
  const { against, label, places, values } = sampleProfile(profile, result, input);
  const differs = (of: (each: Profile) => unknown): boolean =>
    all.some((each) => JSON.stringify(of(each)) !== JSON.stringify(of(profile)));
  const names = [
    differs(({ field }) => field) && shortName(label),
    differs(({ along }) => along) && placeOf(profile, input),
  ];
  const name = profile.label ?? (names.filter(Boolean).join(", ") || "Computed");
  return { name, style: "line", x: places, y: values, labels: { x: against, y: label } };
}

const measuredPart = ({ label, points }: Measured): Part => ({
  name: literal(label),
  style: "points",
  x: points.map(([x]) => x),
  y: points.map(([, y]) => y),
  errors: points.map(([, , error = NaN]) => error),
});

interface Overlay {
  name?: string;
  input: FigureCase;
  result: Result;
}

/** The runs that a plot lays over each other, or the frames of those runs, each with its name if it needs one. */
function overlays(figure: PlotFigure, sources: Sources): Overlay[] {
  const named = (figure.runs ?? []).map((name) => namedRun(sources, name));
  const isListed = named.some(({ result }) => result === sources.result) || (named.length > 0 && !sources.result);
  const runs: RunSource[] = isListed ? named : [sources, ...named];
  return runs.flatMap((run) => {
    const frames = figure.everyFrame ? framesOf(resultOf(run)) : [];
    const count = Math.min(frames.length, MOST_FRAMES);
    const chosen = Array.from(
      { length: count },
      (_, k) => frames[Math.round((k * (frames.length - 1)) / Math.max(1, count - 1))].value,
    );
    return (count > 0 ? chosen : [figure.frame]).map((value) => ({
      name:
        [named.length > 0 && runLabel(run), count > 0 && frameLabel(run, value), named.length > 0 && shortfall(run)]
          .filter(Boolean)
          .join(", ") || undefined,
      input: run.input,
      result: resultAt(resultOf(run), value),
    }));
  });
}

/** A run that was not swept is one point of a sweep, at its own value of the swept number. */
function sweepTable({ input, result }: Overlay, swept: Result): Table {
  const { name, title } = swept.series?.parameter ?? swept.tables.sweep.columns[0];
  if (result.tables.sweep && result.series?.parameter.name === swept.series?.parameter.name) return result.tables.sweep;
  const value = valueAtPath(input, splitPath(name));
  if (result.tables.sweep || typeof value !== "number" || !isAnswer(result.status))
    throw new InputError(`This run has no answer at a value of "${title}".`);
  const { columns } = swept.tables.sweep;
  const cell = (column: string): Cell =>
    column === "value" ? value : (entry(result.quantities, column)?.value ?? null);
  return { ...swept.tables.sweep, rows: [columns.map((column) => cell(column.name))] };
}

/** The curves of a plot, and the names of the runs that cannot supply theirs. It fails only if none can. */
export function plotted(figure: PlotFigure, sources: Sources): { all: Series[]; leftOut: string[] } {
  const { curves, profiles = [], measured = [] } = figure;
  const count = curves.length + profiles.length;
  const runs = count > 0 ? overlays(figure, sources) : [];
  const swept = runs.find(({ result }) => result.tables.sweep)?.result;
  const seriesOfRun = (run: Overlay): Series[] => {
    const { name, input, result } = run;
    const tableFor = ({ table }: Curve): Table =>
      table === "sweep" && swept ? sweepTable(run, swept) : tableOf(result, table);
    return [
      ...curves.map((curve) => curveParts(curve, tableFor(curve), input, figure.spellOut)),
      ...profiles.map((profile) => [profilePart(profile, profiles, result, input)]),
    ].flatMap((parts, source) =>
      parts.map((part) => ({ ...part, source, variant: [name, part.variant].filter(Boolean).join(", ") || undefined })),
    );
  };
  const failures: { name: string; error: InputError }[] = [];
  const computed = runs.flatMap((run) => {
    try {
      return seriesOfRun(run);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push({ name: run.name ?? "", error });
      return [];
    }
  });
  if (failures.length > 0 && failures.length === runs.length) throw failures[0].error;
  return {
    all: [...computed, ...measured.map((data, k) => ({ ...measuredPart(data), source: count + k }))],
    leftOut: failures.map(({ name }) => name),
  };
}

export const seriesOf = (figure: PlotFigure, sources: Sources): Series[] => plotted(figure, sources).all;

/** The name that tells a series from all the others. */
export function seriesName({ name, variant }: Series, all: Series[]): string {
  const hasSiblings = all.some((other) => other.variant !== undefined && other.name !== name);
  return variant === undefined ? name : hasSiblings ? `${name}, ${variant}` : variant;
}
