import type { RawCase } from "../../files/project/project";
import type { FlowCase } from "../../solver/studies/flow/schema";

export interface EngineCase {
  /** The name of its run, which legends show. */
  name: string;
  /** What a button calls it. */
  short: string;
  case: RawCase;
}

/** The solvent's share of the viscosity in the Oldroyd-B fluid that stands in for a second-order one. */
const SOLVENT_SHARE = 1 / 9;

/** The same viscosity η_s + η_p and first normal-stress coefficient 2 η_p λ: the two agree in slow flow. */
function matchingOldroydB({
  density,
  viscosity,
  relaxationTime,
}: Extract<FlowCase["fluid"], { model: "second-order" }>): object {
  return {
    model: "oldroyd-b",
    density,
    solventViscosity: SOLVENT_SHARE * viscosity,
    polymerViscosity: (1 - SOLVENT_SHARE) * viscosity,
    relaxationTime: relaxationTime / (1 - SOLVENT_SHARE),
  };
}

/** A grid method's case as the steady engine solves it, on its own default mesh. Undefined for the engine's own. */
export function engineCase(raw: RawCase, { method, fluid }: FlowCase): EngineCase | undefined {
  if (method.name === "newton") return undefined;
  const { method: _method, mesh: _mesh, time: _time, sweep: _sweep, estimateError: _estimate, ...steady } = raw;
  if (fluid.model !== "second-order") return { name: "Steady engine", short: "the steady engine", case: steady };
  return {
    name: "Matching Oldroyd-B, steady engine",
    short: "the matching Oldroyd-B",
    case: { ...steady, fluid: matchingOldroydB(fluid) },
  };
}
