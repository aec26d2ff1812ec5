import { z } from "zod";
import { InputError } from "../../errors";
import { formula } from "../../expression/schema";
import { defineOption } from "../condition";
import { checkedFormula, PLACE_AND_TIME } from "../formulas";

const varying = z.union([z.number(), formula(PLACE_AND_TIME)]).optional();

const transfer = z.strictObject({
  coefficient: z.number().min(0).max(1e30).meta({ title: "Transfer coefficient", symbol: "h", unit: "W/(m²·K)" }),
  ambient: z.number().min(-1e30).max(1e30).meta({ title: "Ambient temperature", symbol: "T_∞", unit: "K" }),
});

export const option = defineOption({
  fields: {
    temperature: varying.meta({ title: "Temperature", symbol: "T", unit: "K", variables: PLACE_AND_TIME }),
    heatFlux: varying.meta({
      title: "Heat flux",
      description: "Conducted into the fluid. A wall that gives nothing is insulated.",
      symbol: "q",
      unit: "W/m²",
      variables: PLACE_AND_TIME,
    }),
    heatTransfer: transfer.optional().meta({
      title: "Heat transfer",
      description: "The fluid loses h (T − ambient) through it.",
    }),
  },
  amend({ temperature, heatFlux, heatTransfer }, _condition, { path }) {
    const exchanges = heatFlux !== undefined || heatTransfer !== undefined;
    if (temperature === undefined && !exchanges) return undefined;
    if (temperature !== undefined && exchanges)
      throw new InputError(
        "a boundary that has a temperature can have no heatFlux or heatTransfer.",
        `${path}.temperature`,
      );
    const field = (source: string | number | undefined, name: string): ReturnType<typeof checkedFormula> | undefined =>
      source === undefined ? undefined : checkedFormula(source, PLACE_AND_TIME, `${path}.${name}`);
    return {
      heat: {
        temperature: field(temperature, "temperature"),
        flux: field(heatFlux, "heatFlux"),
        transfer: heatTransfer,
      },
    };
  },
});
