import { z } from "zod";
import { InputError } from "../../errors";
import { MAXIMUM_EXPRESSION_LENGTH } from "../../expression/parse";
import { MAXIMUM_DIMENSIONS } from "../../numerics/search/search";
import type { Analysis } from "../analysis";
import { designFigures } from "./figures";
import { checkFormulas } from "./goal";

const MAXIMUM_CONSTRAINTS = 20;
const MAXIMUM_TRIALS = 2000;

const formula = z.string().min(1).max(MAXIMUM_EXPRESSION_LENGTH);
const range = z
  .tuple([z.number(), z.number()])
  .refine(([from, to]) => from !== to, "must have two different ends.")
  .meta({ title: "Range" });

const holds = (record: object): boolean =>
  Object.keys(record).length > 0 && Object.keys(record).length <= MAXIMUM_DIMENSIONS;

const schema = z
  .strictObject({
    vary: z.record(z.string(), range).refine(holds, `must hold from 1 to ${MAXIMUM_DIMENSIONS} numbers.`).meta({
      title: "Vary",
      description: "The range of each number, by its path, as in parameters.angle.",
    }),
    minimise: formula.optional().meta({ title: "Minimise", description: "A formula of quantities and parameters." }),
    maximise: formula.optional().meta({ title: "Maximise", description: "A formula of quantities and parameters." }),
    target: z
      .record(formula, z.number())
      .refine(holds, `must hold from 1 to ${MAXIMUM_DIMENSIONS} values.`)
      .optional()
      .meta({ title: "Target", description: "The value wanted of each quantity or formula." }),
    subjectTo: z.array(formula).max(MAXIMUM_CONSTRAINTS).optional().meta({
      title: "Subject to",
      description: "Inequalities that the design must meet, as in vortexLength <= 0.1.",
    }),
    trials: z.int().min(3).max(MAXIMUM_TRIALS).optional().meta({
      title: "Most trials",
      description: "The search ends after so many. 60 for each varied number if left out.",
      advanced: true,
    }),
  })
  .refine(
    ({ minimise, maximise, target }) => [minimise, maximise, target].filter(Boolean).length === 1,
    "needs exactly one of minimise, maximise and target.",
  );

export type DesignSettings = z.output<typeof schema>;

declare module "../../problem/case" {
  interface FlowCase {
    design?: DesignSettings;
  }
}

export const design: Analysis = {
  fields: {
    design: schema.optional().meta({
      title: "Design",
      description: "Varies numbers of the case to reach a target, or the best value of a formula.",
    }),
  },
  isAsked: (input) => input.design !== undefined,
  check({ input: { design: settings, sweep } }) {
    if (!settings) return;
    checkFormulas(settings);
    const swept = [sweep?.parameter, sweep?.across?.parameter].find((path) => path && path in settings.vary);
    if (swept) throw new InputError(`"${swept}" is swept too. Sweep another number.`, "design.vary");
  },
  async run(problem, context, solve) {
    const settings = problem.input.design;
    return settings ? (await import("./run")).runDesign(problem, settings, context, solve) : solve(problem, context);
  },
  figures: (_input, result) => designFigures(result),
};
