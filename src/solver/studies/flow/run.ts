import type { Result } from "../../result";
import type { RunContext } from "../../study";
import { ANALYSES } from "../../analyses";
import type { Solve } from "../../analyses/analysis";
import { onMesh } from "../../analyses/neighbours";
import type { FlowCase } from "../../problem/case";
import { cautionOf } from "../../problem/cautions";
import { describeFlow } from "../../results/describe";
import { PREVIEW_COARSENING, previewCase, withFinerStreamlines } from "./preview";
import { resolveCase } from "./resolve";
import { methodOf } from "./methods";

const solveOnce: Solve = async (problem, context) =>
  describeFlow(problem, await methodOf(problem.input).solve(problem, problem.input.method, context), context);

export async function runFlow(given: FlowCase, context: RunContext): Promise<Result> {
  const input = context.preview ? previewCase(given) : given;
  const coarsening = context.preview ? PREVIEW_COARSENING : 1;
  const problem = { ...resolveCase(input, context.importedMesh), coarsening, team: context.team };
  if (context.preview) return withFinerStreamlines(await solveOnce(problem, context), input.axisymmetric);

  const caution = cautionOf(problem);
  if (caution) context.report({ kind: "stage", text: caution });
  // An analysis may ask for a solve without those that come after it.
  const solve = ANALYSES.filter((analysis) => analysis.isAsked(input)).reduceRight<Solve>(
    (inner, analysis) => (own, within) =>
      analysis.isAsked(own.input) ? analysis.run(own, within, inner) : inner(own, within),
    solveOnce,
  );
  return solve(context.heldMesh ? onMesh(problem, context.heldMesh) : problem, context);
}
