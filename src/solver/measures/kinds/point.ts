import { z } from "zod";
import { defineMeasure, fieldSchema, KIND, ofField, placeSchema, written } from "../kind";

export const point = defineMeasure({
  schema: z
    .strictObject({ kind: z.literal("point").meta(KIND), field: fieldSchema, at: placeSchema("At") })
    .meta({ title: "Point", description: "The value of a field at a point." }),
  pointsInside: ["at"],
  evaluate: ({ field, at }, flow, path) => ofField(flow, field, flow.valueAt(field, at), ` at ${written(at)}`, path),
});
