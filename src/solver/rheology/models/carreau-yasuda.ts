import { z } from "zod";
import type { ViscousModel } from "../model";
import { FLOW_INDEX, flowIndex } from "../parameters";

export const carreauYasuda = {
  name: "carreau-yasuda",
  title: "Carreau–Yasuda",
  summary: "Thins between two plateaus: blood, solutions, melts.",
  equations: [String.raw`\eta = \eta_\infty + (\eta_0 - \eta_\infty)\left[1 + (k\dot\gamma)^a\right]^{(n-1)/a}`],
  reference: "K. Yasuda, R. C. Armstrong and R. E. Cohen, Rheol. Acta 20 (1981) 163",
  parameters: {
    zeroShearViscosity: z.number().positive().meta({
      title: "Zero-shear limit",
      description: "The plateau of the viscosity at low shear rates.",
      symbol: "η_0",
      unit: "Pa·s",
    }),
    infiniteShearViscosity: z.number().nonnegative().default(0).meta({
      title: "High-shear limit",
      description: "The plateau of the viscosity at high shear rates.",
      symbol: "η_∞",
      unit: "Pa·s",
    }),
    timeConstant: z.number().nonnegative().meta({
      title: "Time constant",
      description: "Thinning sets in at the reciprocal of this time.",
      symbol: "k",
      unit: "s",
    }),
    index: flowIndex.meta(FLOW_INDEX),
    transition: z
      .number()
      .positive()
      .max(20)
      .default(2)
      .meta({
        title: "Transition",
        description: "Larger values make the onset of thinning sharper. 2 is Carreau's model.",
        symbol: "a",
        slider: [0.2, 4],
      }),
  },
  viscosity:
    "infiniteShearViscosity + (zeroShearViscosity - infiniteShearViscosity)" +
    " * (1 + (timeConstant * rate)^transition)^((index - 1) / transition)",
} as const satisfies ViscousModel;
