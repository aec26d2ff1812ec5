import { z } from "zod";

export const MAXIMUM_NODES_ALONG = 1000;
export const MAXIMUM_NODES_ACROSS = 200;
export const MAXIMUM_ATTRACTIONS = 20;

const index = z.int().min(1).max(MAXIMUM_NODES_ALONG);

const strength = {
  amplitude: z.number().meta({
    title: "Amplitude",
    symbol: "a",
    description: "Positive attracts and negative repels, in units of 1 / (narrow height)².",
    slider: [0, 200],
  }),
  decay: z
    .number()
    .positive()
    .default(0.4)
    .meta({
      title: "Decay",
      symbol: "c",
      description: "The pull falls by a factor exp(−c) from one grid line to the next.",
      slider: [0.1, 2],
    }),
};

const lineAttraction = z.strictObject({
  direction: z.enum(["xi", "eta"]).meta({
    title: "Family",
    description: "A xi line runs across the flow and an eta line along it.",
  }),
  index: index.meta({ title: "Line", description: "Counted from 1 at the inlet (xi) or at the flat side (eta)." }),
  ...strength,
});

const pointAttraction = z.strictObject({
  xiIndex: index.meta({ title: "Line across", symbol: "ξ_0", description: "Counted from 1 at the inlet." }),
  etaIndex: index.meta({ title: "Line along", symbol: "η_0", description: "Counted from 1 at the flat side." }),
  ...strength,
});

/** The fields of a case's `mesh` that belong to the elliptic grid. */
export const ellipticFields = {
  nodesAlong: z.int().min(7).max(MAXIMUM_NODES_ALONG).optional().meta({
    title: "Nodes along",
    description: "From inlet to outlet. By default 55, refined by the resolution.",
  }),
  nodesAcross: z.int().min(4).max(MAXIMUM_NODES_ACROSS).optional().meta({
    title: "Nodes across",
    description: "From the flat side to the stepped wall. By default 13, refined by the resolution.",
  }),
  cornerSpacing: z.number().positive().optional().meta({
    title: "Corner spacing",
    unit: "m",
    description: "The first interval on each wall at the re-entrant corner: a tenth of the narrow height on 55 nodes.",
  }),
  cornerLine: z.enum(["fixed", "free"]).default("fixed").meta({
    title: "Corner line",
    description: "Holds the grid line through the re-entrant corner straight. Left free, as published, the grid folds.",
    advanced: true,
  }),
  cornerLineOffset: z.number().min(0).optional().meta({
    title: "Corner line offset",
    unit: "m",
    description: "How far the foot of the corner line lies into the wide part: half the narrow height at a sharp step.",
    advanced: true,
  }),
  lineAttractions: z
    .array(lineAttraction)
    .max(MAXIMUM_ATTRACTIONS)
    .optional()
    .meta({
      title: "Attraction lines",
      description:
        "Grid lines that draw their neighbours, numbered on the given node counts or else on 55 × 13. " +
        "By default the corner line and the stepped wall.",
    }),
  pointAttractions: z.array(pointAttraction).max(MAXIMUM_ATTRACTIONS).optional().meta({
    title: "Attraction points",
    description: "Nodes that draw their neighbours, numbered like the attraction lines.",
  }),
  relaxation: z.number().gt(0).lt(2).optional().meta({
    title: "Relaxation factor",
    symbol: "ω",
    description: "Of the sweeps that solve the grid equations. Chosen from the grid by default.",
    advanced: true,
  }),
  tolerance: z.number().positive().default(1e-10).meta({
    title: "Grid tolerance",
    description: "The sweeps stop when no node moves by more than this fraction of the narrow height.",
    advanced: true,
  }),
  maxIterations: z.int().min(1).max(100_000).default(5000).meta({ title: "Most grid sweeps", advanced: true }),
};

export type EllipticSettings = z.output<z.ZodObject<typeof ellipticFields>>;
export type LineAttraction = z.output<typeof lineAttraction>;
export type PointAttraction = z.output<typeof pointAttraction>;
