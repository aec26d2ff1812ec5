import type { PolymerModel } from "../model";
import { epsilon } from "../parameters";

export const exponentialPtt = {
  name: "exponential-ptt",
  title: "Exponential PTT",
  summary: "Elastic and thinning, with a peak of extensional viscosity: melts.",
  equations: [
    String.raw`\exp\Bigl(\frac{\varepsilon\lambda}{\eta_p}\operatorname{tr}\boldsymbol\tau\Bigr)\boldsymbol\tau + \lambda\overset{\triangledown}{\boldsymbol\tau} = 2\eta_p\mathbf D`,
  ],
  reference: "N. Phan-Thien, J. Rheol. 22 (1978) 259",
  parameters: { epsilon },
  strain: "c - 1",
  relaxation: "(c - 1) * exp(epsilon * (trace - 3))",
} as const satisfies PolymerModel;
