import { z } from "zod";
import { formula } from "../expression/schema";

export const PLACE_AND_TIME = ["x", "y", "t"];

const component = z.union([z.number(), formula(PLACE_AND_TIME)]).meta({ unit: "m/s", variables: PLACE_AND_TIME });
const velocity = z.tuple([component, component]);
const inTime = z.union([z.number(), formula(["t"])]);

const VELOCITY = { title: "Velocity", unit: "m/s" };
const pressure = { title: "Pressure", symbol: "p", unit: "Pa", variables: ["t"] };
const TYPE = { title: "Condition" };

const wall = z
  .strictObject({
    type: z.literal("wall").meta(TYPE),
    velocity: velocity.default([0, 0]).meta({ ...VELOCITY, description: "The wall's x and y velocity." }),
  })
  .meta({ title: "Wall", description: "The fluid sticks to it." });

const inflow = z
  .strictObject({
    type: z.literal("inflow").meta(TYPE),
    meanVelocity: inTime.optional().meta({
      title: "Mean velocity",
      description: "Gives the developed profile and stresses of the fluid. A negative value draws fluid out.",
      symbol: "U",
      unit: "m/s",
      variables: ["t"],
    }),
    flowRate: inTime.optional().meta({
      title: "Flow rate",
      description: "The same, by the rate through the edge as drawn: per unit depth (m²/s) in a planar flow.",
      symbol: "Q",
      unit: "m³/s",
      variables: ["t"],
    }),
    velocity: velocity.optional().meta({
      ...VELOCITY,
      description: "A profile of your own, which brings the steady stress of its local shear rate.",
    }),
  })
  .refine(
    (given) => [given.meanVelocity, given.flowRate, given.velocity].filter((one) => one !== undefined).length === 1,
    "an inflow needs exactly one of meanVelocity, flowRate and velocity.",
  )
  .meta({ title: "Inflow", description: "Fluid enters at a given rate." });

const outflow = z
  .strictObject({
    type: z.literal("outflow").meta(TYPE),
    pressure: inTime.default(0).meta({ ...pressure, description: "The level of the pressure where the fluid leaves." }),
  })
  .meta({ title: "Outflow", description: "Developed flow leaves undisturbed." });

const opening = z
  .strictObject({
    type: z.literal("pressure").meta(TYPE),
    pressure: inTime.meta({ ...pressure, description: "Differences between openings drive the flow." }),
  })
  .meta({ title: "Pressure", description: "An opening through which fluid may enter or leave." });

const symmetry = z
  .strictObject({ type: z.literal("symmetry").meta(TYPE) })
  .meta({ title: "Symmetry", description: "A mirror line, or the axis." });

export const boundarySchema = z
  .discriminatedUnion("type", [wall, inflow, outflow, opening, symmetry])
  .meta({ title: "Boundary condition" });

export type Boundary = z.output<typeof boundarySchema>;
