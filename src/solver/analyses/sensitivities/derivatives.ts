import { InputError } from "../../errors";
import type { FlowProblem } from "../../problem/problem";
import { noiseOf } from "../error-estimate/estimate";
import type { Quantities } from "./linearised";

/** The quantities with a number changed by so much. An `InputError` says that it cannot have that value. */
export type Probe = (change: number) => Promise<Quantities | undefined>;

/** By quantity. It is null where the quantity has a kink or a jump. */
export type Derivatives = Record<string, number | null>;

/** The slopes on the two sides may differ by this part of their mean. */
const KINK = 0.2;

/** Three evenly spaced changes, in steps, and the weights of their values in the slope at 0. */
const STENCILS = [
  { steps: [-1, 0, 1], weights: [-0.5, 0, 0.5] },
  { steps: [0, 1, 2], weights: [-1.5, 2, -0.5] },
  { steps: [0, -1, -2], weights: [1.5, -2, 0.5] },
];

/** What a number of this unit is measured against when it is 0. */
export function scaleOf(unit: string | undefined, { units }: FlowProblem): number {
  const { length, velocity, viscosity, rate, stress } = units;
  const scales: Record<string, number> = {
    m: length,
    s: 1 / rate,
    "1/s": rate,
    "m/s": velocity,
    Pa: stress,
    "Pa·s": viscosity,
    "kg/m³": viscosity / (velocity * length),
    "N/m": viscosity * velocity,
    "m/(Pa·s)": length / viscosity,
  };
  return scales[unit ?? ""] ?? 1;
}

/** By differences of second order: central, or to one side for a number at the end of its valid range. */
export async function derivativesBy(
  probe: Probe,
  step: number,
  problem: FlowProblem,
): Promise<Derivatives | undefined> {
  let refusal: InputError | undefined;
  for (const { steps, weights } of STENCILS) {
    const found: Quantities[] = [];
    try {
      for (const count of steps) {
        const quantities = await probe(count * step);
        if (!quantities) return undefined;
        found.push(quantities);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
      continue;
    }
    const slopes = Object.entries(found[1]).map(([name, quantity]) => {
      const [a, b, c] = found.map((quantities) => quantities[name]?.value ?? NaN);
      const isSmooth = Math.abs(a - 2 * b + c) <= (KINK * Math.abs(c - a)) / 2 + 10 * noiseOf(quantity, problem.scales);
      return [name, isSmooth ? (weights[0] * (a - b) + weights[2] * (c - b)) / step : null];
    });
    return Object.fromEntries(slopes) as Derivatives;
  }
  throw new InputError(`a number must be free to change a little, but ${refusal?.problem}`, "sensitivities");
}
