import { meanRelaxationTime, type Constitution } from "../rheology/constitution";
import type { FlowProblem } from "./problem";

/** A point on the way to a case: a fluid with less inertia or elasticity, whose viscosity is raised to `thinning`. */
export interface Stage {
  fluid: Constitution;
  thinning: number;
}

/** The stages from a flow that is known, at 0, to the case, at 1. */
export type Path = (fraction: number) => Stage;

/** The dimensionless numbers of a stage, by which another case can take it up. */
export interface Numbers {
  reynolds: number;
  weissenbergs: number[];
  thinning: number;
}

/** A cold start solves for the polymer first at this Weissenberg number, where the problem is all but linear. */
const FIRST_WEISSENBERG = 1e-4;

export const unitRate = ({ scales }: FlowProblem): number => scales.velocity.value / scales.length.value;
export const unitStress = (problem: FlowProblem): number => problem.scales.viscosity.value * unitRate(problem);
const unitDensity = (problem: FlowProblem): number => unitStress(problem) / problem.scales.velocity.value ** 2;

export const finalStage = ({ fluid }: FlowProblem): Stage => ({ fluid, thinning: 1 });

export const numbersOf = (problem: FlowProblem, { fluid, thinning }: Stage): Numbers => ({
  reynolds: fluid.density / unitDensity(problem),
  weissenbergs: fluid.modes.map((mode) => mode.relaxationTime * unitRate(problem)),
  thinning,
});

export function stageOf(problem: FlowProblem, { reynolds, weissenbergs, thinning }: Numbers): Stage {
  const modes = problem.fluid.modes.map((mode, k) => ({
    ...mode,
    relaxationTime: weissenbergs[k] / unitRate(problem),
  }));
  return { fluid: { ...problem.fluid, density: reynolds * unitDensity(problem), modes }, thinning };
}

export const weissenbergOf = (problem: FlowProblem, { fluid }: Stage): number =>
  meanRelaxationTime(fluid) * unitRate(problem);

/** From creeping Newtonian flow. All modes share one rising relaxation time, and each stops at its own. */
export function coldPath(problem: FlowProblem): Path {
  const { reynolds, weissenbergs } = numbersOf(problem, finalStage(problem));
  const longest = Math.max(0, ...weissenbergs);
  return (fraction) =>
    stageOf(problem, {
      reynolds: fraction * reynolds,
      weissenbergs: weissenbergs.map((own) => Math.min(own, FIRST_WEISSENBERG + fraction * longest)),
      thinning: fraction,
    });
}

export function warmPath(problem: FlowProblem, from: Numbers): Path {
  const to = numbersOf(problem, finalStage(problem));
  return (fraction) => {
    const blend = (a: number, b: number): number => a + fraction * (b - a);
    return stageOf(problem, {
      reynolds: blend(from.reynolds, to.reynolds),
      weissenbergs: from.weissenbergs.map((own, k) => blend(own, to.weissenbergs[k])),
      thinning: blend(from.thinning, 1),
    });
  };
}

/** The parameters of the flow's weak form at a stage, for a steady flow. */
export function parametersOf(problem: FlowProblem, stage: Stage): Record<string, number> {
  const { viscous, modes } = stage.fluid;
  const unitViscosity = problem.scales.viscosity.value;
  const { reynolds, weissenbergs, thinning } = numbersOf(problem, stage);
  const ofModes = modes.flatMap((mode, k) =>
    Object.entries({ ...mode.parameters, λ: weissenbergs[k], ηp: mode.polymerViscosity / unitViscosity, pace: 0 }).map(
      ([name, value]) => [name + k, value],
    ),
  );
  return {
    ...viscous.parameters,
    ...Object.fromEntries(ofModes),
    unitRate: unitRate(problem),
    unitViscosity,
    thinning,
    ρ: reynolds,
    α: modes.reduce((sum, mode) => sum + mode.polymerViscosity, 0) / unitViscosity,
    diffusion: 0.05,
    caution: 0,
    lag: 0,
    pace: 0,
  };
}
