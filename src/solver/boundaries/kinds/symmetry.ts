import { z } from "zod";
import { defineKind } from "../condition";
import { TYPE } from "../formulas";
import { inward } from "../patch";

export const symmetry = defineKind({
  schema: z
    .strictObject({ type: z.literal("symmetry").meta(TYPE) })
    .meta({ title: "Symmetry", description: "A mirror line, or the axis." }),
  condition: () => ({
    isMirror: true,
    impose: ({ nodes }, velocities) => nodes.forEach((point) => velocities.block(point.node, inward(point))),
  }),
});
