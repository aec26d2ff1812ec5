import { z } from "zod";
import type { FlowMethod } from "../../analyses/method";
import { isPolymer } from "../../rheology/constitution";

const options = z.strictObject({ name: z.literal("newton").meta({ title: "Method" }) }).meta({
  title: "Finite elements (Newton)",
  description: "Vena's engine: Taylor–Hood elements, fully coupled, with automatic continuation.",
});

/** The logarithm of the conformation, the projected velocity gradient, and streamline upwinding. */
const POLYMER_REFERENCES = [
  "R. Fattal and R. Kupferman, J. Non-Newtonian Fluid Mech. 123 (2004) 281",
  "R. Guénette and M. Fortin, J. Non-Newtonian Fluid Mech. 60 (1995) 27",
  "A. N. Brooks and T. J. R. Hughes, Comput. Methods Appl. Mech. Eng. 32 (1982) 199",
];

export const method: FlowMethod<z.output<typeof options>> = {
  options,
  references: ["C. Taylor and P. Hood, Computers & Fluids 1 (1973) 73"],
  furtherReferences: ({ fluid }) => (isPolymer(fluid) ? POLYMER_REFERENCES : []),
  startsWarm: true,
  unsupported: ({ fluid }) => (fluid.model === "second-order" ? "it does not solve the second-order fluid" : undefined),
  async solve(problem, _options, context) {
    const { time } = problem.input;
    if (time) return (await import("../../analyses/transient/transient")).solveTransient(problem, time, context);
    return (await import("../../analyses/steady/steady")).solveSteady(problem, context);
  },
};
