import type { Figure } from "../../figures";
import type { Result } from "../../result";

export function stabilityFigures({ tables: { eigenvalues }, fields }: Result): Figure[] {
  if (!eigenvalues?.rows.length) return [];
  const spectrum: Figure = {
    id: "spectrum",
    kind: "plot",
    title: "Spectrum",
    curves: [{ table: "eigenvalues", x: "frequency", y: "growthRate", style: "points", groupBy: "symmetry" }],
    rules: [{ axis: "y", at: 0, label: "Neutral" }],
  };
  if (!fields?.modeV) return [spectrum];
  // The component that does not vanish on the centre line shows a mode best.
  const field = fields.modeV.isOdd ? "modeU" : "modeV";
  const title = "Least stable mode";
  return [{ id: "mode", kind: "field", title, field, colourMap: "diverging", everyFrame: true }, spectrum];
}
