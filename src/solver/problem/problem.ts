import type { Team } from "../linalg/team";
import type { Mesh } from "../mesh/mesh";
import { constitution, isPolymer, type Constitution } from "../rheology/constitution";
import type { Fluid } from "../rheology/schema";
import { conditionsOf, type Conditions } from "../boundaries/condition";
import { flowScales, type FlowScales } from "./scales";
import type { FlowCase } from "../studies/flow/schema";

/** A checked case, with what every method needs of it. */
export interface FlowProblem {
  input: FlowCase;
  fluid: Constitution;
  condition: Conditions;
  scales: FlowScales;
  importedMesh?: Mesh;
  /** Multiplies every cell size. The error estimate and the live preview set it; otherwise it is 1. */
  coarsening: number;
  team?: Team;
}

/** Below this Weissenberg number a mode's elasticity is lost in rounding, so it counts as viscous. */
const LEAST_WEISSENBERG = 1e-6;

function withoutFleetingModes({ fluid, time }: FlowCase, { velocity, length }: FlowScales): Fluid {
  if (!isPolymer(fluid)) return fluid;
  const shortest = LEAST_WEISSENBERG * Math.min(length.value / velocity.value, time?.end ?? Infinity);
  const settle = <Mode extends { relaxationTime?: number }>(mode: Mode): Mode =>
    (mode.relaxationTime ?? 0) < shortest ? { ...mode, relaxationTime: 0 } : mode;
  return fluid.modes ? { ...fluid, modes: fluid.modes.map((mode) => settle(mode)) } : settle(fluid);
}

export function flowProblem(input: FlowCase, importedMesh?: Mesh, coarsening = 1): FlowProblem {
  const scales = flowScales(input, importedMesh);
  const fluid = constitution(withoutFleetingModes(input, scales));
  return { input, fluid, condition: conditionsOf(input), scales, importedMesh, coarsening };
}
