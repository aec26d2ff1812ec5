import { richardson, type Convergence, type Estimate } from "../../numerics/richardson";
import { isAnswer, type Column, type Quantity, type Result, type Table } from "../../result";
import { differenceUnit, formatNumber } from "../../units";
import type { FlowProblem } from "../../problem/problem";
import type { FlowScales } from "../../problem/scales";

/** Numbers of the case itself, which no mesh changes. */
const GIVEN = ["reynolds", "weissenberg", "throatReynolds", "throatWeissenberg"];
/** What iteration leaves in a quantity, relative to itself or to the flow's scale of its kind. */
const NOISE = 1e-7;

const CELL_SIZE: Column = { name: "cellSize", title: "Relative cell size", symbol: "h" };

export function noiseOf({ value, unit }: Quantity, { velocity, length, viscosity }: FlowScales): number {
  const stress = (viscosity.value * velocity.value) / length.value;
  const scales: Record<string, number> = {
    m: length.value,
    "m/s": velocity.value,
    "1/s": velocity.value / length.value,
    Pa: stress,
    "N/m": stress * length.value,
    N: stress * length.value ** 2,
  };
  return NOISE * Math.max(Math.abs(value), unit ? (scales[unit] ?? 0) : 0.1);
}

/** A yield surface is a kink that no mesh follows. A polymer's stress on a wall has an error of first order. */
export const convergenceOf = ({ fluid }: FlowProblem): Convergence =>
  fluid.viscous.parameters.yieldStress > 0 ? "erratic" : fluid.modes.length > 0 ? "mixed" : "smooth";

function quantitiesOf(name: string, { title, symbol, unit }: Quantity, estimate: Estimate): [string, Quantity][] {
  const { extrapolated, error, order } = estimate;
  const all: [string, Quantity][] = [
    [
      `${name}Extrapolated`,
      {
        value: extrapolated,
        title: `${title}, extrapolated`,
        symbol,
        unit,
        definition: "Richardson's estimate for cells of no size, from three meshes.",
      },
    ],
    [
      `${name}Error`,
      {
        value: error,
        title: `${title}, error bar`,
        unit: differenceUnit(unit),
        definition: "The estimated bound on the error of the value on the finest mesh, and of the extrapolated one.",
      },
    ],
    [
      `${name}Order`,
      {
        value: order ?? NaN,
        title: `${title}, order`,
        definition: "The observed order of convergence in the cell size.",
      },
    ],
  ];
  return all.filter(([, { value }]) => Number.isFinite(value));
}

function meshTable(results: readonly Result[], columns: readonly Column[]): Table {
  const all = [{ name: "unknowns", title: "Unknowns" }, ...columns];
  const rows = results.map(({ quantities }, k) => [
    2 ** (2 - k),
    ...all.map(({ name }) => quantities[name]?.value ?? null),
  ]);
  return { title: "Three meshes", columns: [CELL_SIZE, ...all], rows };
}

function extrapolatedTable(estimates: readonly (readonly [Column, Estimate])[]): Table {
  const columns = estimates.flatMap(([column]) => [
    column,
    { name: `${column.name}Error`, title: `${column.title}, error bar`, unit: differenceUnit(column.unit) },
  ]);
  const row = estimates.flatMap(([, { extrapolated, error }]) => [extrapolated, error]);
  return { title: "Extrapolated values", columns: [CELL_SIZE, ...columns], rows: [[0, ...row]] };
}

/** The result on the finest of three meshes, coarsest first, with an estimate for each physical quantity. */
export function withErrorEstimate(results: readonly Result[], problem: FlowProblem): Result {
  const failed = results.findIndex(({ status }) => !isAnswer(status));
  if (failed >= 0) {
    const shown = results.findLast(({ status }) => isAnswer(status)) ?? results[results.length - 1];
    const warning = `There is no error estimate, as the ${["coarsest", "middle", "finest"][failed]} of its three meshes gave no solution.`;
    return { ...shown, warnings: [...shown.warnings, warning] };
  }

  const finest = results[2];
  const physical = Object.entries(finest.quantities).filter(
    ([name, { numerical }]) => !numerical && !GIVEN.includes(name),
  );
  const columns = physical.map(([name, { title, symbol, unit }]) => ({ name, title, symbol, unit }));
  const warnings = [...finest.warnings];
  const estimates = columns.flatMap((column) => {
    const [coarse, middle, fine] = results.map(({ quantities }) => quantities[column.name]?.value ?? NaN);
    const noise = noiseOf(finest.quantities[column.name], problem.scales);
    const estimate = richardson(coarse, middle, fine, noise, convergenceOf(problem));
    if (estimate) return [[column, estimate] as const];
    const values = [coarse, middle, fine].map((value) => (Number.isNaN(value) ? "no value" : formatNumber(value, 4)));
    warnings.push(
      `${column.name} does not converge as the mesh is refined (${values.join(", ")}), so it has no error bar. At a sharp corner stress and pressure are unbounded; elsewhere, start from a finer mesh.`,
    );
    return [];
  });
  const added = estimates.flatMap(([{ name }, estimate]) => quantitiesOf(name, finest.quantities[name], estimate));
  return {
    ...finest,
    warnings,
    quantities: { ...Object.fromEntries([...Object.entries(finest.quantities), ...added]), ...finest.quantities },
    tables: { ...finest.tables, meshes: meshTable(results, columns), extrapolated: extrapolatedTable(estimates) },
  };
}
