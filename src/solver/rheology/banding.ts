import { inText } from "../units";
import type { Constitution } from "./constitution";
import { shearViscosity } from "./steady-shear";

const RATE_STEP = 1.05;
/** A smaller fall of the stress is rounding, on a plateau. */
const LEAST_FALL = 1e-4;

/**
 * The shear rate, if there is one below `highest`, beyond which the steady shear stress falls as the rate rises.
 * Shear flow is unstable there, and splits into bands of two rates.
 */
export function bandingRate(fluid: Constitution, highest: number): number | undefined {
  if (fluid.modes.length === 0) return undefined;
  const viscosity = shearViscosity(fluid);
  const slowest = Math.max(...fluid.modes.map((mode) => mode.relaxationTime));
  let peak = { rate: 0, stress: 0 };
  for (let rate = 0.1 / slowest; rate < Math.min(highest, 1e12 / slowest); rate *= RATE_STEP) {
    const stress = rate * viscosity(rate);
    if (stress < (1 - LEAST_FALL) * peak.stress) return peak.rate;
    if (stress > peak.stress) peak = { rate, stress };
  }
  return undefined;
}

/** What to tell the user of a flow that may shear as fast as `highest`, if its fluid would band. */
export function bandingWarning(fluid: Constitution, highest: number, units: "none" | "si"): string | undefined {
  const rate = bandingRate(fluid, highest);
  if (rate === undefined) return undefined;
  return (
    `The fluid's shear stress falls as the rate rises beyond ${inText(Number(rate.toPrecision(2)), "1/s", units)}. ` +
    "Where the flow shears faster it splits into bands, and has no single steady state. " +
    "Lower the rate, or raise solventViscosity."
  );
}
