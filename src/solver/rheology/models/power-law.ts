import type { ViscousModel } from "../model";
import { consistency, FLOW_INDEX, flowIndex } from "../parameters";

export const powerLaw = {
  name: "power-law",
  title: "Power law",
  summary: "Thins or thickens at every shear rate.",
  equations: [String.raw`\eta = K\,\dot\gamma^{\,n-1}`],
  reference: "W. Ostwald, Kolloid-Z. 36 (1925) 99",
  parameters: { consistency, index: flowIndex.meta(FLOW_INDEX) },
  viscosity: "consistency * rate^(index - 1)",
} as const satisfies ViscousModel;
