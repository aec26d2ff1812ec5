import { z } from "zod";
import { functionField, type FunctionKind } from "../../numerics/function-field";
import { caseFields } from "../../study";

export const MAXIMUM_STEPS = 200_000;
export const MAXIMUM_NODE_UPDATES = 5e8;

export const IN_SPACE: FunctionKind = { variables: ["x"], interpolation: "linear", span: [0, "length"] };
export const IN_TIME: FunctionKind = { variables: ["t"], interpolation: "linear", span: [0, "endTime"] };

const positive = z.number().positive();

export const schema = z.strictObject({
  ...caseFields("heat"),
  length: positive.default(1).meta({ title: "Length", description: "Of the rod.", symbol: "L", unit: "m" }),
  diffusivity: positive.default(1).meta({
    title: "Diffusivity",
    description: "The coefficient in ∂T/∂t = k ∂²T/∂x².",
    symbol: "k",
    unit: "m²/s",
  }),
  initial: functionField(IN_SPACE)
    .default("0")
    .meta({ ...IN_SPACE, title: "Initial temperature", description: "Inside the rod, at t = 0.", unit: "K" }),
  left: functionField(IN_TIME)
    .default("0")
    .meta({ ...IN_TIME, title: "Left temperature", description: "At x = 0, from t = 0 on.", unit: "K" }),
  right: functionField(IN_TIME)
    .default("0")
    .meta({ ...IN_TIME, title: "Right temperature", description: "At x = L, from t = 0 on.", unit: "K" }),
  theta: z.number().min(0).max(1).default(0.5).meta({
    title: "Implicitness",
    description: "The weight of the new time level: 0 is explicit, 0.5 Crank–Nicolson and 1 fully implicit.",
    symbol: "θ",
  }),
  cells: z
    .int()
    .min(2)
    .max(100_000)
    .default(10)
    .meta({ title: "Cells", description: "Equal cells along the rod.", symbol: "N", slider: [2, 100] }),
  timeStep: positive.meta({
    title: "Time step",
    description: `Shortened if need be, so that equal steps reach the end time. There may be ${MAXIMUM_STEPS} steps.`,
    symbol: "Δt",
    slider: [0.001, 0.05],
    unit: "s",
  }),
  endTime: positive.meta({ title: "End time", description: "The march runs from t = 0 to this time.", unit: "s" }),
  probe: z.number().min(0).optional().meta({
    title: "Probe",
    description: "The x at which the history is recorded; the middle by default.",
    unit: "m",
  }),
});

export type HeatCase = z.output<typeof schema>;
