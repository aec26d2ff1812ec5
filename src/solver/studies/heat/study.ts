import type { Study } from "../../study";
import { figures } from "./figures";
import { march } from "./march";
import { resultOf } from "./result";
import { schema, type HeatCase } from "./schema";

export const study: Study<HeatCase> = {
  title: "Heat conduction",
  summary: "The θ method in time on a rod, with its limits of stability and the ringing of Crank–Nicolson.",
  references: ["A. E. P. Veldman, Answers to Exercises Computational Fluid Dynamics, exercise 4."],
  schema,
  run: (input, context) => resultOf(march(input, context)),
  figures,
};
