import { Tridiagonal } from "../../numerics/tridiagonal";

export interface ThetaMethod {
  theta: number;
  /** d = 2 k Δt/h². */
  diffusionNumber: number;
}

/** What one step does to a wave that advances by `angle` per cell: g = (1 − (1 − θ) z)/(1 + θ z), z = d (1 − cos). */
export function amplification({ theta, diffusionNumber }: ThetaMethod, angle: number): number {
  const z = diffusionNumber * (1 - Math.cos(angle));
  return (1 - (1 - theta) * z) / (1 + theta * z);
}

/** The largest d at which no wave grows. */
export const stabilityLimit = (theta: number): number => (theta < 0.5 ? 1 / (1 - 2 * theta) : Infinity);

/** The largest d at which no new extreme can appear. */
export const positivityLimit = (theta: number): number => 1 / (1 - theta);

/**
 * Advances T in place, given its new end values. With D²T = T[i+1] − 2 T[i] + T[i−1],
 *
 *     Tnew − θ (d/2) D²Tnew = T + (1 − θ)(d/2) D²T
 */
export function thetaStepper(
  { theta, diffusionNumber }: ThetaMethod,
  cells: number,
): (temperature: Float64Array, left: number, right: number) => void {
  const [implicit, explicit] = [(theta * diffusionNumber) / 2, ((1 - theta) * diffusionNumber) / 2];
  const system = new Tridiagonal(cells + 1);
  for (let i = 1; i < cells; i++) system.setRow(i, -implicit, 1 + 2 * implicit, -implicit);
  system.diagonal[0] = system.diagonal[cells] = 1;
  const old = new Float64Array(cells + 1);
  return (temperature, left, right) => {
    old.set(temperature);
    for (let i = 1; i < cells; i++) temperature[i] += explicit * (old[i + 1] - 2 * old[i] + old[i - 1]);
    temperature[0] = left;
    temperature[cells] = right;
    system.solve(temperature);
  };
}
