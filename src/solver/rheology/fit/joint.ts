// G′ and G″ hold nothing of how a polymer thins. A flow curve does, so the two are fitted together.
import type { Constitution } from "../constitution";
import { defaultValues, type ParameterValues, type PolymerModel } from "../model";
import { newtonian } from "../models/newtonian";
import { shearViscosity } from "../steady-shear";
import { linearRelaxationRate } from "../viscometric";
import type { FlowCurve } from "./data";
import { bestOf, restarted, solve, type Solution, type Unknown } from "./least-squares";
import { modesIn } from "./spectrum";

const EPSILON = { name: "epsilon", start: 0.1, low: 1e-4, high: 10 };

/** The parameter that sets how soon each model thins. */
const THINNING: Record<string, Unknown & { name: string }> = {
  giesekus: { name: "mobility", start: 0.1, low: 1e-4, high: 0.5 },
  "linear-ptt": EPSILON,
  "exponential-ptt": EPSILON,
  "fene-p": { name: "extensibility", start: 100, low: 3.5, high: 1e7 },
};

export const JOINT_MODELS = Object.keys(THINNING);

/** The fluid whose spectrum in small oscillations has the given values. */
function fluidOf(model: PolymerModel, spectrum: number[], own: ParameterValues): Constitution {
  const parameters = { ...defaultValues(model), ...own };
  const stretch = linearRelaxationRate({ model, parameters });
  return {
    density: 0,
    viscous: { model: newtonian, parameters: { viscosity: spectrum[0] } },
    modes: modesIn(spectrum).map(({ viscosity, time }) => ({
      model,
      parameters,
      polymerViscosity: viscosity,
      relaxationTime: stretch * time,
    })),
  };
}

/** Goes on from a fitted spectrum. The last of the solution's values is the parameter `name`, which all modes share. */
export function fitJointly(
  spectrum: Solution,
  curve: FlowCurve,
  model: PolymerModel,
): { name: string; solution: Solution } {
  const { name, ...unknown } = THINNING[model.name];
  const viscosities = (values: number[], thinning: number): number[] =>
    curve.rate.map(shearViscosity(fluidOf(model, values, { [name]: thinning })));
  const alone = bestOf(
    [1, 0.03].map((factor) =>
      solve({
        unknowns: [{ ...unknown, start: factor * unknown.start }],
        measured: curve.viscosity,
        predict: ([thinning]) => viscosities(spectrum.values, thinning),
      }),
    ),
  );
  const solution = solve({
    unknowns: [...restarted(spectrum), ...restarted(alone)],
    measured: [...spectrum.problem.measured, ...curve.viscosity],
    predict(values) {
      const linear = values.slice(0, -1);
      return [...spectrum.problem.predict(linear), ...viscosities(linear, values[linear.length])];
    },
  });
  return { name, solution };
}
