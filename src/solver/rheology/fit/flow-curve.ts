import { compileExpression } from "../../expression/compile";
import type { ParameterValues, ViscousModel } from "../model";
import type { FlowCurve } from "./data";
import { bestOf, solve, type Solution, type Unknown } from "./least-squares";

/** The ends of the measured curve. */
interface Span {
  slow: { rate: number; viscosity: number };
  fast: { rate: number; viscosity: number };
  /** Of the power law through both ends. */
  index: number;
  leastViscosity: number;
}

interface Plan {
  /** Where to start, from a fraction of the way along the curve. */
  unknowns(span: Span, along: number): Record<string, Unknown>;
  /** Parameters that no flow curve tells. */
  assumed?(span: Span): ParameterValues;
}

const around = (start: number, factor = 1e8): Unknown => ({ start, low: start / factor, high: start * factor });
const flowIndex = (start: number): Unknown => ({ start, low: 0.01, high: 5 });
const consistency = ({ fast }: Span, index: number): Unknown => around(fast.viscosity * fast.rate ** (1 - index));
const yieldStress = ({ slow }: Span): Unknown => ({ start: 0.7 * slow.viscosity * slow.rate, low: 0, high: Infinity });

const plateaus = ({ slow, fast, leastViscosity }: Span, along: number): Record<string, Unknown> => ({
  zeroShearViscosity: around(slow.viscosity, 1e3),
  infiniteShearViscosity: { start: leastViscosity / 3, low: 0, high: leastViscosity },
  timeConstant: { start: slow.rate ** (along - 1) * fast.rate ** -along, low: 1e-3 / fast.rate, high: 1e3 / slow.rate },
});

/** Sharp enough to leave the slowest point untouched: there, the model's exponential is exp(−10). */
const regularisation = ({ slow }: Span, sharpness: number): ParameterValues => ({
  regularisation: Number((sharpness / slow.rate).toPrecision(2)),
});

const PLANS: Record<string, Plan> = {
  newtonian: { unknowns: ({ slow }) => ({ viscosity: around(slow.viscosity) }) },
  "power-law": { unknowns: (span) => ({ consistency: consistency(span, span.index), index: flowIndex(span.index) }) },
  "carreau-yasuda": {
    unknowns: (span, along) => ({
      ...plateaus(span, along),
      index: flowIndex(span.index),
      transition: { start: 1.5, low: 0.1, high: 10 },
    }),
  },
  cross: {
    unknowns: (span, along) => ({ ...plateaus(span, along), index: { ...flowIndex(0.7 * span.index), high: 1 } }),
  },
  "herschel-bulkley": {
    unknowns: (span, along) => ({
      yieldStress: yieldStress(span),
      consistency: consistency(span, 0.2 + along),
      index: flowIndex(0.2 + along),
    }),
    assumed: (span) => regularisation(span, 10),
  },
  casson: {
    unknowns: (span, along) => ({
      yieldStress: yieldStress(span),
      viscosity: around(span.leastViscosity * (1 - along)),
    }),
    assumed: (span) => regularisation(span, 100),
  },
};

export const FLOW_CURVE_MODELS = Object.keys(PLANS);

function spanOf({ rate, viscosity }: FlowCurve): Span {
  const [slow, fast] = [Math.min(...rate), Math.max(...rate)].map((end) => ({
    rate: end,
    viscosity: viscosity[rate.indexOf(end)],
  }));
  const slope = Math.log(fast.viscosity / slow.viscosity) / Math.log(fast.rate / slow.rate);
  return { slow, fast, index: Math.min(3, Math.max(0.05, 1 + slope)), leastViscosity: Math.min(...viscosity) };
}

export interface FlowCurveFit {
  /** Those of the solution's values. */
  names: string[];
  assumed: ParameterValues;
  solution: Solution;
}

export function fitFlowCurve(data: FlowCurve, model: ViscousModel): FlowCurveFit {
  const [plan, span] = [PLANS[model.name], spanOf(data)];
  const names = Object.keys(plan.unknowns(span, 0));
  const assumed = plan.assumed?.(span) ?? {};
  const viscosity = compileExpression(model.viscosity, ["rate", ...names, ...Object.keys(assumed)]);
  const predict = (values: number[]): number[] => {
    const all = [...values, ...Object.values(assumed)];
    return data.rate.map((rate) => viscosity(rate, ...all));
  };
  const attempts = [0, 0.3, 0.6, 0.9].map((along) =>
    solve({ unknowns: Object.values(plan.unknowns(span, along)), measured: data.viscosity, predict }),
  );
  return { names, assumed, solution: bestOf(attempts) };
}
