import { z } from "zod";
import type { ViscousModel } from "../model";
import { consistency, FLOW_INDEX, flowIndex } from "../parameters";

export const herschelBulkley = {
  name: "herschel-bulkley",
  title: "Herschel–Bulkley",
  summary: "Barely flows below a yield stress: gels, pastes, muds.",
  equations: [String.raw`\eta = K\,\dot\gamma^{\,n-1} + \tau_y\,\frac{1 - e^{-m\dot\gamma}}{\dot\gamma}`],
  reference:
    "W. H. Herschel and R. Bulkley, Kolloid-Z. 39 (1926) 291; regularised as by T. C. Papanastasiou, J. Rheol. 31 (1987) 385",
  parameters: {
    yieldStress: z.number().nonnegative().meta({
      title: "Yield stress",
      description: "The shear stress at which the fluid starts to flow.",
      symbol: "τ_y",
      unit: "Pa",
    }),
    consistency,
    index: flowIndex.default(1).meta(FLOW_INDEX),
    regularisation: z.number().positive().meta({
      title: "Regularisation",
      description: "Below the shear rate 1/m the fluid creeps. Take 100 or more over the flow's typical shear rate.",
      symbol: "m",
      unit: "s",
    }),
  },
  viscosity: "consistency * rate^(index - 1) - yieldStress * expm1(-regularisation * rate) / rate",
} as const satisfies ViscousModel;
