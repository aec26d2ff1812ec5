import { z } from "zod";
import { distance } from "../../geometry/vector";
import { separationsOf } from "../../solution/separations";
import { defineMeasure, KIND, placeSchema, written } from "../kind";

export const shearZero = defineMeasure({
  schema: z
    .strictObject({
      kind: z.literal("shearZero").meta(KIND),
      near: placeSchema("Near"),
      coordinate: z.enum(["x", "y"]).meta({ title: "Coordinate" }),
    })
    .meta({ title: "Separation point", description: "A coordinate of the nearest separation or reattachment point." }),
  absence: "the flow separates nowhere",
  evaluate({ near, coordinate }, flow) {
    const [nearest] = separationsOf(flow).sort((a, b) => distance(a.at, near) - distance(b.at, near));
    return (
      nearest && {
        value: nearest.at[coordinate === "x" ? 0 : 1],
        unit: "m",
        definition: `${coordinate} of the ${nearest.kind} point nearest to ${written(near)}.`,
      }
    );
  },
});
