import { shownColumns } from "../../../figure/columns";
import { fullName } from "../../../figure/frame/scale";
import { isEstimate } from "../../../figure/key-quantities";
import { entry } from "../../../figure/sources";
import { clamp } from "../../../solver/geometry/vector";
import type { Quantity, Table } from "../../../solver/result";
import { displayUnit, formatNumber, inUnit, type UnitSystem } from "../../../solver/units";
import type { RunTable } from "../runs";
import { maths, page, table, type Content } from "./html";

/** A longer table is a curve, and belongs in a figure or a CSV file. */
const MOST_ROWS = 60;
const ESTIMATES = ["Extrapolated", "Error", "Order"];

/** Turns a text of the solver's into the user's units and names. */
export type Wording = (text: string) => string;

const number = (value: number, digits?: number): string => formatNumber(value, digits).replace(/^-/, "−");

/** Down to the second digit of its error. */
function withError(value: number, error?: number): string {
  if (!error) return number(value, 6);
  const digits = 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
  return `${number(value, clamp(digits, 1, 12))} ± ${number(error, 2)}`;
}

/** With an error estimate, each quantity has its extrapolated value, error and order beside it. */
export function quantitiesTable(
  quantities: Record<string, Quantity>,
  system: UnitSystem,
  worded: Wording = String,
): Content {
  const hasEstimates = Object.keys(quantities).some((name) => isEstimate(name, quantities));
  const rows = Object.entries(quantities)
    .filter(([name]) => !isEstimate(name, quantities))
    .map(([name, { title, symbol, value, unit, definition }]) => {
      const shown = displayUnit(unit, name === "seconds" ? "si" : system, value);
      const [best, error, order] = ESTIMATES.map((suffix) => entry(quantities, name + suffix)?.value);

      const estimate = [
        best !== undefined && `${withError(inUnit(best, shown), error && error / shown.factor)} ${shown.name}`,
        order !== undefined && number(order, 2),
      ];
      const named = page`${title} ${maths(symbol)}`;
      return [
        named,
        `${number(inUnit(value, shown))} ${shown.name}`.trim(),
        ...(hasEstimates ? estimate : []),
        page`<small>${worded(definition)}</small>`,
      ];
    });
  const heading = ["Quantity", "Value", ...(hasEstimates ? ["Extrapolated", "Order"] : []), "Definition"];
  return table(heading, rows, (column) => column > 0 && column < heading.length - 1);
}

/** The few numbers with which a report opens. Each has its error bar, if one was estimated. */
export function keyNumbers(names: string[], quantities: Record<string, Quantity>, system: UnitSystem): Content {
  const items = names.map((name) => {
    const { title, symbol, value, unit } = quantities[name];
    const shown = displayUnit(unit, system, value);
    const error = entry(quantities, `${name}Error`)?.value;
    const text = error ? withError(inUnit(value, shown), error / shown.factor) : number(inUnit(value, shown), 4);
    return page`<div><dt>${title} ${maths(symbol)}</dt><dd>${text} <small>${shown.name}</small></dd></div>\n`;
  });
  return items.length > 0 && page`<dl class="key">\n${items}</dl>\n`;
}

/** `omit` names columns that would only be in the way. */
export function resultTable(source: Table, system: UnitSystem, omit: string[] = []): Content {
  const { title, rows } = source;
  if (rows.length === 0 || rows.length > MOST_ROWS) return false;
  const columns = shownColumns(source, system).filter(({ name }) => !omit.includes(name));
  const heading = columns.map(
    (column) => page`${maths(fullName(column))}${column.shown.name && ` (${column.shown.name})`}`,
  );
  const cells = rows.map((row) =>
    columns.map(({ index, shown }) =>
      typeof row[index] === "number" ? number(inUnit(row[index], shown)) : (row[index] ?? "–"),
    ),
  );
  return page`<h3>${title}</h3>\n${table(heading, cells, (column) => !columns[column].isText)}`;
}

export function runsTable({ names, differences, numbers }: RunTable): Content {
  const rows = [...differences, ...numbers].map(({ title, symbol, cells }) => [
    page`${title} ${maths(symbol)}`,
    ...cells.map(({ text, change }) => page`${text}${change && page` <small>${change}</small>`}`),
  ]);
  return table(["Run", ...names], rows, (column) => column > 0);
}
