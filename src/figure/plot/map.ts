// A table over two parameters, drawn as a field on the grid of their values.
import { interpolateLinear } from "../../solver/fem/discretisation";
import type { FieldFigure, PlotFigure } from "../../solver/figures";
import { nodeCount } from "../../solver/mesh/mesh";
import { quadraticMesh } from "../../solver/mesh/quadratic";
import type { Column, Result, Table } from "../../solver/result";
import { memo } from "../memo";
import { entry, type Sources } from "../sources";
import { escaped } from "../text/markup";

type Grid = Required<Pick<Result, "mesh" | "fields">>;

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** A cell is left out unless all four of its corners have a value. None if no cell has. */
function gridOf(table: Table, columns: readonly Column[]): Grid | undefined {
  const places = columns.map((column) => table.columns.indexOf(column));
  const points = table.rows.map((row) => places.map((place) => row[place]));
  const [xs, ys] = [0, 1].map((k) => ascending(points.map((point) => Number(point[k]))));
  const known = new Map(points.flatMap(([x, y, value]) => (typeof value === "number" ? [[`${x} ${y}`, value]] : [])));
  const corners = xs.slice(1).flatMap((right, i) =>
    ys.slice(1).flatMap((top, j) => {
      const cell = [`${xs[i]} ${ys[j]}`, `${right} ${ys[j]}`, `${right} ${top}`, `${xs[i]} ${top}`];
      return cell.every((corner) => known.has(corner)) ? cell : [];
    }),
  );
  if (corners.length === 0) return undefined;

  const numbered = new Map([...new Set(corners)].map((corner, vertex) => [corner, vertex]));
  const mesh = quadraticMesh({
    vertices: [...numbered.keys()].flatMap((corner) => corner.split(" ").map(Number)),
    quads: corners.map((corner) => numbered.get(corner) ?? 0),
    boundaryOf: () => "edge",
  });
  const values = new Float64Array(nodeCount(mesh));
  for (const [corner, vertex] of numbered) values[vertex] = known.get(corner) ?? NaN;
  const { title, symbol, unit } = columns[2];
  return { mesh, fields: { value: { title, symbol, unit, values: interpolateLinear(mesh, values) } } };
}

const grids = memo<Grid | undefined>();

/** The field figure that draws a plot as a map, with its sources. None if the plot is not one, or has too few points. */
export function asMap(figure: PlotFigure, { input, result }: Sources): [FieldFigure, Sources] | undefined {
  const [curve] = figure.curves;
  const table = figure.map && curve && entry(result?.tables, curve.table);
  if (!table || !result) return undefined;
  const names = [curve.x, curve.groupBy, curve.y];
  const columns = names.flatMap((name) => table.columns.find((column) => column.name === name) ?? []);
  const grid = columns.length === 3 && grids(table, names.join(), () => gridOf(table, columns));
  if (!grid) return undefined;

  const [x, y] = columns.map(({ title, unit }) => ({ label: escaped(title), unit }));
  const { id, title, paper } = figure;
  return [
    {
      kind: "field",
      id,
      title,
      paper,
      field: "value",
      trueAspect: false,
      x: { ...x, ...figure.x },
      y,
      colour: figure.y,
    },
    {
      input: { units: input.units, displayUnits: input.displayUnits },
      result: { status: result.status, warnings: [], quantities: {}, tables: {}, ...grid },
    },
  ];
}
