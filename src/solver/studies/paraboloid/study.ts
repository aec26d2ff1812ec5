import type { Study } from "../../study";
import { figures } from "./figures";
import { run } from "./run";
import { schema, type ParaboloidCase } from "./schema";

export const study: Study<ParaboloidCase> = {
  title: "Paraboloid",
  summary: "The Navier–Stokes flow past a paraboloid of revolution, from a thin needle to a boundary layer.",
  references: [
    "A. E. P. Veldman, The numerical solution of the Navier–Stokes equations for laminar incompressible flow past a paraboloid of revolution, Computers & Fluids 1 (1973) 251–271.",
  ],
  schema,
  run,
  figures,
};
