import type { Figure, Range } from "../../figures";
import { boundingBox } from "../../geometry/box";
import type { Mesh } from "../../mesh/mesh";
import { largestMagnitude } from "../../numerics/sequences";
import type { Result } from "../../result";

/** A mode is framed to where it has this part of its peak. */
const VISIBLE = 0.15;

/** The stretch of x in which a mode lives, with a margin of twice the domain's height. */
function reachOf({ points }: Mesh, values: Float64Array): Range {
  const least = VISIBLE * largestMagnitude(values);
  const own = boundingBox(points.filter((_, k) => Math.abs(values[k >> 1]) >= least));
  const { left, right, bottom, top } = boundingBox(points);
  const margin = 2 * (top - bottom);
  return [Math.max(left, own.left - margin), Math.min(right, own.right + margin)];
}

export function stabilityFigures({ tables: { eigenvalues }, fields, mesh }: Result): Figure[] {
  if (!eigenvalues?.rows.length) return [];
  const spectrum: Figure = {
    id: "spectrum",
    kind: "plot",
    title: "Spectrum",
    curves: [{ table: "eigenvalues", x: "frequency", y: "growthRate", style: "points", groupBy: "symmetry" }],
    rules: [{ axis: "y", at: 0, label: "Neutral" }],
  };
  if (!fields?.modeV || !mesh) return [spectrum];
  // The component that does not vanish on the centre line shows a mode best.
  const field = fields.modeV.isOdd ? "modeU" : "modeV";
  const x = { range: reachOf(mesh, fields[field].values) };
  const title = "Least stable mode";
  return [{ id: "mode", kind: "field", title, field, colourMap: "diverging", everyFrame: true, x }, spectrum];
}
