import { z } from "zod";
import { boundarySchema } from "../boundaries";
import { lengthSchema, pointSchema } from "../geometry/outline";
import { geometrySchema } from "../geometry/schema";
import type { MeshSettings } from "../mesh/schema";
import { fluidSchema } from "../rheology/schema";
import type { Case } from "../study";
import { thermalSchema } from "./thermal";

export const MAXIMUM_TIME_STEPS = 1_000_000;

/** What is to be solved, whichever way. */
export const problemFields = {
  axisymmetric: z.boolean().default(false).meta({
    title: "Axisymmetric",
    description: "y is the radius, and y = 0 the axis.",
  }),
  depth: lengthSchema.optional().meta({
    title: "Depth",
    description:
      "The size of a planar flow across the page. Flow rates and forces are for that depth, or else per unit depth.",
    symbol: "W",
    unit: "m",
  }),
  geometry: geometrySchema,
  boundaries: z.record(z.string().max(200), boundarySchema).default({}).meta({
    title: "Boundaries",
    description: "The condition on each named boundary. A template has defaults; any other is a wall at rest.",
  }),
  fluid: fluidSchema,
  gravity: pointSchema.optional().meta({
    title: "Gravity",
    description:
      "Its x and y parts. The pressure then includes the hydrostatic one; an opening's is that at its centre.",
    symbol: "g",
    unit: "m/s²",
  }),
  thermal: thermalSchema.optional().meta({ title: "Heat", description: "Solves for the temperature too." }),
};

export const timeSchema = z
  .strictObject({
    end: z.number().positive().meta({ title: "End time", symbol: "t", unit: "s" }),
    step: z.number().positive().optional().meta({
      title: "Time step",
      description: "Chosen by error control when it is left out.",
      symbol: "Δt",
      unit: "s",
    }),
    tolerance: z
      .number()
      .min(1e-8)
      .max(1e-2)
      .optional()
      .meta({
        title: "Step tolerance",
        description:
          "The error that the engine allows in one step of its own choice, as a root mean square in the flow's own units. " +
          "By default 5e-5 on the normal mesh, and less on a finer one.",
      }),
  })
  .refine(({ step, tolerance }) => step === undefined || tolerance === undefined, {
    path: ["tolerance"],
    message: "has no effect when the step is given. Leave one of them out.",
  })
  .refine(({ end, step = end }) => !(step > 0 && end / step > MAXIMUM_TIME_STEPS), {
    path: ["step"],
    message: `gives more than the limit of ${MAXIMUM_TIME_STEPS} steps.`,
  });

/** A flow case with every default filled in. Measures and analyses add their own fields to this interface. */
export interface FlowCase extends Case, z.output<z.ZodObject<typeof problemFields>> {
  mesh: MeshSettings;
  method: { name: string };
  time?: z.output<typeof timeSchema>;
}
