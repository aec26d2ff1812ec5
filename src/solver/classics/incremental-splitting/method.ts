import { z } from "zod";
import { isPolymer } from "../../rheology/constitution";
import type { FlowMethod } from "../../analyses/method";
import { splittingFigures } from "./figures";

const options = z
  .strictObject({
    name: z.literal("incremental-splitting").meta({ title: "Method" }),
    incremental: z.boolean().default(true).meta({
      title: "Incremental",
      description:
        "Reaches Wi = 0.6 from rest and then adds 0.2 at a time. Otherwise it starts from rest at the wanted value.",
    }),
    compare: z.boolean().default(false).meta({
      title: "Run both ways",
      description: "Also runs the other formulation, so that the two convergence histories can be compared.",
    }),
    stress: z
      .enum(["linear", "quadratic", "logarithm"])
      .optional()
      .meta({
        title: "Form of the stress",
        description:
          "The conformation tensor on linear elements, on the paper's quadratic ones, or its logarithm on linear ones. " +
          "By default linear, and the logarithm from where that fails.",
      }),
    timeStep: z.number().positive().optional().meta({
      title: "Time step",
      description: "Of the march to the steady state. By default 0.1 L/U.",
      symbol: "Δt",
      unit: "s",
      advanced: true,
    }),
    tolerance: z.number().positive().default(1e-4).meta({
      title: "Tolerance",
      description: "On the relative change of both velocity and stress in one step.",
      advanced: true,
    }),
    maxIterations: z.int().min(1).max(100_000).default(2000).meta({
      title: "Most steps",
      description: "For each increment.",
      advanced: true,
    }),
  })
  .meta({
    title: "Incremental splitting (Luo)",
    description: "Marches to the steady state with separate linear solves for the flow, its gradient and the stress.",
  });

export type SplittingOptions = z.output<typeof options>;

export const method: FlowMethod<SplittingOptions> = {
  options,
  references: ["X.-L. Luo, J. Non-Newtonian Fluid Mech. 79 (1998) 57"],
  startsWarm: true,
  unsupported({ fluid, time }) {
    if (!isPolymer(fluid)) return "it is for fluids with a polymer stress, such as Oldroyd-B";
    return time && "its march finds steady flows only";
  },
  solve: async (problem, given, context) => (await import("./solve")).solveBySplitting(problem, given, context),
  figures: splittingFigures,
};
