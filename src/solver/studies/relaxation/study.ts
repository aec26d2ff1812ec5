import type { Study } from "../../study";
import { calculate } from "./calculator";
import { figures } from "./figures";
import { schema, type RelaxationCase } from "./schema";
import { solve } from "./solve";

export const study: Study<RelaxationCase> = {
  title: "Local relaxation",
  summary: "Point iterations for convection and diffusion that choose a relaxation factor at each node.",
  references: [
    "E. F. F. Botta and A. E. P. Veldman, On local relaxation methods and their application to convection-diffusion equations, J. Comput. Phys. 48 (1982) 127–149.",
  ],
  schema,
  run: (input, context) => (input.mode === "calculator" ? calculate(input) : solve(input, context)),
  figures,
};
