import { locate } from "../../fem/sampling";
import type { MeasuredQuantity } from "../../measures";
import { BOUNDED } from "../../measures/kinds/extreme";
import { singularityCaveat } from "../../measures/singular";
import { cellNodes } from "../../mesh/mesh";
import type { FlowFields } from "../../solution/fields";

/** Whether a quantity is a stress or a pressure that is read within a cell or two of a place where it has no bound. */
export function isAtSingularity(name: string, quantity: MeasuredQuantity, flow: FlowFields): boolean {
  if (quantity.caveat) return true;
  const measure = flow.problem.input.measure[name];
  if ((measure?.kind !== "point" && measure?.kind !== "difference") || BOUNDED.includes(measure.field)) return false;
  return (measure.kind === "point" ? [measure.at] : [measure.from, measure.to]).some((at) => {
    const place = locate(flow.mesh, ...at);
    return place && singularityCaveat(flow, [...cellNodes(flow.mesh, place.cell)]);
  });
}
