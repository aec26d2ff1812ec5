import type { ViscousModel } from "../model";
import { FLOW_INDEX, flowIndex, infiniteShearViscosity, timeConstant, zeroShearViscosity } from "../parameters";

export const cross = {
  name: "cross",
  title: "Cross",
  summary: "Thins gradually between two plateaus: melts, dispersions.",
  equations: [String.raw`\eta = \eta_\infty + \frac{\eta_0 - \eta_\infty}{1 + (k\dot\gamma)^{1-n}}`],
  reference: "M. M. Cross, J. Colloid Sci. 20 (1965) 417",
  parameters: {
    zeroShearViscosity,
    infiniteShearViscosity,
    timeConstant,
    index: flowIndex.max(1).meta({
      ...FLOW_INDEX,
      description: "That of the power law between the plateaus. Cross's own exponent is 1 − n.",
      slider: [0.1, 1],
    }),
  },
  // The power is taken of each factor, so that its slope is finite when the time constant is zero.
  viscosity:
    "infiniteShearViscosity + (zeroShearViscosity - infiniteShearViscosity)" +
    " / (1 + timeConstant^(1 - index) * rate^(1 - index))",
} as const satisfies ViscousModel;
