import { extent } from "../../figure/statistics";
import type { Subject } from "../../files/export/sources";
import type { Curve, PlotFigure, Range } from "../../solver/figures";
import type { Table } from "../../solver/result";
import type { UnitSystem } from "../../solver/units";

/** What a `FigureView` needs to draw a table that belongs to no run. */
export interface Plot {
  figure: PlotFigure;
  run: Subject;
}

export const logSpaced = ([low, high]: Range, count = 100): number[] =>
  Array.from({ length: count + 1 }, (_, k) => low * (high / low) ** (k / count));

/** Curves against the first column, on logarithmic axes. A level curve gets a decade of room. */
export function logPlot(table: Table, curves: Omit<Curve, "table" | "x">[], units: UnitSystem, yLabel?: string): Plot {
  const numbers = (cells: unknown[]): number[] => cells.filter((cell) => typeof cell === "number");
  const [low, high] = extent(numbers(table.rows.flatMap((row) => row.slice(1))), (value) => value > 0);
  const room = Math.max((high / low) ** 0.06, Math.sqrt((10 * low) / high));
  const figure: PlotFigure = {
    kind: "plot",
    id: table.title,
    title: table.title,
    curves: curves.map((curve) => ({ table: "plotted", x: table.columns[0].name, ...curve })),
    x: { log: true, range: extent(numbers(table.rows.map((row) => row[0]))) },
    y: { log: true, label: yLabel, range: [low / room, high * room] },
  };
  const result = { status: "converged", warnings: [], quantities: {}, tables: { plotted: table } };
  const input = typeof units === "string" ? { units } : { units: "si", displayUnits: units };
  return { figure, run: { case: input, result } };
}
