import { z } from "zod";
import { compileExpression } from "../../expression/compile";
import { namesIn } from "../../expression/names";
import { MAXIMUM_EXPRESSION_LENGTH, parseExpression } from "../../expression/parse";
import { defineMeasure, KIND } from "../kind";

export const formula = defineMeasure({
  schema: z
    .strictObject({
      kind: z.literal("formula").meta(KIND),
      formula: z
        .string()
        .min(1)
        .max(MAXIMUM_EXPRESSION_LENGTH)
        .meta({
          title: "Formula",
          examples: ["reynolds"],
          description: "Of other quantities and of parameters, by name, as the case's own numbers: SI if it has units.",
        }),
    })
    .meta({ title: "Formula", description: "A number made from other quantities, such as top / (top + side)." }),
  absence: "its formula, or a quantity in it, is not a finite number",
  evaluate({ formula: text }, _flow, path, others) {
    if (!others) return undefined;
    const names = [...new Set(namesIn(parseExpression(text, others.names(), `${path}.formula`)))];
    const value = compileExpression(text, names, `${path}.formula`)(...names.map(others.valueOf));
    return Number.isFinite(value) ? { value, definition: `${text}.` } : undefined;
  },
});
