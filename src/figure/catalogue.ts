import { InputError } from "../solver/errors";
import type { Curve, FieldFigure, Figure, PlotFigure } from "../solver/figures";
import type { Cell, Result, Table } from "../solver/result";
import type { Case, Study } from "../solver/study";
import { suggest } from "../solver/suggest";
import { isEcho } from "./columns";
import { usualLook } from "./field/look";
import { keyQuantities } from "./key-quantities";
import { spelledTitle } from "./plot/series";
import { fieldOf, tableOf, type FigureCase } from "./sources";
import { extent, magnitude } from "./statistics";
import { escaped } from "./text/markup";

/** A quantity that changes by less than this part of itself shows only the solver's tolerance. */
const LEAST_VARIATION = 1e-5;

export const numericColumns = (table: Table): Table["columns"] =>
  table.columns.filter((_, k) => table.rows.some((row) => typeof row[k] === "number") && !isEcho(table, k));

/** One column of a table against another, with its error bars if the table has them. */
export function curveOf(name: string, table: Table, x: string, y: string): Curve {
  const error = table.columns.find((column) => column.name === `${y}Error`)?.name;
  return { table: name, x, y, style: table.rows.length <= 40 ? "line-and-points" : "line", ...(error && { error }) };
}

/** A quantity along a sweep: one curve, or one for each value of a second number. */
export const sweepCurve = ({ sweep, map }: Result["tables"], y: string): Curve =>
  map ? { ...curveOf("map", map, "value", y), groupBy: "across" } : curveOf("sweep", sweep, "value", y);

/** Values that are all positive and span two decades or more are best seen on a logarithmic axis. */
export function spansDecades(cells: readonly Cell[]): boolean {
  const [least, most] = extent(cells.filter((cell) => typeof cell === "number"));
  return least > 0 && most >= 100 * least;
}

function sweepFigures(input: Case, { tables, quantities }: Result): PlotFigure[] {
  if (!tables.sweep) return [];
  const { columns, rows } = tables.map ?? tables.sweep;
  const varies = (k: number): boolean => {
    const range = extent(rows.map((row) => row[k]).filter((cell) => typeof cell === "number"));
    return range[1] - range[0] > LEAST_VARIATION * magnitude(range);
  };
  const names = numericColumns(tables.map ?? tables.sweep).map(({ name }) => name);
  const candidates = keyQuantities(input, quantities).filter((name) => names.includes(name));
  const y = candidates.find((name) => varies(columns.findIndex((column) => column.name === name))) ?? candidates[0];
  const plotted = columns.findIndex(({ name }) => name === y);
  const curves = y ? [sweepCurve(tables, y)] : [];
  return [
    ...(tables.map ? [{ kind: "plot" as const, id: "map", title: "Map", curves, map: true }] : []),
    {
      kind: "plot",
      id: "sweep",
      title: "Sweep",
      curves,
      ...(spansDecades(input.sweep?.values ?? []) && { x: { log: true } }),
      ...(spansDecades(rows.map((row) => row[plotted])) && { y: { log: true } }),
    },
  ];
}

function convergenceFigures({ tables: { residuals } }: Result): PlotFigure[] {
  const [x, y] = residuals?.rows.length > 2 ? numericColumns(residuals) : [];
  return y
    ? [
        {
          kind: "plot",
          id: "convergence",
          title: "Convergence",
          curves: [curveOf("residuals", residuals, x.name, y.name)],
          y: { log: true },
        },
      ]
    : [];
}

/** The most telling first. A flow has its geometry and its mesh even before it is solved. */
export function defaultFigures(study: Study, input: Case, result?: Result): Figure[] {
  const solved = result
    ? [...sweepFigures(input, result), ...study.figures(input, result), ...convergenceFigures(result)]
    : [];
  const drawings: Figure[] = [
    { kind: "geometry", id: "geometry", title: "Geometry" },
    { kind: "mesh", id: "mesh", title: "Mesh" },
  ];
  const all = [...solved, ...((input as FigureCase).geometry ? drawings : [])];
  const distinct = all.filter(({ id }, k) => all.findIndex((other) => other.id === id) === k);
  // A study's titles are plain text, and may hold the name of a user's measure.
  return distinct.map((figure) => ({
    ...(figure.kind === "field" && result && usualLook(input, result)),
    ...(figure.kind === "plot" && { spellOut: true }),
    ...figure,
    title: escaped(spelledTitle(figure.title)),
  }));
}

/**
 * The defaults as the user has changed them, then the user's own. Ranges that the user has not set come from the
 * default, so a figure that was only recoloured still follows a new geometry.
 */
export function withSaved(defaults: Figure[], saved: readonly Figure[]): Figure[] {
  const changed = defaults.map((figure) => {
    const own = saved.find(({ id }) => id === figure.id);
    if (!own) return figure;
    const inherited = (["x", "y"] as const).filter((axis) => figure[axis]?.range && !own[axis]?.range);
    return {
      ...own,
      ...Object.fromEntries(inherited.map((axis) => [axis, { ...own[axis], range: figure[axis]?.range }])),
    };
  });
  return [...changed, ...saved.filter(({ id }) => !defaults.some((figure) => figure.id === id))];
}

/** The inverse of `withSaved`: a figure as it is stored. */
export function withoutInherited(figure: Figure, defaults: Figure[]): Figure {
  const original = defaults.find(({ id }) => id === figure.id);
  const inherited = (["x", "y"] as const).filter(
    (axis) => figure[axis] && String(figure[axis].range) === String(original?.[axis]?.range),
  );
  return { ...figure, ...Object.fromEntries(inherited.map((axis) => [axis, { ...figure[axis], range: undefined }])) };
}

export function figureNamed(figures: Figure[], id: string): Figure {
  const found = figures.find((figure) => figure.id === id);
  if (!found)
    throw new InputError(
      `There is no figure "${id}". ${suggest(
        id,
        figures.map((figure) => figure.id),
      )}`,
    );
  return found;
}

/** The figure that shows a field, or else the first field figure turned to it. */
export function figureOfField(figures: Figure[], result: Result, field: string): FieldFigure {
  const title = escaped(fieldOf(result, field).title);
  const pictures = figures.filter((figure) => figure.kind === "field");
  const { colour: _colour, colourMap: _map, ...like } = pictures[0] ?? {};
  return pictures.find((figure) => figure.field === field) ?? { ...like, kind: "field", id: field, title, field };
}

/** The plot that shows a table, or else one of its second column of numbers against its first. */
export function figureOfTable(figures: Figure[], result: Result, name: string): PlotFigure {
  const table = tableOf(result, name);
  const shown = figures
    .filter((figure) => figure.kind === "plot")
    .find(({ curves }) => curves.some((curve) => curve.table === name));
  if (shown) return shown;
  const [x, y] = numericColumns(table);
  if (!y) throw new InputError(`The table "${name}" does not have two columns of numbers to plot.`);
  return { kind: "plot", id: name, title: escaped(table.title), curves: [curveOf(name, table, x.name, y.name)] };
}
