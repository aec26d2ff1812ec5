import type { ViscousModel } from "../model";
import { consistency, FLOW_INDEX, flowIndex, regularisation, yieldStress } from "../parameters";

export const herschelBulkley = {
  name: "herschel-bulkley",
  title: "Herschel–Bulkley",
  summary: "Barely flows below a yield stress: gels, pastes, muds.",
  equations: [String.raw`\eta = K\,\dot\gamma^{\,n-1} + \tau_y\,\frac{1 - e^{-m\dot\gamma}}{\dot\gamma}`],
  reference:
    "W. H. Herschel and R. Bulkley, Kolloid-Z. 39 (1926) 291; regularised as by T. C. Papanastasiou, J. Rheol. 31 (1987) 385",
  parameters: {
    yieldStress,
    consistency,
    index: flowIndex.default(1).meta(FLOW_INDEX),
    regularisation,
  },
  viscosity: "consistency * rate^(index - 1) - yieldStress * expm1(-regularisation * rate) / rate",
} as const satisfies ViscousModel;
