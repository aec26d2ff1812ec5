import { brief, failure, type Verdict } from "../../reporting";
import { MAXIMUM_STEPS, type BoundaryLayerCase } from "./schema";
import type { Ending } from "./section";
import { areUsable, type Conditions } from "./wall";

/** No Falkner–Skan layer stays attached below this exponent. */
const SEPARATING_EXPONENT = -0.0904;

const USE_NEWTON = 'Use the solver "newton", which can take far shorter steps.';
const ROUGH = `The double field stops short of separation, so separationX is a rough extrapolation. ${USE_NEWTON}`;

export function unresolved(x: number, { stepControl }: BoundaryLayerCase): string {
  const advice = stepControl ? USE_NEWTON : "Shorten the step, or switch stepControl on.";
  return `From x = ${brief(x)} the steps are too long for the flow, so what follows may be far off. ${advice}`;
}

function unstarted({ P, W }: Conditions, { solver }: BoundaryLayerCase): Verdict {
  const retarded = P < SEPARATING_EXPONENT;
  const reason = retarded
    ? `the outer velocity starts like x^${brief(P, 3)}, and an exponent below ${SEPARATING_EXPONENT} separates at once`
    : `the similar solution for x U′/U = ${brief(P, 3)} and a scaled suction of ${brief(W, 3)} was not found`;
  const cause = `There is no attached layer to start from: ${reason}.`;
  const remedy = "Let the outer velocity fall less steeply, or blow less, near x = 0.";
  const advice = solver === "doubleField" && !retarded ? USE_NEWTON : remedy;
  return { ...failure("not-converged", cause, advice), warnings: [cause] };
}

function stuck(at: Conditions, { solver }: BoundaryLayerCase): Verdict {
  const opening = `The march could not go on to x = ${brief(at.x, 6)}`;
  if (!areUsable(at)) {
    const fault = Number.isFinite(at.suction)
      ? "the outer velocity is not a positive number"
      : "the suction is not finite";
    return failure("not-converged", `${opening}, where ${fault}.`, "Correct it there, or shorten the length.");
  }
  const smooth =
    "Check that the outer velocity is continuous there, and list any jump of its slope or of the suction in breaks.";
  const advice = solver === "doubleField" ? USE_NEWTON : smooth;
  return failure("not-converged", `${opening}, although the layer was still attached.`, advice);
}

export function verdictOn(ending: Ending, start: Conditions, input: BoundaryLayerCase): Verdict {
  switch (ending.is) {
    case "complete":
      return { status: "converged", warnings: [] };
    case "separated":
      return { status: "separated", warnings: input.solver === "doubleField" ? [ROUGH] : [] };
    case "unstarted":
      return unstarted(start, input);
    case "stuck":
      return stuck(ending.at, input);
    case "exhausted":
      return failure(
        "not-converged",
        `The march reached its limit of ${MAXIMUM_STEPS} steps, or of work, before the end of the wall.`,
        "Take a longer step, smoother data or a shorter length.",
      );
  }
}
