import { integrate } from "../../numerics/ode";
import type { Mode } from "../../rheology/constitution";
import { modeLaw } from "../../rheology/mode-state";
import type { ShearTensor } from "../../rheology/steady-shear";
import { mapEigenvalues } from "./conformation";

export const UNSTRETCHED: ShearTensor = { xx: 1, xy: 0, yy: 1, zz: 1 };
/** A mode forgets its past within so many of its relaxation times. */
export const MEMORY = 20;

/**
 * Follows dc/dt = L c + c Lᵀ − R(c) / λ, where L is the velocity gradient less ξ D, through a time in which the shear
 * rate goes evenly from one value to another.
 */
export function shearing(mode: Mode): (start: ShearTensor, rates: [number, number], duration: number) => ShearTensor {
  const { relaxation, nonAffine } = modeLaw(mode);
  const relax = (c: number[]): number[] =>
    c.map((value) => relaxation(value, c[0] + c[1] + c[2]) / mode.relaxationTime);
  return (start, [first, last], duration) => {
    function derivative(t: number, [xx, xy, yy, zz]: Float64Array, slope: Float64Array): void {
      const rate = first + ((last - first) * t) / duration;
      const R = mapEigenvalues([xx, xy, yy, zz], relax);
      const [Lxy, Lyx] = [(1 - nonAffine / 2) * rate, (-nonAffine / 2) * rate];
      slope.set([2 * Lxy * xy - R[0], Lxy * yy + Lyx * xx - R[1], 2 * Lyx * xy - R[2], -R[3]]);
    }
    const [, [xx, xy, yy, zz]] = integrate(derivative, [start.xx, start.xy, start.yy, start.zz], [0, duration], 1e-6);
    return { xx, xy, yy, zz };
  };
}
