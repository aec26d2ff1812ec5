import {
  compileFormula,
  defaultValues,
  scaleTimes,
  type ParameterValues,
  type PolymerModel,
  type ViscousModel,
} from "./model";
import { isPolymerModel, MODELS } from "./models";
import { newtonian } from "./models/newtonian";
import type { Fluid, PolymerFluid } from "./schema";

export interface Mode {
  model: PolymerModel;
  polymerViscosity: number;
  relaxationTime: number;
  /** The values of the model's own parameters, with times as multiples of the relaxation time. */
  parameters: ParameterValues;
}

/** Any fluid in one form: a viscous part, and modes whose viscosity and relaxation time are above zero. */
export interface Constitution {
  density: number;
  /** For a polymer this is the Newtonian solvent, whose viscosity may be zero. */
  viscous: { model: ViscousModel; parameters: ParameterValues };
  modes: Mode[];
  /** Present for a second-order fluid with elasticity. */
  secondOrder?: { relaxationTime: number };
}

const pick = (names: object, values: object): ParameterValues =>
  Object.fromEntries(Object.keys(names).map((name) => [name, (values as ParameterValues)[name]]));

/** Every mode as the case gives it, with the parameters that the modes share filled in. */
export function modesOf(fluid: PolymerFluid): Mode[] {
  const model = MODELS[fluid.model] as PolymerModel;
  return (fluid.modes ?? [fluid]).map(({ polymerViscosity = 0, relaxationTime = 0, ...own }) => ({
    model,
    polymerViscosity,
    relaxationTime,
    parameters: scaleTimes(
      model,
      pick(model.parameters, { ...defaultValues(model), ...fluid, ...own }),
      1 / relaxationTime,
    ),
  }));
}

export const isPolymer = (fluid: Fluid): fluid is PolymerFluid => isPolymerModel(MODELS[fluid.model]);

export function constitution(fluid: Fluid): Constitution {
  const { density } = fluid;
  const constant = (viscosity: number): Constitution["viscous"] => ({ model: newtonian, parameters: { viscosity } });
  if (isPolymer(fluid)) {
    const modes = modesOf(fluid).filter((mode) => mode.polymerViscosity > 0);
    const instant = modes.filter((mode) => mode.relaxationTime === 0);
    const viscous = constant(instant.reduce((sum, mode) => sum + mode.polymerViscosity, fluid.solventViscosity));
    return { density, viscous, modes: modes.filter((mode) => mode.relaxationTime > 0) };
  }
  if (fluid.model === "second-order") {
    const { viscosity, relaxationTime } = fluid;
    return {
      density,
      viscous: constant(viscosity),
      modes: [],
      ...(relaxationTime > 0 && { secondOrder: { relaxationTime } }),
    };
  }
  const model = MODELS[fluid.model] as ViscousModel;
  return { density, viscous: { model, parameters: pick(model.parameters, fluid) }, modes: [] };
}

/** A fluid as a case gives it, or its normal form, which continuation may have altered. */
export type AnyFluid = Fluid | Constitution;

export const normalForm = (fluid: AnyFluid): Constitution => ("viscous" in fluid ? fluid : constitution(fluid));

export const hasConstantViscosity = ({ viscous, modes }: Constitution): boolean =>
  [viscous, ...modes].every(({ model }) => model.constantViscosity);

/** The viscosity of the viscous part, at a shear rate above zero. */
export const viscousPart = ({ viscous }: Constitution): ((rate: number) => number) =>
  compileFormula(viscous.model.viscosity, ["rate"], viscous.parameters);

/** Σ ηp λ / Σ ηp, the time that sets the first normal stress in slow flow. Zero without elasticity. */
export function meanRelaxationTime({ modes, secondOrder }: Constitution): number {
  if (modes.length === 0) return secondOrder?.relaxationTime ?? 0;
  const moment = (power: number): number =>
    modes.reduce((sum, mode) => sum + mode.polymerViscosity * mode.relaxationTime ** power, 0);
  return moment(1) / moment(0);
}
