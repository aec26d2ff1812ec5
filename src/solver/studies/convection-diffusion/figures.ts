import type { Axis, Curve, Figure, PlotFigure } from "../../figures";
import { extremes } from "../../numerics/sequences";
import type { Result, Table } from "../../result";
import { RADIUS_RULES } from "../relaxation/figures";
import { columnOf } from "../../reporting";
import { hasSource } from "./run";
import type { ConvectionDiffusionCase } from "./schema";

const inPlane = (table: string, label: string, style: Curve["style"]): Curve => ({
  table,
  x: "real",
  y: "imaginary",
  label,
  style,
});

/** The dip below 1 can be very shallow, and the rise after it very steep. */
function radiusAxis(radii: Table): Axis {
  const dip = 1 - extremes(columnOf(radii, "spectralRadius")).minimum;
  return dip > 0 ? { range: [Math.max(0, 1 - 1.2 * dip), 1 + 0.4 * dip] } : {};
}

export function figures(input: ConvectionDiffusionCase, { tables, quantities }: Result): Figure[] {
  const style = input.cells <= 100 ? "line-and-points" : "line";
  const reach = 1.15 * Math.max(1, quantities.jacobiRadius?.value ?? 1);
  const plots: PlotFigure[] = [
    {
      kind: "plot",
      id: "solution",
      title: "Solution",
      curves: [
        { table: "solution", x: "x", y: "phi", label: "Discrete", style },
        { table: "reference", x: "x", y: "phi", label: hasSource(input) ? "Fine grid" : "Exact", style: "dashed" },
      ],
    },
    {
      kind: "plot",
      id: "history",
      title: "Convergence",
      curves: [{ table: "history", x: "iteration", y: "change" }],
      y: { log: true },
    },
    {
      kind: "plot",
      id: "radius",
      title: "Spectral radius",
      curves: [{ table: "radius", x: "omega", y: "spectralRadius" }],
      rules: RADIUS_RULES,
      y: tables.radius && radiusAxis(tables.radius),
    },
    {
      kind: "plot",
      id: "jacobi-spectrum",
      title: "Jacobi eigenvalues",
      curves: [inPlane("jacobiSpectrum", "Eigenvalues", "points"), inPlane("unitCircle", "Unit circle", "dashed")],
      trueAspect: true,
      x: { range: [-1.4 * reach, 1.4 * reach] },
      y: { range: [-reach, reach] },
    },
    {
      kind: "plot",
      id: "matrix-spectrum",
      title: "Matrix eigenvalues",
      curves: [inPlane("matrixSpectrum", "Eigenvalues", "points")],
      rules: [{ axis: "x", at: 0, label: "Limit of stability" }],
    },
  ];
  return plots.filter(({ curves }) => curves[0].table in tables);
}
