import type { Study } from "../../study";
import { flowFigures } from "./figures";
import { METHODS } from "./methods";
import { flowSchema, type FlowCase } from "./schema";

export const study: Study<FlowCase> = {
  title: "Flow",
  summary: "Laminar flow of a Newtonian, shear-thinning or viscoelastic fluid, in a plane or round an axis.",
  references: METHODS.newton.references,
  schema: flowSchema,
  run: async (input, context) => (await import("./run")).runFlow(input, context),
  reliance: async (inputs, context) => (await import("./reliance")).relianceOf(inputs, context),
  forget: async () => (await import("../../equations/workspace")).dropWorkspace(),
  figures: flowFigures,
};
