import { z } from "zod";
import type { Conditions } from "../boundaries/condition";
import { between } from "../geometry/vector";
import { shiftSchema } from "../rheology/shift";
import type { Segment } from "./segments";

const positive = z.number().positive().max(1e30);

export const thermalSchema = z.strictObject({
  conductivity: positive.meta({ title: "Conductivity", symbol: "k", unit: "W/(m·K)" }),
  heatCapacity: positive.meta({
    title: "Heat capacity",
    description: "Per unit mass. With a density of 0 the flow carries no heat.",
    symbol: "c_p",
    unit: "J/(kg·K)",
  }),
  referenceTemperature: z.number().min(-1e30).max(1e30).meta({
    title: "Reference temperature",
    description: "That of the fluid's numbers, of an inflow that gives none, and of the start of a flow in time.",
    symbol: "T_0",
    unit: "K",
  }),
  viscousHeating: z.boolean().default(true).meta({
    title: "Viscous heating",
    description: "The power of the stress, and of friction on a wall with slip, warms the fluid.",
  }),
  expansion: z.number().min(-1e30).max(1e30).default(0).meta({
    title: "Thermal expansion",
    description: "Under gravity, warm fluid is lighter by this share for each degree.",
    symbol: "β",
    unit: "1/K",
  }),
  shift: shiftSchema.optional().meta({ ...shiftSchema.meta() }),
});

export type Thermal = z.output<typeof thermalSchema>;

/** What the boundaries do to the temperature. */
export interface HeatDrive {
  /** The least and greatest that they set or lead towards, with the reference among them. */
  coldest: number;
  hottest: number;
  /** The greatest size of a given flux. */
  flux: number;
}

export function heatDriveOf(
  { referenceTemperature }: Thermal,
  boundaries: Map<string, Segment[]>,
  condition: Conditions,
  times: readonly number[],
): HeatDrive {
  const drive = { coldest: referenceTemperature, hottest: referenceTemperature, flux: 0 };
  for (const [name, segments] of boundaries) {
    const { heat } = condition(name);
    const samples = Math.ceil(16 / segments.length);
    for (const { from, to } of heat ? segments : [])
      for (let k = 0; k < samples; k++)
        for (const t of times) {
          const [x, y] = between(from, to, (k + 0.5) / samples);
          const temperature = heat?.temperature?.(x, y, t) ?? heat?.transfer?.ambient ?? referenceTemperature;
          drive.coldest = Math.min(drive.coldest, temperature);
          drive.hottest = Math.max(drive.hottest, temperature);
          drive.flux = Math.max(drive.flux, Math.abs(heat?.flux?.(x, y, t) ?? 0));
        }
  }
  return drive;
}
