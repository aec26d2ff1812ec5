import { z } from "zod";
import { boundaryName, defineMeasure, KIND, requireHeat } from "../kind";

export const heatFlow = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("heatFlow").meta(KIND), boundary: boundaryName })
    .meta({ title: "Heat flow", description: "The heat that a boundary conducts into the fluid." }),
  check: (_measure, problem, path) => requireHeat(problem, path),
  evaluate({ boundary }, { state, problem: { span } }) {
    return {
      value: span.depth * (state.heatFlows?.[boundary] ?? 0),
      unit: span.isPerDepth ? "W/m" : "W",
      definition: `Conducted into the fluid through "${boundary}" as drawn, ${span.phrase}.`,
    };
  },
});
