import { z } from "zod";
import type { Curve } from "./curve";

export const MAXIMUM_VERTICES = 20_000;
export const MAXIMUM_HOLES = 2000;
export const LONGEST_NAME = 100;
/** Lengths stay within these, so that their fourth powers neither overflow nor vanish. */
export const SMALLEST_LENGTH = 1e-30;
export const LARGEST_LENGTH = 1e30;

const coordinate = z.number().min(-LARGEST_LENGTH).max(LARGEST_LENGTH);
export const pointSchema = z.tuple([coordinate, coordinate]);
export const lengthSchema = z.number().positive({ abort: true }).min(SMALLEST_LENGTH).max(LARGEST_LENGTH);
export const lengthOrZeroSchema = z.number().min(0).max(LARGEST_LENGTH);

const boundaryName = z.string().min(1).max(LONGEST_NAME).default("wall");

const vertex = z.strictObject({
  at: pointSchema.meta({ title: "Position", description: "x and y of the vertex.", unit: "m" }),
  boundary: boundaryName.meta({ title: "Boundary", description: "The name of the edge that starts here." }),
  bulge: z.number().min(-1000).max(1000).default(0).meta({
    title: "Bulge",
    description: "tan(arc angle / 4) of the edge that starts here, positive anticlockwise; 0 is straight.",
  }),
  fillet: lengthOrZeroSchema.optional().meta({
    title: "Fillet radius",
    description: "Rounds this corner with an arc that is tangent to both edges. The vertex stays at the sharp corner.",
    symbol: "R",
    unit: "m",
  }),
  chamfer: lengthOrZeroSchema.optional().meta({
    title: "Chamfer",
    description: "Cuts this corner off, so far along each edge. The vertex stays at the sharp corner.",
    symbol: "C",
    unit: "m",
  }),
});

const outline = z.array(vertex).min(2).max(MAXIMUM_VERTICES);

const circle = z.strictObject({
  centre: pointSchema.meta({ title: "Centre", description: "x and y of the centre.", unit: "m" }),
  radius: lengthSchema.meta({ title: "Radius", description: "The radius of the hole.", symbol: "R", unit: "m" }),
  boundary: boundaryName.meta({ title: "Boundary", description: "The name of the circle." }),
});

export const outlineGeometrySchema = z
  .strictObject({
    outline: outline.meta({ title: "Outline", description: "The vertices round the fluid, in either direction." }),
    holes: z
      .array(z.union([outline.meta({ title: "Outline" }), circle.meta({ title: "Circle" })]))
      .max(MAXIMUM_HOLES)
      .optional()
      .meta({ title: "Holes", description: "Bodies within the outline: outlines or circles." }),
  })
  .meta({ title: "Free outline", description: "Any shape of straight edges and arcs, with holes." });

export type Formula = number | string;
/** While an outline is edited, each vertex and circle remembers the formulas from which its numbers came. */
export type Written = Partial<Record<"x" | "y" | "bulge" | "fillet" | "chamfer" | "radius", Formula>>;

export type Vertex = z.output<typeof vertex> & { written?: Written };
export type Outline = Vertex[];
export type Circle = z.output<typeof circle> & { written?: Written };
export interface OutlineGeometry {
  outline: Outline;
  holes?: (Outline | Circle)[];
}

export type Cut = "fillet" | "chamfer";

/** An edge, or the vertex at its start. Loop 0 is the outline, and loop k is hole k − 1. */
export interface Place {
  loop: number;
  index: number;
}

export interface Edge extends Curve {
  boundary: string;
  /** The vertex of the outline as given that holds this edge's name and bulge, or its cut. */
  index: number;
  /** Present if it takes the place of a corner. */
  cut?: Cut;
}

export const vertexAt = (x: number, y: number, boundary: string, bulge = 0): Vertex => ({
  at: [x, y],
  boundary,
  bulge,
});

/** A circle becomes two half turns. */
export function holeOutline(hole: Outline | Circle): Outline {
  if (Array.isArray(hole)) return hole;
  const { centre, radius, boundary } = hole;
  return [vertexAt(centre[0] + radius, centre[1], boundary, 1), vertexAt(centre[0] - radius, centre[1], boundary, 1)];
}

/** Drops the edges that have next to no length. */
export function withoutRepeats(vertices: Outline, tolerance = 0): Outline {
  return vertices.filter(({ at }, k) => {
    const next = vertices[(k + 1) % vertices.length].at;
    return Math.hypot(next[0] - at[0], next[1] - at[1]) > tolerance;
  });
}
