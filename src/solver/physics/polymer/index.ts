import type { Moment } from "../../boundaries/condition";
import type { Ramp, Stage } from "../../fem/ramp";
import { clamp } from "../../geometry/vector";
import { nodeCount } from "../../mesh/mesh";
import { isStretched } from "../../problem/meshing";
import type { FlowProblem } from "../../problem/problem";
import { meanRelaxationTime, type Constitution } from "../../rheology/constitution";
import type { FlowState } from "../../solution/state";
import { formatNumber } from "../../units";
import type { NodalFields, Physics, Piece } from "../piece";
import { stateAtRest, stressOfState, type Tensor } from "./conformation";
import { stressOutgrowsMesh } from "./diagnosis";
import { PolymerInlet } from "./inlet";
import type { Representation } from "./mode";
import { relaxPolymer } from "./pseudo-time";
import { modeUnknowns, polymerTerms } from "./terms";

/** A cold start solves for the polymer first at this Weissenberg number, where the problem is all but linear. */
const FIRST_WEISSENBERG = 1e-4;
/** The stress at a sharp corner differs so much between meshes that only a long way is worth walking twice. */
const LEAST_CELLS = 1200;
const LEAST_SKETCH_CELLS = 300;

/** The ramp of a mode's Weissenberg number. */
export const weissenbergRamp = (mode: number): string => `weissenberg${mode}`;

/** Once stretched, a polymer follows the logarithm of its Weissenberg number. */
function bend(from: number, to: number): number {
  const ratio = (to + 0.1) / (from + 0.1);
  return ratio === 1 ? 1 : Math.log(ratio) / (ratio - 1);
}

/** All modes share one rising relaxation time, and each stops at its own. */
function rampsTo(weissenbergs: readonly number[]): Ramp[] {
  const longest = Math.max(...weissenbergs);
  return weissenbergs.map((own, mode) => ({
    name: weissenbergRamp(mode),
    at: (fraction) => Math.min(own, FIRST_WEISSENBERG + fraction * longest),
    floor: 0.2,
    bend,
  }));
}

/**
 * α in units of the polymer's viscosity, where the flow may change in time. Stretched polymer stiffens the fluid, and
 * with the steady value of 1 ripples one cell long then grow, first at an outlet.
 */
const splitViscosity = (weissenberg: number): number => clamp(weissenberg * Math.max(5, weissenberg), 1, 100);

function stresses(
  modes: readonly string[][],
  representation: Representation,
  nodal: NodalFields,
  { fluid, space }: Moment,
): Partial<FlowState["fields"]> {
  const sums = [0, 1, 2, 3].map(() => new Float64Array(nodeCount(space.mesh)));
  fluid.modes.forEach((mode, k) => {
    const stress = stressOfState(mode, representation);
    const components = modes[k].map(nodal);
    const state: Tensor = stateAtRest(representation);
    for (let node = 0; node < sums[0].length; node++) {
      components.forEach((values, i) => (state[i] = values[node]));
      stress(state).forEach((value, i) => (sums[i][node] += value));
    }
  });
  const [stressXX, stressXY, stressYY, stressHoop] = sums;
  return { stressXX, stressXY, stressYY, stressHoop };
}

export function polymerPiece(problem: FlowProblem, representation: Representation): Piece | undefined {
  const { fluid, units, input, scales } = problem;
  if (fluid.modes.length === 0) return undefined;
  const kind = { model: fluid.modes[0].model, representation, axisymmetric: input.axisymmetric };
  const modes = modeUnknowns(kind, fluid.modes.length);
  const viscosities = fluid.modes.map(({ polymerViscosity }) => polymerViscosity / units.viscosity);
  const stageFluid = (own: Constitution, stage: Stage): Constitution => ({
    ...own,
    modes: own.modes.map((mode, k) => ({ ...mode, relaxationTime: stage[weissenbergRamp(k)] / units.rate })),
  });
  const weissenbergAt = (stage: Stage): number => meanRelaxationTime(stageFluid(fluid, stage)) * units.rate;

  return {
    terms: polymerTerms(kind, modes.length),
    ramps: rampsTo(fluid.modes.map(({ relaxationTime }) => relaxationTime * units.rate)),
    parameters: (stage, regime) => ({
      ...Object.fromEntries(
        fluid.modes.flatMap(({ parameters }, k) =>
          Object.entries({ ...parameters, λ: stage[weissenbergRamp(k)], ηp: viscosities[k] }).map(([name, value]) => [
            name + k,
            value,
          ]),
        ),
      ),
      α: viscosities.reduce((a, b) => a + b) * (regime === "steady" ? 1 : splitViscosity(scales.weissenberg)),
      diffusion: 0.05,
    }),
    stageFluid,
    boundaryValues(patches) {
      const inlets = patches
        .filter(({ condition }) => condition.inflow)
        .map((patch) => new PolymerInlet(patch, modes, representation));
      return {
        impose: (...asked) => inlets.forEach((inlet) => inlet.impose(...asked)),
        accept: () => inlets.forEach((inlet) => inlet.accept()),
      };
    },
    report: ({ nodal, moment }) => ({ fields: stresses(modes, representation, nodal, moment) }),
    leastCells: LEAST_CELLS,
    // A stretched polymer's stress differs between meshes well away from a corner too.
    leastSketchCells: isStretched(problem) ? undefined : LEAST_SKETCH_CELLS,
    solvesCornersApart: true,
    rescue: (system, state, onCorrection) => relaxPolymer(system, modes, state, onCorrection),
    gauge: { symbol: "Wi", title: "Weissenberg number", at: weissenbergAt },
    progress: (stage) => [`Wi = ${formatNumber(weissenbergAt(stage), 3)} of ${formatNumber(scales.weissenberg, 3)}`],
    diagnose: (stage, regime) =>
      stage.reynolds < 100 || weissenbergAt(stage) > 0.5 ? stressOutgrowsMesh(problem, regime) : undefined,
  };
}

/** The modes of a fluid with memory. */
export const polymer: Physics = { piece: (problem) => polymerPiece(problem, "logarithm") };
