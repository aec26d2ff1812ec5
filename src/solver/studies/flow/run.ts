import { meshSchema } from "../../mesh/schema";
import type { Result } from "../../result";
import type { RunContext } from "../../study";
import { checkCase } from "../../problem/check";
import { withErrorEstimate } from "../../analyses/error-estimate/estimate";
import { methodOf } from "./methods";
import { flowProblem } from "../../problem/problem";
import { describeFlow } from "../../results/describe";
import { flowScales } from "../../problem/scales";
import type { FlowCase } from "./schema";

/** The live preview's cells are this much larger than those of the normal mesh. */
const PREVIEW_COARSENING = 3;

async function solveOnce(input: FlowCase, context: RunContext, coarsening: number): Promise<Result> {
  const problem = { ...flowProblem(input, context.importedMesh, coarsening), team: context.team };
  return describeFlow(problem, await methodOf(input).solve(problem, input.method, context));
}

/** A preview shows the steady streamlines alone, by the engine, on the simplest mesh. */
function previewCase(input: FlowCase): FlowCase {
  const { fluid } = input;
  return {
    ...input,
    fluid:
      fluid.model === "second-order"
        ? { model: "newtonian", density: fluid.density, viscosity: fluid.viscosity }
        : fluid,
    mesh: meshSchema.parse({}),
    method: { name: "newton" },
    time: undefined,
    measure: {},
    estimateError: false,
  };
}

export async function runFlow(given: FlowCase, context: RunContext): Promise<Result> {
  const input = context.preview ? previewCase(given) : given;
  checkCase(input, context.importedMesh);
  if (!input.estimateError) return solveOnce(input, context, context.preview ? PREVIEW_COARSENING : 1);

  // An imported mesh can only be refined.
  const coarsest = "meshFile" in input.geometry ? 1 : 2;
  const results: Result[] = [];
  for (const level of [0, 1, 2]) {
    context.report({ kind: "stage", text: `Mesh ${level + 1} of 3` });
    results.push(await solveOnce(input, { ...context, previous: results.at(-1) }, coarsest / 2 ** level));
  }
  return withErrorEstimate(results, flowScales(input, context.importedMesh));
}
