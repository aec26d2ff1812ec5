import Papa from "papaparse";
import { seriesName, seriesOf } from "../../figure/plot/series";
import { fieldOf, type Sources } from "../../figure/sources";
import { plainText } from "../../figure/text/markup";
import { InputError } from "../../solver/errors";
import type { PlotFigure } from "../../solver/figures";
import { nodeCount } from "../../solver/mesh/mesh";
import type { Cell, Column, Label, Result, Table } from "../../solver/result";
import type { UnitSystem } from "../../solver/units";

/** By this a spreadsheet knows that the text is UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";
/** What a spreadsheet would run as a formula. Such text gets a leading apostrophe; numbers are never touched. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** Numbers in full, in the units of the case. A case that declares them SI has each unit in its heading. */
export function toCsv({ columns, rows }: Pick<Table, "columns" | "rows">, system: UnitSystem): string {
  const heading = columns.map(({ name, unit }) => (system === "si" && unit ? `${name} (${unit})` : name));
  const cleaned = rows.map((row) =>
    row.map((cell) => (typeof cell === "number" && !Number.isFinite(cell) ? null : cell)),
  );
  const text = `${Papa.unparse([heading, ...cleaned], { escapeFormulae: FORMULA })}\r\n`;
  return /[^\0-\x7f]/.test(text) ? BYTE_ORDER_MARK + text : text;
}

/** The numbers of a run that fell short carry, in a last column, the stage that it reached. */
export const labelled = (table: Table, reached?: string): Table =>
  reached === undefined
    ? table
    : {
        ...table,
        columns: [...table.columns, { name: "unfinished", title: "Unfinished" }],
        rows: table.rows.map((row) => [...row, reached]),
      };

/** A row for each node: its place, and the named fields or all of them. */
export function nodeTable(
  result: Result,
  placeUnits: (string | undefined)[],
  names = Object.keys(result.fields ?? {}),
): Table {
  const { mesh } = result;
  if (!mesh) throw new InputError("This result has no fields.");
  const fields = names.map((name) => ({ name, ...fieldOf(result, name) }));
  const rowOf = (node: number): Cell[] => [
    mesh.points[2 * node],
    mesh.points[2 * node + 1],
    ...fields.map(({ values }) => values[node]),
  ];
  return {
    title: "Fields",
    columns: [...["x", "y"].map((name, k) => ({ name, title: name, unit: placeUnits[k] })), ...fields],
    rows: Array.from({ length: nodeCount(mesh) }, (_, node) => rowOf(node)),
  };
}

export const quantityTable = ({ quantities }: Result, system: UnitSystem): Table => ({
  title: "Quantities",
  columns: ["name", "value", "unit", "definition"].map((name) => ({ name, title: name })),
  rows: Object.entries(quantities).map(([name, { value, unit, definition }]) => [
    name,
    value,
    (system === "si" && unit) || null,
    definition,
  ]),
});

/** The points of a plot: two columns for each curve, and a third for its error bars. */
export function plotTable(figure: PlotFigure, sources: Sources): Table {
  const all = seriesOf(figure, sources);
  const parts = all.flatMap((series) => {
    const prefix = all.length > 1 ? `${plainText(seriesName(series, all))}: ` : "";
    const { x, y } = series.labels ?? all[0].labels ?? { x: { title: "x" }, y: { title: "y" } };
    const column = (label: Label & { name?: string }, suffix = ""): Column => ({
      ...label,
      name: prefix + (label.name ?? (label.symbol ? plainText(label.symbol) : label.title)) + suffix,
    });
    const errors = series.errors?.some(Number.isFinite) ? [{ column: column(y, " error"), values: series.errors }] : [];
    return [{ column: column(x), values: series.x }, { column: column(y), values: series.y }, ...errors];
  });
  const length = Math.max(0, ...parts.map(({ values }) => values.length));
  return {
    title: figure.title,
    columns: parts.map(({ column }) => column),
    rows: Array.from({ length }, (_, i) => parts.map(({ values }) => values[i] ?? null)),
  };
}
