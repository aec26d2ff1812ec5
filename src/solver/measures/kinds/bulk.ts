import { z } from "zod";
import { alongEdge, edgesNamed, integrateEdges, outwardVelocity } from "../../fem/boundary";
import { boundaryName, defineMeasure, fieldSchema, KIND, ofField } from "../kind";

/** A net flow below this part of U through the same area is none. */
const NO_FLOW = 1e-9;

export const bulk = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("bulk").meta(KIND), field: fieldSchema, boundary: boundaryName })
    .meta({ title: "Bulk mean", description: "The mean of a field over a boundary, weighted by the flow through it." }),
  absence: "nothing flows through that boundary",
  evaluate({ field, boundary }, flow, path) {
    const { mesh, problem } = flow;
    const outward = outwardVelocity(flow.state.fields);
    const over = (integrand: Parameters<typeof integrateEdges>[3]): number =>
      integrateEdges(mesh, edgesNamed(mesh, boundary), problem.input.axisymmetric, integrand);
    const rate = over(outward);
    if (Math.abs(rate) <= NO_FLOW * problem.units.velocity * over(() => 1)) return undefined;
    const carried = over(
      (edge, point) =>
        (field === "residenceTime"
          ? flow.valueAt(field, [point.x, point.y])
          : alongEdge(flow.get(field), edge, point.t)) * outward(edge, point),
    );
    return ofField(flow, field, carried / rate, `: its mean over "${boundary}", weighted by the flow`, path);
  },
});
