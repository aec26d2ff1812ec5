import { z } from "zod";
import { InputError } from "../../errors";
import type { Analysis } from "../analysis";
import { stabilityFigures } from "./figures";

const onsetSchema = z
  .strictObject({
    parameter: z.string().meta({ title: "Parameter", description: "The path of a number, as in fluid.density." }),
    from: z.number().meta({ title: "From" }),
    to: z.number().meta({ title: "To" }),
  })
  .refine(({ from, to }) => from !== to, { path: ["to"], message: "must differ from the start of the range." });

const schema = z
  .strictObject({
    onset: onsetSchema.optional().meta({
      title: "Onset",
      description: "Finds the value of a number at which the flow loses its stability. The result is the flow there.",
    }),
    follow: z.boolean().optional().meta({
      title: "Follow",
      description:
        "Leaves an unstable flow along its mode, on the whole domain: for the stable steady flow, or with `time` in time.",
    }),
    amplitude: z.number().min(1e-6).max(1).optional().meta({
      title: "First disturbance",
      description: "The largest velocity of the mode that starts a run in time, as a part of U. 0.01 if left out.",
      advanced: true,
    }),
  })
  .refine(({ onset, follow }) => !(onset && follow), {
    path: ["follow"],
    message: "cannot be asked with the onset, where there is no other flow yet.",
  });

export type OnsetRange = z.output<typeof onsetSchema>;

declare module "../../problem/case" {
  interface FlowCase {
    stability?: z.output<typeof schema>;
  }
}

export const stability: Analysis = {
  fields: {
    stability: schema.optional().meta({
      title: "Stability",
      description: "Finds whether small disturbances of the steady flow, within its plane, grow or decay.",
    }),
  },
  isAsked: (input) => input.stability !== undefined,
  check({ input }) {
    if (input.method.name !== "newton")
      throw new InputError('is examined by the finite elements only. Choose the method "newton".', "stability");
    if (input.time && !input.stability?.follow)
      throw new InputError(
        "is that of a steady flow. Leave out time, or set stability.follow to start the run from the least stable mode.",
        "stability",
      );
    if (input.sweep && input.sweep.parameter === input.stability?.onset?.parameter)
      throw new InputError("is the number that is swept. Sweep another one.", "stability.onset.parameter");
  },
  run: async (problem, context, solve) => (await import("./run")).runStability(problem, context, solve),
  figures: (_input, result) => stabilityFigures(result),
};
