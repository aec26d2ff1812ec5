import type { Study } from "../../study";
import { figures } from "./figures";
import { run } from "./run";
import { schema, type VortexCase } from "./schema";

export const study: Study<VortexCase> = {
  title: "Vortex core",
  summary: "Slender swirling flow in the open or in a pipe, marched downstream to breakdown or separation.",
  references: ["M. G. Hall, A numerical method for solving the equations for a vortex core, ARC R. & M. 3467 (1967)."],
  schema,
  run,
  figures,
};
