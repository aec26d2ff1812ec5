import { z } from "zod";
import { geometrySchema } from "../../geometry/schema";
import { templateOf } from "../../geometry/templates";
import { meshSchema, type MeshSettings } from "../../mesh/schema";
import { fluidSchema } from "../../rheology/schema";
import { caseFields } from "../../study";
import { boundarySchema } from "../../boundaries";
import { measuresSchema } from "../../measures";
import { defaultMethodName, METHODS, methodSchema } from "./methods";

export const MAXIMUM_TIME_STEPS = 1_000_000;

const time = z
  .strictObject({
    end: z.number().positive().meta({ title: "End time", symbol: "t", unit: "s" }),
    step: z.number().positive().optional().meta({
      title: "Time step",
      description: "Chosen by error control when it is left out.",
      symbol: "Δt",
      unit: "s",
    }),
  })
  .refine(({ end, step = end }) => !(step > 0 && end / step > MAXIMUM_TIME_STEPS), {
    path: ["step"],
    message: `gives more than the limit of ${MAXIMUM_TIME_STEPS} steps.`,
  });

/** The default resolution depends on the method, so it is filled in with the rest of the case. */
const { resolution } = meshSchema.shape;
const mesh = meshSchema.safeExtend({
  resolution: resolution
    .unwrap()
    .optional()
    .meta({ ...resolution.meta(), default: "normal" }) as never,
});

const given = z.strictObject({
  ...caseFields("flow"),
  axisymmetric: z.boolean().default(false).meta({
    title: "Axisymmetric",
    description: "y is the radius, and y = 0 the axis.",
  }),
  geometry: geometrySchema,
  boundaries: z.record(z.string().max(200), boundarySchema).default({}).meta({
    title: "Boundaries",
    description: "The condition on each named boundary. A template has defaults; any other is a wall at rest.",
  }),
  fluid: fluidSchema,
  mesh: mesh.optional().meta({ ...meshSchema.meta() }),
  method: methodSchema.optional().meta({ title: "Method", description: "How the equations are solved." }),
  time: time.optional().meta({ title: "Time", description: "Follows the flow in time, from rest." }),
  estimateError: z.boolean().default(false).meta({
    title: "Estimate the error",
    description: "Solves on three meshes, and gives each quantity an extrapolated value and an error bar.",
  }),
  measure: measuresSchema.default({}).meta({ title: "Measures", description: "Further quantities, by name." }),
});

type Given = z.output<typeof given>;

/** A flow case with every default filled in. */
export type FlowCase = Omit<Given, "mesh" | "method"> & { mesh: MeshSettings; method: { name: string } };

function withDefaults(input: Given): Given {
  const method = input.method ?? methodSchema.parse({ name: defaultMethodName(input.fluid) });
  const conditions = "template" in input.geometry ? templateOf(input.geometry).conditions : {};
  const defaults = Object.entries(conditions).map(([name, condition]) => [name, boundarySchema.parse(condition)]);
  const filled = { ...meshSchema.parse({ resolution: METHODS[method.name].resolution }), ...input.mesh };
  return {
    ...input,
    method,
    mesh: filled as never,
    boundaries: { ...Object.fromEntries(defaults), ...input.boundaries },
  };
}

export const flowSchema = given.overwrite(withDefaults).meta({
  title: "Flow",
  description: "Laminar flow in a plane or round an axis.",
}) as z.ZodType as z.ZodType<FlowCase>;
