import { z } from "zod";
import { alongEdge, edgesNamed, integrateEdges, outwardVelocity, type EdgePoint } from "../../fem/boundary";
import { distance, type Point } from "../../geometry/vector";
import type { FlowFields } from "../../solution/fields";
import { boundaryName, defineMeasure, fieldSchema, KIND, ofField } from "../kind";

/** A net flow below this part of U through the same area is none. */
const NO_FLOW = 1e-9;

/** Paths may be lost on this share of the boundary, beside its walls. */
const MOST_LOST = 0.1;

type Integral = (integrand: Parameters<typeof integrateEdges>[3]) => number;

/** ∫ age u·n. That product stays finite at a wall, so a point whose path is lost counts as its neighbour does. */
function carriedAge(flow: FlowFields, over: Integral): number {
  const outward = outwardVelocity(flow.state.fields);
  const samples: { at: Point; product: number }[] = [];
  const area = over((edge, point) => {
    const at: Point = [point.x, point.y];
    samples.push({ at, product: flow.valueAt("residenceTime", at) * outward(edge, point) });
    return 1;
  });
  const found = samples.filter(({ product }) => !Number.isNaN(product));
  const nearest = ({ x, y }: EdgePoint): (typeof found)[number] =>
    found.reduce((a, b) => (distance(b.at, [x, y]) < distance(a.at, [x, y]) ? b : a));
  if (found.length === 0) return NaN;
  const lost = over((_, point) => Number(distance(nearest(point).at, [point.x, point.y]) > 0));
  return lost > MOST_LOST * area ? NaN : over((_, point) => nearest(point).product);
}

export const bulk = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("bulk").meta(KIND), field: fieldSchema, boundary: boundaryName })
    .meta({ title: "Bulk mean", description: "The mean of a field over a boundary, weighted by the flow through it." }),
  absence: "nothing flows through that boundary",
  evaluate({ field, boundary }, flow, path) {
    const { mesh, problem } = flow;
    const outward = outwardVelocity(flow.state.fields);
    const over: Integral = (integrand) =>
      integrateEdges(mesh, edgesNamed(mesh, boundary), problem.input.axisymmetric, integrand);
    const rate = over(outward);
    if (Math.abs(rate) <= NO_FLOW * problem.units.velocity * over(() => 1)) return undefined;
    const carried =
      field === "residenceTime"
        ? carriedAge(flow, over)
        : over((edge, point) => alongEdge(flow.get(field), edge, point.t) * outward(edge, point));
    return ofField(flow, field, carried / rate, `: its mean over "${boundary}", weighted by the flow`, path);
  },
});
