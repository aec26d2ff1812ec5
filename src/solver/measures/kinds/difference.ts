import { z } from "zod";
import { differenceUnit } from "../../units";
import { defineMeasure, fieldSchema, KIND, ofField, placeSchema, written } from "../kind";
import { readAt } from "../singular";

export const difference = defineMeasure({
  schema: z
    .strictObject({
      kind: z.literal("difference").meta(KIND),
      field: fieldSchema,
      from: placeSchema("From"),
      to: placeSchema("To"),
    })
    .meta({ title: "Difference", description: "The value at the first point minus that at the second." }),
  pointsInside: ["from", "to"],
  evaluate({ field, from, to }, flow, path) {
    const [first, second] = [from, to].map((at) => flow.valueAt(field, at));
    const measured = ofField(flow, field, first - second, ` at ${written(from)} minus that at ${written(to)}`, path);
    return readAt(measured && { ...measured, unit: differenceUnit(measured.unit) }, flow, field, [from, to]);
  },
});
