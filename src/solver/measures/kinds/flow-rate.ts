import { z } from "zod";
import { edgesNamed } from "../../fem/boundary";
import { rateOutOf } from "../../solution/rates";
import { boundaryName, defineMeasure, KIND } from "../kind";

export const flowRate = defineMeasure({
  schema: z.strictObject({ kind: z.literal("flowRate").meta(KIND), boundary: boundaryName }).meta({
    title: "Flow rate",
    description: "Out of the fluid through a boundary as drawn. It is negative at an inlet.",
  }),
  evaluate: ({ boundary }, flow) => ({
    ...rateOutOf(flow, edgesNamed(flow.mesh, boundary)),
    definition: `Out through "${boundary}" as drawn, ${flow.problem.span.phrase}.`,
  }),
});
