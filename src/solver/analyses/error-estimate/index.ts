import { z } from "zod";
import { InputError } from "../../errors";
import type { Result } from "../../result";
import type { Analysis } from "../analysis";
import { withErrorEstimate } from "./estimate";

declare module "../../problem/case" {
  interface FlowCase {
    estimateError: boolean;
  }
}

export const errorEstimate: Analysis = {
  fields: {
    estimateError: z.boolean().default(false).meta({
      title: "Estimate the error",
      description: "Solves on three meshes, and gives each quantity an extrapolated value and an error bar.",
    }),
  },
  isAsked: ({ estimateError }) => estimateError,
  check({ input: { time } }) {
    if (time && !time.step)
      throw new InputError(
        "an error estimate compares three meshes at one time step, so give time.step.",
        "estimateError",
      );
  },
  async run(problem, context, solve) {
    // An imported mesh can only be refined.
    const coarsest = "meshFile" in problem.input.geometry ? 1 : 2;
    const results: Result[] = [];
    for (const level of [0, 1, 2]) {
      context.report({ kind: "stage", text: `Mesh ${level + 1} of 3` });
      results.push(
        await solve({ ...problem, coarsening: coarsest / 2 ** level }, { ...context, previous: results.at(-1) }),
      );
    }
    return withErrorEstimate(results, problem);
  },
  figures(_input, { tables: { meshes }, quantities }) {
    const estimated = (meshes?.columns ?? []).filter(({ name }) => `${name}Error` in quantities);
    return estimated.slice(0, 8).map(({ name, title }) => ({
      id: `meshes-${name}`,
      kind: "plot",
      title: `${title} against cell size`,
      curves: [
        { table: "meshes", x: "cellSize", y: name, style: "line-and-points", label: "Three meshes" },
        {
          table: "extrapolated",
          x: "cellSize",
          y: name,
          error: `${name}Error`,
          style: "points",
          label: "Extrapolated",
        },
      ],
    }));
  },
};
