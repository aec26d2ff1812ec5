import { fullName } from "../../../figure/frame/scale";
import { entry } from "../../../figure/sources";
import { extent, magnitude } from "../../../figure/statistics";
import { clamp } from "../../../solver/geometry/vector";
import type { Quantity, Table } from "../../../solver/result";
import { displayUnit, formatNumber, type UnitSystem } from "../../../solver/units";
import { maths, page, table, type Content } from "./html";

/** A longer table is a curve, and belongs in a figure or a CSV file. */
const MOST_ROWS = 60;
const ESTIMATES = ["Extrapolated", "Error", "Order"];

const number = (value: number, digits?: number): string => formatNumber(value, digits).replace(/^-/, "−");

/** Down to the second digit of its error. */
function withError(value: number, error?: number): string {
  if (!error) return number(value, 6);
  const digits = 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
  return `${number(value, clamp(digits, 1, 12))} ± ${number(error, 2)}`;
}

/** With an error estimate, each quantity has its extrapolated value, error and order beside it. */
export function quantitiesTable(quantities: Record<string, Quantity>, system: UnitSystem): Content {
  const isEstimate = (name: string): boolean =>
    ESTIMATES.some(
      (suffix) => name.endsWith(suffix) && entry(quantities, `${name.slice(0, -suffix.length)}Extrapolated`),
    );
  const hasEstimates = Object.keys(quantities).some(isEstimate);
  const rows = Object.entries(quantities)
    .filter(([name]) => !isEstimate(name))
    .map(([name, { title, symbol, value, unit, definition }]) => {
      const { name: unitName, factor } = displayUnit(unit, name === "seconds" ? "si" : system, value);
      const [best, error, order] = ESTIMATES.map((suffix) => entry(quantities, name + suffix)?.value);

      const estimate = [
        best !== undefined && `${withError(best / factor, error && error / factor)} ${unitName}`,
        order !== undefined && number(order, 2),
      ];
      const named = page`${title} ${maths(symbol)}`;
      return [
        named,
        `${number(value / factor)} ${unitName}`.trim(),
        ...(hasEstimates ? estimate : []),
        page`<small>${definition}</small>`,
      ];
    });
  const heading = ["Quantity", "Value", ...(hasEstimates ? ["Extrapolated", "Order"] : []), "Definition"];
  return table(heading, rows, (column) => column > 0 && column < heading.length - 1);
}

/** `omit` names columns that would only be in the way. */
export function resultTable({ title, columns, rows }: Table, system: UnitSystem, omit: string[] = []): Content {
  if (rows.length === 0 || rows.length > MOST_ROWS) return false;
  const shown = columns.flatMap((column, k) => {
    const numbers = rows.map((row) => row[k]).filter((cell) => typeof cell === "number");
    const unit = displayUnit(column.unit, system, magnitude(extent(numbers)));
    return omit.includes(column.name) ? [] : { column, k, unit, numeric: numbers.length > 0 };
  });
  const heading = shown.map(({ column, unit }) => page`${maths(fullName(column))}${unit.name && ` (${unit.name})`}`);
  const cells = rows.map((row) =>
    shown.map(({ k, unit }) => (typeof row[k] === "number" ? number(row[k] / unit.factor) : (row[k] ?? "–"))),
  );
  return page`<h3>${title}</h3>\n${table(heading, cells, (column) => shown[column].numeric)}`;
}
