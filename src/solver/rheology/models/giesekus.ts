import { z } from "zod";
import type { PolymerModel } from "../model";

export const giesekus = {
  name: "giesekus",
  title: "Giesekus",
  summary: "Elastic and thinning, with a second normal stress: concentrated solutions, melts.",
  equations: [
    String.raw`\boldsymbol\tau + \lambda\overset{\triangledown}{\boldsymbol\tau} + \frac{\alpha\lambda}{\eta_p}\,\boldsymbol\tau^2 = 2\eta_p\mathbf D`,
  ],
  reference: "H. Giesekus, J. Non-Newtonian Fluid Mech. 11 (1982) 69",
  parameters: {
    mobility: z
      .number()
      .min(0)
      .max(0.5)
      .meta({
        title: "Mobility",
        description: "Zero is Oldroyd-B. Above 0.5 the shear stress would fall as the shear rate rises.",
        symbol: "α",
        examples: [0.1],
      }),
  },
  strain: "c - 1",
  relaxation: "(c - 1) * (1 + mobility * (c - 1))",
} as const satisfies PolymerModel;
