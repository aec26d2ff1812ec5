import { z } from "zod";
import { defineKind, type Condition } from "../condition";
import { TYPE } from "../formulas";

/** The fluid leaves into the surroundings, and nothing holds it there. */
export const JET_END = {
  passesFluid: true,
  endsJet: true,
  pressure: () => 0,
  impose() {},
} satisfies Partial<Condition>;

export const free = defineKind({
  schema: z
    .strictObject({
      type: z.literal("free").meta(TYPE),
      surfaceTension: z.number().min(0).max(1e30).default(0).meta({
        title: "Surface tension",
        description: "Between the fluid and its surroundings, whose pressure is 0.",
        symbol: "σ",
        unit: "N/m",
      }),
    })
    .meta({ title: "Free surface", description: "The side of a jet, whose shape is found with the flow." }),
  condition: ({ surfaceTension }) => ({ isFree: true, surfaceTension, impose() {} }),
});

export const takeUp = defineKind({
  schema: z
    .strictObject({
      type: z.literal("take-up").meta(TYPE),
      speed: z.number().positive().max(1e30).meta({
        title: "Take-up speed",
        description: "At which the end of the jet is drawn away.",
        symbol: "V",
        unit: "m/s",
      }),
    })
    .meta({ title: "Take-up", description: "The end of a jet, drawn at a given speed." }),
  condition: ({ speed }) => ({ ...JET_END, takeUpSpeed: speed }),
});
