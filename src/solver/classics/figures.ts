import type { Figure } from "../figures";
import { regionOfInterest } from "../geometry/shape";
import type { Result } from "../result";
import type { FieldName } from "../solution/field-labels";
import type { FlowCase } from "../problem/case";

export function convergenceFigures({ tables }: Result): Figure[] {
  const curves = [{ table: "convergence", x: "iteration", y: "residual" }];
  return tables.convergence
    ? [{ kind: "plot", id: "convergence", title: "Convergence", curves, y: { log: true } }]
    : [];
}

/** A field along the centre line of a contraction, with one curve for each value of a sweep. */
export function axisFigures(
  { geometry, sweep }: FlowCase,
  { fields }: Result,
  field: FieldName,
  name: string,
): Figure[] {
  if (!("template" in geometry) || geometry.template !== "contraction" || !fields?.[field]) return [];
  const { left, right } = regionOfInterest(geometry);
  return [
    {
      kind: "plot",
      id: `axis-${field}`,
      title: `${name} on the centre line${sweep ? ", over the sweep" : ""}`,
      curves: [],
      profiles: [{ field, along: { boundary: "centre" } }],
      everyFrame: Boolean(sweep),
      x: { range: [left, Math.min(2 * right, geometry.downstreamLength)] },
    },
  ];
}
