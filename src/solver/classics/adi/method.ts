import { z } from "zod";
import { ellipticMesh } from "../../mesh/elliptic/mesh";
import { ellipticMisfit } from "../../mesh/elliptic/passage";
import { constitution, hasConstantViscosity } from "../../rheology/constitution";
import type { FlowMethod } from "../../analyses/method";
import type { FlowCase } from "../../problem/case";
import { maxIterationsField } from "../convergence";
import { unsupportedConditions, unsupportedInTime } from "../unsupported";
import { adiFigures } from "./figures";

const inertia = (title: string, usual: string): z.ZodOptional<z.ZodNumber> =>
  z
    .number()
    .positive()
    .optional()
    .meta({
      title,
      description: `Its pseudo-time coefficient over the step, in the narrow channel's scales: ${usual}.`,
      advanced: true,
    });

const options = z
  .strictObject({
    name: z.literal("adi").meta({ title: "Method" }),
    stabilization: z.enum(["upwind", "filter", "central"]).default("upwind").meta({
      title: "Stabilisation",
      description: "Of the convection of stress. The filter is more accurate than upwinding, but less stable.",
    }),
    filterOrder: z.int().min(1).max(32).default(8).meta({
      title: "Filter order",
      symbol: "n",
      description: "The filter's gain at b radians per cell is 1 − sin²ⁿ(b/2).",
      advanced: true,
    }),
    pressureInertia: inertia("Pressure inertia", "0.02 by default"),
    velocityInertia: inertia("Velocity inertia", "50 on the paper's grid, and more on a finer one"),
    stressInertia: inertia("Stress inertia", "30 by default, and less with little solvent"),
    refactorEvery: z.int().min(1).max(10_000).default(25).meta({
      title: "Refactor every",
      description: "The steps for which the implicit operators are kept.",
      advanced: true,
    }),
    tolerance: z.number().positive().default(1e-5).meta({
      title: "Tolerance",
      description: "Of the largest residual, in the narrow channel's scales.",
      advanced: true,
    }),
    maxIterations: maxIterationsField(20_000),
  })
  .meta({
    title: "Block ADI",
    description: "Gong and Güçeri's artificial compressibility on the elliptic grid, for an Oldroyd-B fluid.",
  });

export type Options = z.output<typeof options>;

function unsupported(input: FlowCase): string | undefined {
  const fluid = constitution(input.fluid);
  const linear = hasConstantViscosity(fluid) && fluid.modes.every(({ model }) => model.name === "oldroyd-b");
  if (!linear || fluid.secondOrder || fluid.modes.length > 1)
    return "it solves Newtonian and single-mode Oldroyd-B fluids only";
  const misfit = ellipticMisfit(input.geometry);
  if (misfit) return `its elliptic grid ${misfit}`;
  if ((input.mesh.kind ?? "elliptic") !== "elliptic")
    return `it needs the elliptic grid, and mesh.kind asks for "${input.mesh.kind}"`;
  const moves = (velocity: (string | number)[] = []): boolean => velocity.some((component) => Number(component) !== 0);
  for (const boundary of Object.values(input.boundaries)) {
    if (boundary.type === "wall" && moves(boundary.velocity)) return "it needs walls at rest";
    if (boundary.type === "inflow" && moves(boundary.velocity?.slice(1))) return "it needs an inflow along x";
  }
  const { top } = input.boundaries;
  if (top?.type === "symmetry") return 'it needs a wall on the boundary "top"';
  return unsupportedInTime(input) ?? unsupportedConditions(input);
}

export const method: FlowMethod<Options> = {
  options,
  references: ["H. Gong and S. I. Güçeri, J. Mater. Process. Technol. 29 (1992) 351"],
  resolution: "coarse",
  unsupported,
  mesh: ({ input, coarsening }) => ellipticMesh({ geometry: input.geometry, settings: input.mesh, coarsening }),
  solve: async (...request) => (await import("./solve")).solve(...request),
  figures: adiFigures,
};
