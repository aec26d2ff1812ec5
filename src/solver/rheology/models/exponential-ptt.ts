import type { PolymerModel } from "../model";
import { epsilon, nonAffine } from "../parameters";

export const exponentialPtt = {
  name: "exponential-ptt",
  title: "Exponential PTT",
  summary: "Elastic and thinning, with a peak of extensional viscosity: melts.",
  equations: [
    String.raw`\exp\Bigl(\frac{\varepsilon\lambda}{\eta_p}\operatorname{tr}\boldsymbol\tau\Bigr)\boldsymbol\tau + \lambda\overset{\square}{\boldsymbol\tau} = 2\eta_p\mathbf D`,
    String.raw`\overset{\square}{\boldsymbol\tau} = \overset{\triangledown}{\boldsymbol\tau} + \xi\,(\mathbf D\boldsymbol\tau + \boldsymbol\tau\mathbf D)`,
  ],
  reference: "N. Phan-Thien, J. Rheol. 22 (1978) 259",
  parameters: { epsilon, nonAffine },
  nonAffine: "nonAffine",
  strain: "(c - 1) / (1 - nonAffine)",
  relaxation: "(c - 1) * exp(epsilon * (trace - 3) / (1 - nonAffine))",
} as const satisfies PolymerModel;
