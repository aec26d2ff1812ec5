import type { PolymerModel } from "../model";
import { epsilon } from "../parameters";

export const linearPtt = {
  name: "linear-ptt",
  title: "Linear PTT",
  summary: "Elastic and thinning, with a plateau of extensional viscosity: solutions.",
  equations: [
    String.raw`\Bigl(1 + \frac{\varepsilon\lambda}{\eta_p}\operatorname{tr}\boldsymbol\tau\Bigr)\boldsymbol\tau + \lambda\overset{\triangledown}{\boldsymbol\tau} = 2\eta_p\mathbf D`,
  ],
  reference: "N. Phan-Thien and R. I. Tanner, J. Non-Newtonian Fluid Mech. 2 (1977) 353",
  parameters: { epsilon },
  strain: "c - 1",
  relaxation: "(c - 1) * (1 + epsilon * (trace - 3))",
} as const satisfies PolymerModel;
