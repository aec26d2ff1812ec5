import { z } from "zod";
import { pointSchema } from "../geometry/outline";
import { FIELD_NAMES } from "../solution/field-labels";

export const MAXIMUM_MEASURES = 200;

const KIND = { title: "Kind" };
const field = z.enum(FIELD_NAMES).meta({ title: "Field" });
const place = (title: string): z.GlobalMeta => ({ title, description: "x and y.", unit: "m" });

const point = z
  .strictObject({ kind: z.literal("point").meta(KIND), field, at: pointSchema.meta(place("At")) })
  .meta({ title: "Point", description: "The value of a field at a point." });

const difference = z
  .strictObject({
    kind: z.literal("difference").meta(KIND),
    field,
    from: pointSchema.meta(place("From")),
    to: pointSchema.meta(place("To")),
  })
  .meta({ title: "Difference", description: "The value at the first point minus that at the second." });

const extremeFields = {
  field,
  from: pointSchema.optional().meta(place("From")),
  to: pointSchema.optional().meta(place("To")),
};
const bothOrNeither = ({ from, to }: { from?: unknown; to?: unknown }): boolean => !from === !to;
const ONE_END = "give both from and to for a segment, or neither for the whole domain.";

const minimum = z
  .strictObject({ kind: z.literal("minimum").meta(KIND), ...extremeFields })
  .refine(bothOrNeither, ONE_END)
  .meta({ title: "Minimum", description: "The least value over the domain, or along a segment." });

const maximum = z
  .strictObject({ kind: z.literal("maximum").meta(KIND), ...extremeFields })
  .refine(bothOrNeither, ONE_END)
  .meta({ title: "Maximum", description: "The greatest value over the domain, or along a segment." });

const force = z
  .strictObject({
    kind: z.literal("force").meta(KIND),
    boundary: z.string().meta({ title: "Boundary" }),
    component: z.enum(["x", "y"]).meta({ title: "Component" }),
  })
  .meta({
    title: "Force",
    description: "Of the fluid on a boundary as drawn: per unit depth, or over the full turn when axisymmetric.",
  });

const shearZero = z
  .strictObject({
    kind: z.literal("shearZero").meta(KIND),
    near: pointSchema.meta(place("Near")),
    coordinate: z.enum(["x", "y"]).meta({ title: "Coordinate" }),
  })
  .meta({ title: "Separation point", description: "A coordinate of the nearest separation or reattachment point." });

const measureSchema = z
  .discriminatedUnion("kind", [point, difference, minimum, maximum, force, shearZero])
  .meta({ title: "Measure" });

/** Names of quantities and columns that Vena itself fills. */
const RESERVED = ["seconds", "unknowns", "iterations", "value", "status", "t"];

const measureName = z
  .string()
  .min(1)
  .max(200)
  .refine((name) => !RESERVED.includes(name), "this name is taken by Vena's own results. Choose another.");

export const measuresSchema = z
  .record(measureName, measureSchema)
  .refine((measures) => Object.keys(measures).length <= MAXIMUM_MEASURES, `may hold ${MAXIMUM_MEASURES} at most.`);

export type Measure = z.output<typeof measureSchema>;
