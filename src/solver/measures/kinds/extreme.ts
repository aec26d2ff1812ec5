import { z } from "zod";
import { extremeAlong, extremeValue } from "../../fem/extremes";
import { pointSchema } from "../../geometry/outline";
import type { FlowFields } from "../../solution/fields";
import { defineMeasure, fieldSchema, KIND, ofField, place, written, type Measured } from "../kind";

const fields = {
  field: fieldSchema,
  from: pointSchema.optional().meta(place("From")),
  to: pointSchema.optional().meta(place("To")),
};
const bothOrNeither = ({ from, to }: { from?: unknown; to?: unknown }): boolean => !from === !to;
const ONE_END = "give both from and to for a segment, or neither for the whole domain.";

type Extreme = z.output<z.ZodObject<typeof fields>> & { kind: "minimum" | "maximum" };

function evaluate({ kind, field, from, to }: Extreme, flow: FlowFields, path: string): Measured {
  const [values, sign] = [flow.get(field), kind === "maximum" ? 1 : -1] as const;
  if (!from || !to)
    return ofField(flow, field, extremeValue(flow.mesh, values, sign), `: its ${kind} over the domain`, path);
  const where = `: its ${kind} from ${written(from)} to ${written(to)}`;
  return ofField(flow, field, extremeAlong(flow.mesh, values, sign, from, to), where, path);
}

export const minimum = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("minimum").meta(KIND), ...fields })
    .refine(bothOrNeither, ONE_END)
    .meta({ title: "Minimum", description: "The least value over the domain, or along a segment." }),
  evaluate,
});

export const maximum = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("maximum").meta(KIND), ...fields })
    .refine(bothOrNeither, ONE_END)
    .meta({ title: "Maximum", description: "The greatest value over the domain, or along a segment." }),
  evaluate,
});
