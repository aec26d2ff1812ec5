import { meshSchema } from "../../mesh/schema";
import type { Result } from "../../result";
import type { RunContext } from "../../study";
import { ANALYSES } from "../../analyses";
import type { Solve } from "../../analyses/analysis";
import type { FlowCase } from "../../problem/case";
import { cautionOf } from "../../problem/cautions";
import { describeFlow } from "../../results/describe";
import { resolveCase } from "./resolve";
import { methodOf } from "./methods";

/** The live preview's cells are this much larger than those of the normal mesh. */
const PREVIEW_COARSENING = 3;

const solveOnce: Solve = async (problem, context) =>
  describeFlow(problem, await methodOf(problem.input).solve(problem, problem.input.method, context));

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
  };
}

export async function runFlow(given: FlowCase, context: RunContext): Promise<Result> {
  const input = context.preview ? previewCase(given) : given;
  const coarsening = context.preview ? PREVIEW_COARSENING : 1;
  const problem = { ...resolveCase(input, context.importedMesh), coarsening, team: context.team };
  if (context.preview) return solveOnce(problem, context);

  const caution = cautionOf(problem);
  if (caution) context.report({ kind: "stage", text: caution });
  const solve = ANALYSES.filter((analysis) => analysis.isAsked(input)).reduceRight<Solve>(
    (inner, analysis) => (own, within) => analysis.run(own, within, inner),
    solveOnce,
  );
  return solve(problem, context);
}
