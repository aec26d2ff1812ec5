import type { Diagnosis } from "../../result";
import { formatNumber } from "../../units";
import type { FlowProblem } from "../../problem/problem";
import { numbersOf, weissenbergOf, type Stage } from "../../problem/stage";

export const SINGULAR: Diagnosis = {
  cause: "The equations have no single solution, even for slow Newtonian flow.",
  advice:
    "Check that some boundary holds the fluid, that all of it is connected, and that the mesh has a few cells across every gap.",
};

/** Why continuation stopped at a stage, and what to try. */
export function diagnose(problem: FlowProblem, reached: Stage): Diagnosis {
  const { scales, fluid } = problem;
  const { reynolds, thinning } = numbersOf(problem, reached);
  const short = (value: number): string => formatNumber(value, 3);
  const ends = [
    fluid.modes.length > 0 && `Wi = ${short(weissenbergOf(problem, reached))} of ${short(scales.weissenberg)}`,
    fluid.density > 0 && `Re = ${short(reynolds)} of ${short(scales.reynolds)}`,
    !fluid.viscous.model.constantViscosity && `${short(100 * thinning)} % of the viscosity's variation`,
  ];
  const stopped = `The steady solution could be followed only to ${ends.filter(Boolean).join(" and ")}; that state is shown.`;
  if (fluid.modes.length > 0 && (reynolds < 100 || weissenbergOf(problem, reached) > 0.5))
    return {
      cause: `${stopped} The polymer's stress most likely outgrows the mesh, at a sharp corner or behind a stagnation point.`,
      advice:
        "Round sharp corners, choose a model that limits the stretch (FENE, PTT or Giesekus), add solvent viscosity, or try another mesh resolution.",
    };
  if (fluid.viscous.model.constantViscosity || reynolds > 100)
    return {
      cause: `${stopped} Either the mesh is too coarse for so much inertia, or no steady flow exists beyond it.`,
      advice: "Try the fine mesh and a longer outlet, or follow the flow in time.",
    };
  return {
    cause: `${stopped} The viscosity changes too abruptly with the shear rate.`,
    advice:
      "Lower the regularisation, raise the index, or give the fluid a finite viscosity at rest with the Carreau–Yasuda model.",
  };
}
