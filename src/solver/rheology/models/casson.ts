import type { ViscousModel } from "../model";
import { regularisation, viscosity, yieldStress } from "../parameters";

export const casson = {
  name: "casson",
  title: "Casson",
  summary: "A yield stress that fades slowly into a constant viscosity: chocolate, inks, blood.",
  equations: [
    String.raw`\sqrt\eta = \sqrt{\eta_c} + \sqrt{\frac{\tau_y}{\dot\gamma}}\,\Bigl(1 - e^{-\sqrt{m\dot\gamma}}\Bigr)`,
  ],
  reference: "N. Casson, in Rheology of Disperse Systems, Pergamon (1959) 84",
  parameters: {
    yieldStress,
    viscosity: viscosity.meta({
      ...viscosity.meta(),
      title: "Casson viscosity",
      description: "The viscosity at high shear rates.",
      symbol: "η_c",
    }),
    regularisation,
  },
  viscosity: "(sqrt(viscosity) - sqrt(yieldStress) * expm1(-sqrt(regularisation * rate)) / sqrt(rate))^2",
} as const satisfies ViscousModel;
