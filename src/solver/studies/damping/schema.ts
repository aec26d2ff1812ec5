import { z } from "zod";
import { caseFields } from "../../study";

const LARGEST = 1e6;

export const schema = z.strictObject({
  ...caseFields("damping"),
  width: z
    .number()
    .min(1)
    .max(LARGEST)
    .default(2)
    .meta({
      title: "Width of the peak",
      description: "From its top to its first zero, in cells.",
      symbol: "w",
      slider: [1, 8],
    }),
  deborah: z
    .number()
    .min(0)
    .max(LARGEST)
    .default(1)
    .meta({
      title: "Deborah number",
      description: "In the stress equation of the centre line, De u σ_x + (1 − 2 De u_x) σ = 2 u_x.",
      symbol: "De",
      slider: [0, 7],
    }),
  courant: z
    .number()
    .min(0)
    .max(LARGEST)
    .default(0.5)
    .meta({
      title: "Courant number",
      description: "u Δt/Δx. Upwinding is stable while De times this stays below about 1.",
      symbol: "μ",
      slider: [0, 1],
    }),
  strainRate: z
    .number()
    .min(-LARGEST)
    .max(LARGEST)
    .default(0)
    .meta({
      title: "Strain rate",
      description: "The stretching along the centre line, ∂u/∂x.",
      symbol: "u_x",
      slider: [-1, 1],
    }),
  timeStep: z
    .number()
    .min(0)
    .max(LARGEST)
    .default(0.01)
    .meta({
      title: "Time step",
      description: "In pseudo-time. With 0 the stress does not relax, and only the scheme damps it.",
      symbol: "Δt",
      slider: [0, 0.2],
    }),
  filterOrders: z.array(z.int().min(1).max(64)).max(12).default([1, 4]).meta({
    title: "Filter orders",
    description: "A filter of order n takes the difference of order 2n.",
  }),
});

export type DampingCase = z.output<typeof schema>;
