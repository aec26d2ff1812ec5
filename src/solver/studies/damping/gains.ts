import { gaussIntegral } from "../../numerics/quadrature";
import type { DampingCase } from "./schema";

/** The modulus of what one step does to a wave of β radians per cell. */
export type Gain = (beta: number) => number;

/** Enough for six digits even where the gain has a kink, as when it passes through zero. */
const PANELS = 200;

/** What relaxation and stretching alone leave of the stress in one step. */
export const survival = ({ deborah, strainRate, timeStep }: DampingCase): number =>
  1 - (1 - 2 * deborah * strainRate) * timeStep;

/** An explicit upwind step of σ_t + De u σ_x + (1 − 2 De u_x) σ = 2 u_x. */
export function upwindGain(input: DampingCase): Gain {
  const [kept, carried] = [survival(input), input.deborah * input.courant];
  return (beta) => Math.hypot(kept - carried * (1 - Math.cos(beta)), carried * Math.sin(beta));
}

export const filterGain =
  (order: number): Gain =>
  (beta) =>
    1 - Math.sin(beta / 2) ** (2 * order);

/**
 * The peak sin(π n/w)/(π n/w) after one step, n cells from its top. Its spectrum is flat up to π/w and zero beyond,
 * so this is the mean of |G| cos βn over that band. As in the paper, the phase of the gain is left out.
 */
export function dampedSignal(gain: Gain, width: number, n: number): number {
  const band = Math.PI / width;
  return gaussIntegral((beta) => gain(beta) * Math.cos(beta * n), 0, band, PANELS) / band;
}
