import { z } from "zod";
import { ANALYSES } from "../../analyses";
import { boundarySchema } from "../../boundaries";
import { templateOf } from "../../geometry/templates";
import { measuresSchema } from "../../measures";
import { meshSchema } from "../../mesh/schema";
import { problemFields, timeSchema, type FlowCase } from "../../problem/case";
import { caseFields } from "../../study";
import { defaultMethodName, METHODS, methodSchema } from "./methods";

export type { FlowCase };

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
  ...problemFields,
  mesh: mesh.optional().meta({ ...meshSchema.meta() }),
  method: methodSchema.optional().meta({ title: "Method", description: "How the equations are solved." }),
  time: timeSchema.optional().meta({ title: "Time", description: "Follows the flow in time, from rest." }),
  ...(Object.assign({}, ...ANALYSES.map(({ fields }) => fields)) as object),
  measure: measuresSchema.default({}).meta({ title: "Measures", description: "Further quantities, by name." }),
});

type Given = z.output<typeof given>;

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
