import type { Curve, Figure, PlotFigure } from "../../figures";
import type { Result } from "../../result";
import { RADIUS_RULES } from "../relaxation/figures";
import { hasSource } from "./run";
import type { ConvectionDiffusionCase } from "./schema";

const inPlane = (table: string, label: string, style: Curve["style"]): Curve => ({
  table,
  x: "real",
  y: "imaginary",
  label,
  style,
});

export function figures(input: ConvectionDiffusionCase, { tables }: Result): Figure[] {
  const style = input.cells <= 100 ? "line-and-points" : "line";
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
      title: "Spectral radius against the relaxation factor",
      curves: [{ table: "radius", x: "omega", y: "spectralRadius" }],
      rules: RADIUS_RULES,
    },
    {
      kind: "plot",
      id: "jacobi-spectrum",
      title: "Jacobi eigenvalues",
      curves: [inPlane("jacobiSpectrum", "Eigenvalues", "points"), inPlane("unitCircle", "Unit circle", "dashed")],
      trueAspect: true,
    },
    {
      kind: "plot",
      id: "matrix-spectrum",
      title: "Matrix eigenvalues",
      curves: [inPlane("matrixSpectrum", "Eigenvalues", "points")],
    },
  ];
  return plots.filter(({ curves }) => curves[0].table in tables);
}
