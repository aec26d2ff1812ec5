import { z } from "zod";
import type { Constitution } from "./constitution";
import { compileFormula, type ParameterSchemas, type ParameterValues } from "./model";
import { parameterLabel, type Fluid } from "./schema";

/** Time–temperature superposition: one factor a(T), which is 1 at the reference temperature, stretches every time. */
interface ShiftModel {
  title: string;
  summary: string;
  /** In TeX. */
  equation: string;
  parameters: ParameterSchemas;
  /** ln a, in the parameters, `referenceTemperature` T₀ and `rise` = T − T₀. */
  logFactor: string;
  /** A formula in the same names that is positive wherever the shift holds. */
  positive?: string;
}

/** In J/(mol·K). */
const GAS_CONSTANT = 8.314462618;

export const SHIFT_MODELS = {
  arrhenius: {
    title: "Arrhenius",
    summary: "Liquids, and melts far above their glass transition. Temperatures are absolute.",
    equation: String.raw`\ln a = \frac{E}{R}\Bigl(\frac1T - \frac1{T_0}\Bigr)`,
    parameters: {
      activationEnergy: z.number().nonnegative().meta({
        title: "Activation energy",
        description: "Larger values make the viscosity fall faster as the fluid warms.",
        symbol: "E",
        unit: "J/mol",
      }),
    },
    logFactor: `-activationEnergy / ${GAS_CONSTANT} * rise / (referenceTemperature * (referenceTemperature + rise))`,
    positive: "referenceTemperature + rise",
  },
  wlf: {
    title: "WLF",
    summary: "Williams, Landel and Ferry: melts within about 100 K of their glass transition.",
    equation: String.raw`\log_{10} a = -\frac{c_1\,(T - T_0)}{c_2 + T - T_0}`,
    parameters: {
      c1: z.number().nonnegative().meta({
        title: "First constant",
        description: "The decades by which the viscosity would fall in unlimited heat.",
        symbol: "c_1",
      }),
      c2: z.number().positive().meta({
        title: "Second constant",
        description: "How far below the reference temperature the viscosity becomes infinite.",
        symbol: "c_2",
        unit: "ΔK",
      }),
    },
    logFactor: `-${Math.LN10} * c1 * rise / (c2 + rise)`,
    positive: "c2 + rise",
  },
  exponential: {
    title: "Exponential",
    summary: "Any fluid over a narrow range of temperature.",
    equation: String.raw`\ln a = -b\,(T - T_0)`,
    parameters: {
      coefficient: z.number().meta({
        title: "Temperature coefficient",
        description: "The relative fall of the viscosity for each degree of warming.",
        symbol: "b",
        unit: "1/K",
      }),
    },
    logFactor: "-coefficient * rise",
  },
} as const satisfies Record<string, ShiftModel>;

export type ShiftName = keyof typeof SHIFT_MODELS;
export type Shift = {
  [Name in ShiftName]: { model: Name } & Record<keyof (typeof SHIFT_MODELS)[Name]["parameters"], number>;
}[ShiftName];

const [first, ...others] = Object.entries(SHIFT_MODELS).map(([name, { title, summary, parameters }]) =>
  z
    .strictObject({
      model: z.literal(name).meta({ title: "Model", description: "How the factor depends on temperature." }),
      ...parameters,
    })
    .meta({ title, description: summary }),
);

export const shiftSchema = z.discriminatedUnion("model", [first, ...others]).meta({
  title: "Temperature shift",
  description: "One factor that multiplies every viscosity and every time of the fluid.",
}) as z.ZodType as z.ZodType<Shift>;

/** The part of a case's `thermal` that tells how its fluid changes with temperature. */
export interface TemperatureDependence {
  referenceTemperature: number;
  shift?: Shift;
}

/** ln a as a function of the temperature. Not a number where the shift does not hold. */
export function logShiftFactor(shift: Shift, referenceTemperature: number): (temperature: number) => number {
  const { model, ...own } = shift;
  const { logFactor, positive = "1" }: ShiftModel = SHIFT_MODELS[model];
  const [value, margin] = [logFactor, positive].map((formula) =>
    compileFormula(formula, ["rise"], { ...own, referenceTemperature }),
  );
  return (temperature) => {
    const rise = temperature - referenceTemperature;
    return margin(rise) > 0 ? value(rise) : NaN;
  };
}

const powersOfTime = (index: number): Record<string, number> => ({ s: 1, "Pa·s": 1, "Pa·sⁿ": index });

/** The fluid whose viscosity is a η(a γ̇): each number is multiplied by a for every second in its unit. */
export function stretchTimes(fluid: Fluid, factor: number): Fluid {
  const powers = powersOfTime("index" in fluid ? fluid.index : 1);
  const stretch = (values: object): ParameterValues =>
    Object.fromEntries(
      Object.entries(values)
        .filter(([, value]) => typeof value === "number")
        .map(([name, value]) => [name, value * factor ** (powers[parameterLabel(fluid.model, name).unit ?? ""] ?? 0)]),
    );
  const modes = "modes" in fluid && fluid.modes && { modes: fluid.modes.map(stretch) };
  return { ...fluid, ...stretch(fluid), ...modes } as Fluid;
}

/** The same of a fluid in its normal form, where a mode's own times are in units of its relaxation time. */
export function stretchedConstitution(fluid: Constitution, factor: number): Constitution {
  const { model, parameters } = fluid.viscous;
  const powers = powersOfTime(parameters.index);
  const power = (name: string): number => powers[model.parameters[name].meta()?.unit ?? ""] ?? 0;
  const values = Object.entries(parameters).map(([name, value]) => [name, value * factor ** power(name)]);
  const modes = fluid.modes.map((mode) => ({
    ...mode,
    polymerViscosity: factor * mode.polymerViscosity,
    relaxationTime: factor * mode.relaxationTime,
  }));
  return { ...fluid, viscous: { model, parameters: Object.fromEntries(values) }, modes };
}

/** A fluid that is given at the reference temperature, at another. Without a shift it is the same. */
export function fluidAtTemperature(
  fluid: Fluid,
  { shift, referenceTemperature }: TemperatureDependence,
  temperature: number,
): Fluid {
  return shift ? stretchTimes(fluid, Math.exp(logShiftFactor(shift, referenceTemperature)(temperature))) : fluid;
}
