import { z } from "zod";
import { constitution, hasConstantViscosity } from "../../rheology/constitution";
import type { FlowMethod } from "../../analyses/method";
import { cellSizeField } from "../uniform-grid/layout";
import { unsupportedOnUniformGrid } from "../uniform-grid/boundary";
import { divergenceFigures, outflowFigures } from "./figures";
import { projectionGrid } from "./time-step";

const options = z
  .strictObject({
    name: z.literal("projection").meta({ title: "Method" }),
    cellSize: cellSizeField,
    outflow: z.enum(["free", "prescribed"]).default("free").meta({
      title: "Outflow",
      description: "A free outflow follows the momentum equation. A prescribed one repeats the inlet's profile.",
    }),
    keepDivergence: z.boolean().default(true).meta({
      title: "Keep the old divergence",
      description: "Keeps div u / Δt in the pressure equation. Without it the errors of all steps add up.",
    }),
    pressureTolerance: z.number().positive().optional().meta({
      title: "Pressure tolerance",
      symbol: "ε",
      unit: "1/s²",
      description: "The largest residual of the equation for p / ρ: by default 0.001 in the flow's own scales.",
    }),
    pressureStart: z.enum(["previous", "zero"]).default("previous").meta({
      title: "Pressure start",
      description: "The pressure from which each step's sweeps begin.",
      advanced: true,
    }),
    pressureRelaxation: z.number().gt(0).lt(2).optional().meta({
      title: "Pressure relaxation",
      symbol: "ω",
      description:
        "Of the sweeps. By default it follows from the grid: 1.7 on 16 × 16 cells. Up to 1.3, the divergence of a settling flow dies away.",
      advanced: true,
    }),
    levelColumns: z.boolean().default(true).meta({
      title: "Level the columns",
      description:
        "Speeds up the sweeps in a duct, by shifting the pressure of whole columns. Off, they are plain SOR.",
      advanced: true,
    }),
    maxPressureSweeps: z.int().min(1).max(1_000_000).default(5000).meta({
      title: "Most pressure sweeps",
      description: "In each step.",
      advanced: true,
    }),
  })
  .meta({
    title: "Projection (marker and cell)",
    description: "Explicit steps in time on a uniform staggered grid, as in Veldman's exercises.",
  });

export type Options = z.output<typeof options>;

export const method: FlowMethod<Options> = {
  options,
  references: ["A. E. P. Veldman, Computational Fluid Dynamics, exercise 5, University of Groningen"],
  unsupported(input) {
    const fluid = constitution(input.fluid);
    if (fluid.modes.length > 0 || fluid.secondOrder || !hasConstantViscosity(fluid))
      return "it solves Newtonian fluids only";
    if (!input.time) return "it marches in time, and the case has no time.end";
    if (fluid.density === 0) return "it needs a density above zero";
    return unsupportedOnUniformGrid(input);
  },
  mesh: (problem, options) => projectionGrid(problem, options).mesh().mesh,
  solve: async (...request) => (await import("./solve")).solve(...request),
  figures: (input, result) => [...divergenceFigures(input, result), ...outflowFigures(input, result)],
};
