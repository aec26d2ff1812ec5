import { z } from "zod";
import type { PolymerModel } from "../model";

/** 1 / q, where q is the stretch of a chain in its tube. */
const slack = "sqrt(3 / trace)";

export const roliePoly = {
  name: "rolie-poly",
  title: "Rolie-Poly",
  summary: "Chains that orient in their tubes, and stretch only in fast flow: entangled linear polymers.",
  equations: [
    String.raw`\overset{\triangledown}{\mathbf c} = -\frac{\mathbf c - \mathbf I}{\lambda} - \frac{2\,(1 - 1/q)}{\lambda_R}\Bigl(\mathbf c + \frac{\beta}{q}\,(\mathbf c - \mathbf I)\Bigr)`,
    String.raw`q = \sqrt{\operatorname{tr}\mathbf c / 3},\quad \boldsymbol\tau = \frac{\eta_p}{\lambda}\,(\mathbf c - \mathbf I)`,
  ],
  reference: "A. E. Likhtman and R. S. Graham, J. Non-Newtonian Fluid Mech. 114 (2003) 1",
  parameters: {
    rouseTime: z
      .number()
      .positive()
      .meta({
        title: "Rouse time",
        description: "How long a stretched chain takes to retract. It is well below the relaxation time.",
        symbol: "λ_R",
        unit: "s",
        examples: [0.05],
      }),
    constraintRelease: z
      .number()
      .nonnegative()
      .max(10)
      .meta({
        title: "Constraint release",
        description:
          "How much retraction frees the neighbouring chains. With too little, shear flow splits into bands.",
        symbol: "β",
        slider: [0, 1],
        default: 1,
      }),
  },
  strain: "c - 1",
  relaxation: `c - 1 + 2 / rouseTime * (1 - ${slack}) * (c + constraintRelease * ${slack} * (c - 1))`,
  outOfPlane: true,
} as const satisfies PolymerModel;
