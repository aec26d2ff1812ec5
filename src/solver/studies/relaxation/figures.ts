import type { Figure, PlotFigure } from "../../figures";
import type { Result } from "../../result";
import type { RelaxationCase } from "./schema";

/** For a plot of the spectral radius against the relaxation factor. */
export const RADIUS_RULES: PlotFigure["rules"] = [
  { axis: "x", at: "omegaOptimum", label: "Optimum" },
  { axis: "y", at: 1, label: "Limit of convergence" },
];

const radius = ({ quantities }: Result): Figure => ({
  kind: "plot",
  id: "radius",
  title: "Spectral radius of SOR",
  curves: [{ table: "radius", x: "omega", y: "spectralRadius" }],
  rules: RADIUS_RULES,
  x: { range: [0, Math.min(2, 1.25 * quantities.omegaMaximum.value)] },
  y: { range: [0, 1.2] },
});

function convergence({ compare }: RelaxationCase): Figure {
  const curve = compare ? { table: "histories", groupBy: "method" } : { table: "history" };
  return {
    kind: "plot",
    id: "history",
    title: "Convergence",
    curves: [{ ...curve, x: "iteration", y: "measure" }],
    y: { log: true },
  };
}

/** A column of a table along x in one dimension, and the field of the same name in two. */
function map(input: RelaxationCase, table: string, name: string, title: string): Figure {
  if (input.dimension === 2) return { kind: "field", id: table, title, field: name };
  const style = input.cellsX <= 100 ? "line-and-points" : "line";
  return { kind: "plot", id: table, title, curves: [{ table, x: "x", y: name, style }] };
}

export function figures(input: RelaxationCase, result: Result): Figure[] {
  if (input.mode === "calculator") return [radius(result)];
  if (input.dimension === 2 && !result.fields) return [convergence(input)];
  const solution = map(input, "solution", "u", "Solution");
  const factors = map(input, "factors", "omega", "Local relaxation factor");
  // What is left of a solution that should be zero tells the least.
  return input.stopOn === "magnitude"
    ? [convergence(input), factors, solution]
    : [solution, factors, convergence(input)];
}
