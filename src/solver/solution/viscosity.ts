import { hasConstantViscosity, viscousPart, type Constitution } from "../rheology/constitution";
import { shearResponse } from "../rheology/steady-shear";

/** No shear rate is taken to be below this part of U/L, where a power law would have no finite viscosity. */
export const LEAST_RATE = 1e-6;
const POINTS_PER_DECADE = 40;

/** The steady shear viscosity at each rate. That of a polymer costs a solve, so it is interpolated in logarithms. */
export function apparentViscosity(fluid: Constitution, rates: Float64Array, typicalRate: number): Float64Array {
  const least = LEAST_RATE * typicalRate;
  const response = shearResponse(fluid);
  if (hasConstantViscosity(fluid)) return new Float64Array(rates.length).fill(response(typicalRate).viscosity);
  if (fluid.modes.length === 0) {
    const viscosity = viscousPart(fluid);
    return rates.map((rate) => viscosity(Math.hypot(rate, least)));
  }
  const table: number[] = [];
  const entry = (k: number): number =>
    (table[k] ??= Math.log(response(least * 10 ** (k / POINTS_PER_DECADE)).viscosity));
  return rates.map((rate) => {
    const place = POINTS_PER_DECADE * Math.log10(Math.max(rate / least, 1));
    const k = Math.floor(place);
    return Math.exp(entry(k) + (place - k) * (entry(k + 1) - entry(k)));
  });
}
