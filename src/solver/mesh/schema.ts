import { z } from "zod";
import { lengthOrZeroSchema, lengthSchema, pointSchema } from "../geometry/outline";
import { ellipticFields } from "./elliptic/schema";

/** More than any flow has the memory for, yet few enough to be meshed, and refused, within a second or so. */
export const MAXIMUM_CELLS = 500_000;
export const MAXIMUM_REFINEMENTS = 200;

const size = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  lengthSchema.optional().meta({ title, description, unit: "m", advanced: true });

const refinement = z.strictObject({
  at: pointSchema.meta({ title: "Position", description: "x and y of the centre.", unit: "m" }),
  size: lengthSchema.meta({ title: "Cell size", description: "The size of the cells within the radius.", unit: "m" }),
  radius: lengthOrZeroSchema.default(0).meta({ title: "Radius", description: "Cells grow beyond it.", unit: "m" }),
});

const cellsAlong = z.int().min(1).max(MAXIMUM_CELLS);

export const meshSchema = z
  .strictObject({
    resolution: z.enum(["coarse", "normal", "fine"]).default("normal").meta({
      title: "Resolution",
      description: "Sets every size that is not given. Normal is meant for an answer within about 1 %.",
    }),
    kind: z
      .enum(["blocks", "triangles", "elliptic"])
      .optional()
      .meta({
        title: "Kind",
        description:
          "Graded quadrilaterals, triangles, or an elliptic grid. " +
          "By default a template gets blocks, and an outline gets triangles with quadrilaterals in its straight inlets and outlets.",
      }),
    cells: z.tuple([cellsAlong, cellsAlong]).optional().meta({
      title: "Uniform cells",
      description: "The numbers of equal quadrilaterals along x and y, on a cavity or a channel.",
      advanced: true,
    }),
    size: size("Largest cell", "No cell is longer than this."),
    cornerSize: size("Corner cell", "The size of the cells at re-entrant corners and at the ends of a lid."),
    wallSize: size("Wall cell", "The thickness of the cells on walls."),
    growth: z.number().min(1.01).max(3).optional().meta({
      title: "Growth",
      description: "The ratio of the sizes of neighbouring cells, away from corners, walls and refinements.",
      advanced: true,
    }),
    refinements: z.array(refinement).max(MAXIMUM_REFINEMENTS).optional().meta({
      title: "Refinements",
      description: "Places that get smaller cells.",
      advanced: true,
    }),
    followStress: z
      .boolean()
      .optional()
      .meta({
        title: "Follow the stress",
        description:
          "Cuts thin cells along the strands of stress that a polymer forms behind stagnation points. " +
          "On by default, except for uniform cells, an elliptic grid and an imported mesh.",
        advanced: true,
      }),
    ...ellipticFields,
  })
  .meta({ title: "Mesh", description: "How the fluid is divided into cells." });

export type MeshSettings = z.output<typeof meshSchema>;
export type Refinement = z.output<typeof refinement>;
