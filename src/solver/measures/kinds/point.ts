import { z } from "zod";
import { defineMeasure, fieldSchema, KIND, ofField, placeSchema, written } from "../kind";
import { readAt } from "../singular";

export const point = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("point").meta(KIND), field: fieldSchema, at: placeSchema("At") })
    .meta({ title: "Point", description: "The value of a field at a point." }),
  pointsInside: ["at"],
  evaluate: ({ field, at }, flow, path) =>
    readAt(ofField(flow, field, flow.valueAt(field, at), ` at ${written(at)}`, path), flow, field, [at]),
});
