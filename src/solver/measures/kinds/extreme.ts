import { z } from "zod";
import { InputError } from "../../errors";
import { extremeAlong, extremeValue } from "../../fem/extremes";
import { pointSchema } from "../../geometry/outline";
import { nodePoint } from "../../mesh/mesh";
import type { FlowFields } from "../../solution/fields";
import { defineMeasure, fieldSchema, KIND, ofField, place, written, type Measured } from "../kind";
import { readAt } from "../singular";

const fields = {
  field: fieldSchema,
  from: pointSchema.optional().meta(place("From")),
  to: pointSchema.optional().meta(place("To")),
};
const bothOrNeither = ({ from, to }: { from?: unknown; to?: unknown }): boolean => !from === !to;
const ONE_END = "give both from and to for a segment, or neither for the whole domain.";

type Extreme = z.output<z.ZodObject<typeof fields>> & { kind: "minimum" | "maximum" };

/** Each costs a particle's path. */
const TRACED_SAMPLES = 100;

function overDomain({ kind, field }: Extreme, flow: FlowFields, path: string): Measured | undefined {
  const [values, sign] = [flow.get(field), kind === "maximum" ? 1 : -1] as const;
  const measured = ofField(flow, field, extremeValue(flow.mesh, values, sign), `: its ${kind} over the domain`, path);
  const top = values.reduce((best, value, node) => (sign * value > sign * values[best] ? node : best), 0);
  return readAt(measured, flow, field, [nodePoint(flow.mesh, top)]);
}

function evaluate(measure: Extreme, flow: FlowFields, path: string): Measured | undefined {
  const { kind, field, from, to } = measure;
  if (!from || !to) return overDomain(measure, flow, path);
  const samples = field === "residenceTime" ? TRACED_SAMPLES : undefined;
  const { value, at } = extremeAlong(
    (point) => flow.valueAt(field, point),
    kind === "maximum" ? 1 : -1,
    from,
    to,
    samples,
  );
  return readAt(
    ofField(flow, field, value, `: its ${kind} from ${written(from)} to ${written(to)}`, path),
    flow,
    field,
    [at],
  );
}

function check({ field, from }: Extreme, _problem: unknown, path: string): void {
  if (field === "residenceTime" && !from)
    throw new InputError(
      "is 0 at an inlet and has no bound at a wall. Give from and to, as across the outlet.",
      `${path}.field`,
    );
}

export const minimum = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("minimum").meta(KIND), ...fields })
    .refine(bothOrNeither, ONE_END)
    .meta({ title: "Minimum", description: "The least value over the domain, or along a segment." }),
  check,
  evaluate,
});

export const maximum = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("maximum").meta(KIND), ...fields })
    .refine(bothOrNeither, ONE_END)
    .meta({ title: "Maximum", description: "The greatest value over the domain, or along a segment." }),
  check,
  evaluate,
});
