import { solveSteady } from "../../analyses/steady/steady";
import { checkedMesh } from "../../equations/levels";
import { restartOf, warmStart } from "../../equations/restart";
import type { FlowProblem } from "../../problem/problem";
import type { FlowOutcome } from "../../results/outcome";
import { FlowFields } from "../../solution/fields";
import type { RunContext } from "../../study";
import { formatNumber } from "../../units";
import { march, weissenbergOf, type March, type Solution } from "./march";
import type { SplittingOptions } from "./method";
import { Splitting } from "./splitting";
import { inLogarithms, stressForm, type StressForm } from "./stress-forms";
import { incrementTable, RESIDUAL, stepTable, stressProfile } from "./tables";

const TIME_STEP = 0.1;

const iterations = (value: number): FlowOutcome["quantities"] => ({
  iterations: { value, title: "Iterations", definition: "Time steps, summed over the increments.", numerical: true },
});

const RESIDUAL_DEFINITION = "Luo's ⟨R, S⟩/⟨S, S⟩ of the steady stress equation. It depends on the size of the cells.";

const changedForm = (weissenberg?: number): string =>
  `The march on the conformation tensor itself failed${weissenberg ? ` beyond Wi = ${formatNumber(weissenberg, 3)}` : ""}. ` +
  "It went on with the tensor's logarithm, which the paper does not use. Set method.stress to keep one form.";

export function solveBySplitting(problem: FlowProblem, options: SplittingOptions, context: RunContext): FlowOutcome {
  // Without elasticity there is no stress equation to split off.
  if (problem.fluid.modes.length === 0) return { ...solveSteady(problem, context), quantities: iterations(1) };

  const chosen = stressForm(problem, options.stress ?? "linear");
  const fallback = options.stress ? undefined : stressForm(problem, "logarithm");
  const mesh = checkedMesh(chosen.model, context);
  const timeStep = options.timeStep ? options.timeStep * problem.units.rate : TIME_STEP;
  const warmStartOf = ({ model }: StressForm): Solution | undefined => {
    const warm = options.incremental && !options.compare ? warmStart(context.previous, model, mesh) : undefined;
    return warm && weissenbergOf(model, warm.stage) < (1 - 1e-9) * problem.scales.weissenberg ? warm : undefined;
  };

  // A sweep that has once needed the logarithm keeps it.
  const form = fallback && warmStartOf(fallback) ? fallback : chosen;
  const warm = warmStartOf(form);
  let splitting = new Splitting(mesh, form, timeStep, context);
  let own = march(splitting, options, context, warm);
  const warnings = form === fallback ? [changedForm()] : [];
  const compared: [incremental: boolean, March][] = options.compare
    ? [[!options.incremental, march(splitting, { ...options, incremental: !options.incremental }, context)]]
    : [];

  if (own.failure && fallback && form !== fallback) {
    context.report({ kind: "stage", text: "Going on with the logarithm of the conformation" });
    const good = own.solved.at(-1) ?? warm;
    const start = good && { stage: good.stage, snapshot: inLogarithms(good.snapshot, form.modes) };
    const second = new Splitting(mesh, fallback, timeStep, context);
    const { solved, steps, failure } = march(second, options, context, start);
    if (solved.length > 0) {
      [splitting, own] = [second, { solved: [...own.solved, ...solved], steps: [...own.steps, ...steps], failure }];
      warnings.push(changedForm(good && weissenbergOf(form.model, good.stage)));
    }
  }

  const { model } = splitting.form;
  const last = own.solved.at(-1);
  return {
    ...(own.failure ?? { status: "converged" }),
    warnings,
    state: last?.state,
    unknowns: splitting.size,
    quantities: {
      ...iterations(own.steps.length),
      ...(last && {
        stressResidual: { ...RESIDUAL, value: last.residual, definition: RESIDUAL_DEFINITION, numerical: true },
      }),
    },
    tables: {
      steps: stepTable([[options.incremental, own], ...compared]),
      increments: incrementTable(model, own),
      ...(last && stressProfile(new FlowFields(problem, last.state))),
    },
    restart: last && restartOf(model, last.stage, last.snapshot),
  };
}
