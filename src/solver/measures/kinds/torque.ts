import { z } from "zod";
import { InputError } from "../../errors";
import { loadOn } from "../../solution/forces";
import { boundaryName, defineMeasure, KIND, placeSchema, written } from "../kind";

export const torque = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("torque").meta(KIND), boundary: boundaryName, about: placeSchema("About") })
    .meta({ title: "Torque", description: "Of the fluid on a boundary of a planar flow, anticlockwise." }),
  check(_measure, { input }, path) {
    if (input.axisymmetric) throw new InputError("an axisymmetric flow without swirl exerts no torque.", path);
  },
  evaluate({ boundary, about }, flow) {
    const { depth, isPerDepth, phrase } = flow.problem.span;
    return {
      value: depth * loadOn(flow, boundary, ([x, y]) => [about[1] - y, x - about[0]]),
      unit: isPerDepth ? "N·m/m" : "N·m",
      definition: `Torque of the fluid on "${boundary}" about ${written(about)}, anticlockwise, ${phrase}.`,
    };
  },
});
