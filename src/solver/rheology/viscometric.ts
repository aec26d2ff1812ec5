import { normalForm, viscousPart, type AnyFluid, type Mode } from "./constitution";
import { extensionalStrain, modeLaw } from "./mode-state";
import { shearViscosity } from "./steady-shear";

/** Below this Wi a mode is Newtonian in extension, and its strain would be lost in rounding. */
const SLOWEST = 1e-6;

/** (τxx − τyy) / ε̇ in steady uniaxial extension, as a function of ε̇. Infinite where there is no steady state. */
export function extensionalViscosity(fluid: AnyFluid): (rate: number) => number {
  const form = normalForm(fluid);
  const viscous = viscousPart(form);
  const laws = form.modes.map(modeLaw);
  return (rate) =>
    form.modes.reduce(
      (sum, mode, k) => {
        const weissenberg = Math.max(SLOWEST, mode.relaxationTime * rate);
        return sum + (mode.polymerViscosity * extensionalStrain(laws[k], weissenberg)) / weissenberg;
      },
      3 * viscous(Math.sqrt(3) * rate) * (1 + (form.secondOrder?.relaxationTime ?? 0) * rate),
    );
}

export interface Moduli {
  /** G′ */
  storage: number;
  /** G″ */
  loss: number;
}

/** G* = i ω η / (1 + i ω λ) */
export function maxwellModuli(viscosity: number, time: number, frequency: number): Moduli {
  const loss = (viscosity * frequency) / (1 + (time * frequency) ** 2);
  return { storage: loss * time * frequency, loss };
}

/** R′(1): near rest a mode relaxes at this over λ. It is 1 but for FENE springs, which are a little faster. */
export function linearRelaxationRate(mode: Pick<Mode, "model" | "parameters">): number {
  const { relaxation } = modeLaw(mode);
  return (relaxation(1 + 2 ** -10, 3) - relaxation(1 - 2 ** -10, 3)) / 2 ** -9;
}

/** The moduli in small oscillations, as a function of the angular frequency. */
export function dynamicModuli(fluid: AnyFluid): (frequency: number) => Moduli {
  const form = normalForm(fluid);
  const viscosity = shearViscosity({ ...form, modes: [] })(0);
  const times = form.modes.map((mode) => mode.relaxationTime / linearRelaxationRate(mode));
  return (frequency) => {
    const loss = viscosity * frequency;
    const sum = { storage: loss * frequency * (form.secondOrder?.relaxationTime ?? 0), loss };
    form.modes.forEach((mode, k) => {
      const part = maxwellModuli(mode.polymerViscosity, times[k], frequency);
      sum.storage += part.storage;
      sum.loss += part.loss;
    });
    return sum;
  };
}
