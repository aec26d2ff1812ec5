// Flows whose quantities are known, against which error bars are tried.
import { findRoot } from "../src/solver/numerics/roots";
import { formatNumber } from "../src/solver/units";
import { maxwell, point } from "./flows";

export interface Known {
  title: string;
  input: object;
  /** `rounding` is half a unit in the last published digit. */
  values: [name: string, what: string, reference: number, rounding?: number][];
}

const pipe = { study: "flow", axisymmetric: true, geometry: { template: "channel", length: 10, height: 1 } };
const centre = point("u", [5, 0]);

/** ∫ f(r) dr from 0 to 1, by the midpoint rule. */
function overRadius(f: (r: number) => number): number {
  const steps = 20_000;
  let sum = 0;
  for (let k = 0; k < steps; k++) sum += f((k + 0.5) / steps) / steps;
  return sum;
}

/** In a pipe the shear stress is τw r. The shear rate follows from it, and the velocity from that. */
export function binghamPipe(wallStress: number): Known {
  const rate = (r: number): number => findRoot((g) => g - Math.expm1(-1000 * g) - wallStress * r, 0, wallStress, 1e-13);
  return {
    title: `Bingham pipe, τw = ${wallStress} τy`,
    input: {
      ...pipe,
      boundaries: { inlet: { type: "pressure", pressure: 20 * wallStress }, outlet: { type: "pressure", pressure: 0 } },
      fluid: { model: "herschel-bulkley", density: 0, yieldStress: 1, consistency: 1, regularisation: 1000 },
      measure: { centre },
    },
    values: [
      ["flowRate", "Flow rate", Math.PI * overRadius((r) => r * r * rate(r))],
      ["centre", "Centre velocity", overRadius(rate)],
    ],
  };
}

/** The linear PTT fluid has the shear rate τ (1 + 2 ε λ² τ²) and the normal stress 2 λ τ², with a viscosity of 1. */
export function pttPipe(λ: number, epsilon: number, wallStress: number): Known {
  const thinning = 2 * epsilon * λ ** 2 * wallStress ** 2;
  return {
    title: `PTT pipe, λ = ${λ}, ε = ${epsilon}`,
    input: {
      ...pipe,
      boundaries: { inlet: { type: "inflow", meanVelocity: wallStress * (1 / 4 + thinning / 6) } },
      fluid: { ...maxwell(λ), model: "linear-ptt", epsilon },
      measure: { centre, normal: point("stressXX", [5, 1]) },
    },
    values: [
      ["pressureDrop", "Pressure drop", 20 * wallStress],
      ["centre", "Centre velocity", wallStress * (1 / 2 + thinning / 4)],
      ["normal", "τxx on the wall", 2 * λ * wallStress ** 2],
    ],
  };
}

export const brief = (value?: number): string => (Number.isFinite(value) ? formatNumber(value as number, 2) : "none");
