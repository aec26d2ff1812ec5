import { z } from "zod";
import { forceOn } from "../../solution/forces";
import { boundaryName, defineMeasure, KIND } from "../kind";

export const force = defineMeasure({
  schema: z
    .strictObject({
      kind: z.literal("force").meta(KIND),
      boundary: boundaryName,
      component: z.enum(["x", "y"]).meta({ title: "Component" }),
    })
    .meta({
      title: "Force",
      description: "Of the fluid on a boundary as drawn: over the depth, or over the full turn when axisymmetric.",
    }),
  evaluate({ boundary, component }, flow) {
    const { depth, isPerDepth, phrase } = flow.problem.span;
    return {
      value: depth * forceOn(flow, boundary, component),
      unit: isPerDepth ? "N/m" : "N",
      definition: `Force of the fluid along ${component} on "${boundary}" as drawn, ${phrase}.`,
    };
  },
});
