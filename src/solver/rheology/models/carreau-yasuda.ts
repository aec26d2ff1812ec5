import { z } from "zod";
import type { ViscousModel } from "../model";
import { FLOW_INDEX, flowIndex, infiniteShearViscosity, timeConstant, zeroShearViscosity } from "../parameters";

export const carreauYasuda = {
  name: "carreau-yasuda",
  title: "Carreau–Yasuda",
  summary: "Thins between two plateaus: blood, solutions, melts.",
  equations: [String.raw`\eta = \eta_\infty + (\eta_0 - \eta_\infty)\left[1 + (k\dot\gamma)^a\right]^{(n-1)/a}`],
  reference: "K. Yasuda, R. C. Armstrong and R. E. Cohen, Rheol. Acta 20 (1981) 163",
  parameters: {
    zeroShearViscosity,
    infiniteShearViscosity,
    timeConstant,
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
