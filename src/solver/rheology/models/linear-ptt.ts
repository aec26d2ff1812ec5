import type { PolymerModel } from "../model";
import { epsilon, nonAffine } from "../parameters";

export const linearPtt = {
  name: "linear-ptt",
  title: "Linear PTT",
  summary: "Elastic and thinning, with a plateau of extensional viscosity: solutions.",
  equations: [
    String.raw`\Bigl(1 + \frac{\varepsilon\lambda}{\eta_p}\operatorname{tr}\boldsymbol\tau\Bigr)\boldsymbol\tau + \lambda\overset{\square}{\boldsymbol\tau} = 2\eta_p\mathbf D`,
    String.raw`\overset{\square}{\boldsymbol\tau} = \overset{\triangledown}{\boldsymbol\tau} + \xi\,(\mathbf D\boldsymbol\tau + \boldsymbol\tau\mathbf D)`,
  ],
  reference: "N. Phan-Thien and R. I. Tanner, J. Non-Newtonian Fluid Mech. 2 (1977) 353",
  parameters: { epsilon, nonAffine },
  nonAffine: "nonAffine",
  strain: "(c - 1) / (1 - nonAffine)",
  relaxation: "(c - 1) * (1 + epsilon * (trace - 3) / (1 - nonAffine))",
} as const satisfies PolymerModel;
