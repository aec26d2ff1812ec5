import type { Study } from "../../study";
import { figures } from "./figures";
import { run } from "./run";
import { schema, type ConvectionDiffusionCase } from "./schema";

export const study: Study<ConvectionDiffusionCase> = {
  title: "Convection and diffusion",
  summary: "Difference schemes in one dimension beside the exact solution, with their spectra, JOR and SOR.",
  references: ["A. E. P. Veldman, Answers to Exercises Computational Fluid Dynamics, exercises 1 to 3."],
  schema,
  run,
  figures,
};
