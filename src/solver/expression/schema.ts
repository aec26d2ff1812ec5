import { z } from "zod";
import { InputError } from "../errors";
import { parseExpression } from "./parse";

/** The schema of a formula in the given variables. */
export function formula(variables: readonly string[]): z.ZodString {
  return z.string().superRefine((text, context) => {
    try {
      parseExpression(text, variables);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: "custom", message: error.problem });
    }
  });
}
