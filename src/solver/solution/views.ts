// Fields by which rheologists look at a flow.

/** Slower than this part of U/L, the kind of motion is lost in the error of the gradient. */
const LEAST_RATE = 1e-3;

/** Zero for a fluid that has none. */
export const yieldStressOf = (fluid: object): number => ("yieldStress" in fluid ? Number(fluid.yieldStress) : 0);

/** √((Txx − Tyy)² + 4 Txy²), to which birefringence is proportional by the stress-optic rule. */
export function principalDifference(xx: Float64Array, xy: Float64Array, yy: Float64Array): Float64Array {
  const values = new Float64Array(xx.length);
  for (let n = 0; n < values.length; n++) values[n] = Math.sqrt((xx[n] - yy[n]) ** 2 + 4 * xy[n] ** 2);
  return values;
}

/** (γ̇ − |ω|) / (γ̇ + |ω|): −1 in rotation, 0 in shear and 1 in extension. It fades to 0 where all is still. */
export function flowType(shearRate: Float64Array, vorticity: Float64Array, typicalRate: number): Float64Array {
  const values = new Float64Array(shearRate.length);
  for (let n = 0; n < values.length; n++) {
    const spin = Math.abs(vorticity[n]);
    values[n] = (shearRate[n] - spin) / Math.max(shearRate[n] + spin, LEAST_RATE * typicalRate);
  }
  return values;
}
