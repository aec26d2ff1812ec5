import { z } from "zod";
import { constitution, hasConstantViscosity } from "../../rheology/constitution";
import type { FlowMethod } from "../../analyses/method";
import { maxIterationsField } from "../convergence";
import { axisFigures, convergenceFigures } from "../figures";
import { unsupportedInTime } from "../unsupported";
import { cellSizeField, gridOf } from "../uniform-grid/layout";
import { unsupportedOnUniformGrid } from "../uniform-grid/boundary";

const factor = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().gt(0).lt(2).optional().meta({ title, description, advanced: true });

const sweeps = (title: string, usual: number): z.ZodDefault<z.ZodInt> =>
  z
    .int()
    .min(1)
    .max(1000)
    .default(usual)
    .meta({ title, description: "Per cycle, for a second-order fluid.", advanced: true });

const options = z
  .strictObject({
    name: z.literal("stream-vorticity").meta({ title: "Method" }),
    cellSize: cellSizeField,
    cycle: z
      .enum(["webster", "crochetPilate", "davies"])
      .default("webster")
      .meta({
        title: "Cycle",
        labels: { crochetPilate: "Crochet and Pilate" },
        description: "For a second-order fluid. Webster's marches ζ. The two earlier ones allow little elasticity.",
      }),
    zetaScheme: z
      .enum(["crankNicolson", "crankNicolsonBox", "oneSided"])
      .optional()
      .meta({
        title: "Scheme for ζ",
        labels: { crankNicolson: "Crank–Nicolson", crankNicolsonBox: "Box in the vortex", oneSided: "One-sided" },
        description:
          "In Webster's cycle. He uses the box scheme inside the vortex. " +
          "By default Crank–Nicolson, and one-sided differences if that fails.",
      }),
    asPublished: z
      .boolean()
      .optional()
      .meta({
        title: "Start and stop as published",
        description:
          "For a Newtonian fluid: Botta and Veldman's full inertia from the first sweep, and their loose tolerance. " +
          "If this is left out, a cavity with both relaxations given has it on, with a warning.",
        advanced: true,
      }),
    wallVorticity: z.enum(["thom", "woods"]).optional().meta({
      title: "Wall vorticity",
      description: "By default Woods's formula, but Thom's for a Newtonian fluid in a cavity, as published.",
      advanced: true,
    }),
    wallRelaxation: factor("Wall relaxation", "Of the wall vorticity. By default it falls as inertia grows."),
    streamRelaxation: factor(
      "Stream function relaxation",
      "By default 1.5 for a Newtonian fluid, and less if that fails; 1.7 for a second-order one.",
    ),
    omegaCap: z.number().gt(0).max(2).optional().meta({
      title: "Largest local factor",
      description: "Limits the relaxation of a Newtonian fluid's vorticity: by default to 1, but not in a cavity.",
      advanced: true,
    }),
    zetaRelaxation: factor("ζ relaxation", "For a second-order fluid. By default 1, and less if that fails."),
    streamSweeps: sweeps("Stream function sweeps", 3),
    vorticitySweeps: sweeps("Vorticity sweeps", 1),
    creepingStartCycles: z
      .int()
      .min(0)
      .max(1_000_000)
      .optional()
      .meta({
        title: "Creeping cycles",
        description:
          "A second-order fluid starts without inertia for this many cycles: 100 on Webster's grid. " +
          "A Newtonian one gains its inertia over this many: by default none if it starts as published.",
        advanced: true,
      }),
    tolerance: z
      .number()
      .positive()
      .optional()
      .meta({
        title: "Tolerance",
        description:
          "Of the change in one iteration: of ψ over the flow rate, or over the lid's speed times its length; " +
          "for a second-order fluid, of each field over its largest value.",
        advanced: true,
      }),
    maxIterations: maxIterationsField(50_000),
  })
  .meta({
    title: "Stream function and vorticity",
    description: "Finite differences on a uniform grid: Botta and Veldman's local relaxation, or Webster's cycle.",
  });

export type Options = z.output<typeof options>;

export const method: FlowMethod<Options> = {
  options,
  references: [
    "E. F. F. Botta and A. E. P. Veldman, J. Comput. Phys. 48 (1982) 127",
    "M. F. Webster, J. Non-Newtonian Fluid Mech. 20 (1986) 227",
  ],
  unsupported(input) {
    const fluid = constitution(input.fluid);
    if (fluid.modes.length > 0 || !hasConstantViscosity(fluid))
      return "it solves Newtonian and second-order fluids only";
    return unsupportedInTime(input) ?? unsupportedOnUniformGrid(input);
  },
  mesh: (problem, options) => gridOf(problem, options).mesh().mesh,
  solve: async (...request) => (await import("./solve")).solve(...request),
  figures: (input, result) => [
    ...axisFigures(input, result, "normalStressDifference", "Normal stress difference"),
    ...convergenceFigures(result),
  ],
};
