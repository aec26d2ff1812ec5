import { z } from "zod";
import { InputError } from "../../errors";
import type { Analysis } from "../analysis";

const schema = z.strictObject({
  of: z.string().min(1).max(200).meta({ title: "Quantity", description: "Its name, as in pressureDrop." }),
  relative: z.number().min(1e-6).max(0.5).default(1e-3).meta({
    title: "Relative error",
    description: "The error bar wanted, as a part of the quantity: 0.001 is 0.1 %.",
  }),
  absolute: z.number().positive().optional().meta({
    title: "Absolute error",
    description: "A bar that is small enough in any event, for a quantity near 0.",
    advanced: true,
  }),
});

export type AccuracySettings = z.output<typeof schema>;

declare module "../../problem/case" {
  interface FlowCase {
    accuracy?: AccuracySettings;
  }
}

export const accuracy: Analysis = {
  fields: {
    accuracy: schema.optional().meta({
      title: "Accuracy",
      description: "Adapts the mesh until one quantity has the error bar that is asked for.",
    }),
  },
  isAsked: (input) => input.accuracy !== undefined,
  check({ input }) {
    if (input.method.name !== "newton" || input.time)
      throw new InputError('adapts the mesh to a steady flow, by the method "newton". Use estimateError.', "accuracy");
    if (input.stability?.onset || input.stability?.follow)
      throw new InputError("cannot follow an onset or another branch. Use estimateError.", "accuracy");
    if (input.estimateError) throw new InputError("gives its own error bar. Leave out estimateError.", "accuracy");
  },
  async run(problem, context, solve) {
    const settings = problem.input.accuracy;
    return settings ? (await import("./run")).runAccuracy(problem, settings, context, solve) : solve(problem, context);
  },
  figures(_input, { tables: { rounds } }) {
    if (!rounds) return [];
    const [, , { name, title }, bar] = rounds.columns;
    const curve = { table: "rounds", x: "unknowns", style: "line-and-points" } as const;
    const x = { log: true };
    return [
      { id: "adapted-mesh", kind: "field", title: "The adapted mesh", field: "speed", mesh: true },
      {
        id: "rounds",
        kind: "plot",
        title: `${title} as the mesh adapts`,
        x,
        curves: [{ ...curve, y: name, error: bar.name }],
      },
      { id: "rounds-bar", kind: "plot", title: bar.title, x, y: { log: true }, curves: [{ ...curve, y: bar.name }] },
    ];
  },
};
