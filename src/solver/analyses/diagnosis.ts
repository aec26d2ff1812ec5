import type { FlowModel } from "../equations/model";
import type { Stage } from "../fem/ramp";
import type { Regime } from "../physics/piece";
import { cautionOf } from "../problem/cautions";
import type { Diagnosis } from "../result";
import type { FlowOutcome } from "../results/outcome";
import { inText } from "../units";

export const SINGULAR: Diagnosis = {
  cause: "The equations have no single solution, even for slow Newtonian flow.",
  advice:
    "Check that some boundary holds the fluid, that all of it is connected, and that the mesh has a few cells across every gap.",
};

type Failure = Pick<FlowOutcome, "status" | "diagnosis" | "reached" | "fluid">;

/** What happened, the likely cause as the physics sees it, and what to try: first of all, a case that is less extreme. */
function diagnose({ pieces, problem }: FlowModel, stage: Stage, regime: Regime, happened: string): Diagnosis {
  const likely = pieces.map((piece) => piece.diagnose?.(stage, regime)).findLast(Boolean);
  const join = (...sentences: (string | undefined)[]): string => sentences.filter(Boolean).join(" ");
  return { cause: join(happened, likely?.cause), advice: join(cautionOf(problem), likely?.advice) };
}

export function stoppedOnTheWay(model: FlowModel, stage: Stage): Failure {
  const reached =
    model.pieces
      .toReversed()
      .flatMap((piece) => piece.progress(stage))
      .join(" and ") || "the start";
  const happened = `The steady solution could be followed only to ${reached}; that state is shown.`;
  const diagnosis = diagnose(model, stage, "steady", happened);
  return { status: "not-converged", diagnosis, reached, fluid: model.fluidAt(stage) };
}

export function stoppedInTime(model: FlowModel, time: number, end: number): Failure {
  const [now, wanted] = [time, end].map((value) => inText(value, "s", model.problem.input.units));
  const happened = `No step could be taken beyond t = ${now}, however short; the state at that time is shown.`;
  const diagnosis = diagnose(model, model.finalStage, "fromRest", happened);
  return { status: "not-converged", diagnosis, reached: `t = ${now} of ${wanted}` };
}
