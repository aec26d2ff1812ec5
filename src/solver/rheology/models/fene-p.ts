import type { PolymerModel } from "../model";
import { extensibility } from "../parameters";

const springForce = "c / (1 - trace / extensibility) - 1 / (1 - 3 / extensibility)";

export const feneP = {
  name: "fene-p",
  title: "FENE-P",
  summary: "Chains of finite length, thinning in shear: dilute solutions.",
  equations: [
    String.raw`\boldsymbol\tau = \frac{\eta_p}{\lambda}\,(f\,\mathbf c - a\,\mathbf I) = -\eta_p\overset{\triangledown}{\mathbf c}`,
    String.raw`f = \frac{L^2}{L^2 - \operatorname{tr}\mathbf c},\quad a = \frac{L^2}{L^2 - 3}`,
  ],
  reference: "R. B. Bird, P. J. Dotson and N. L. Johnson, J. Non-Newtonian Fluid Mech. 7 (1980) 213",
  parameters: { extensibility },
  strain: springForce,
  relaxation: springForce,
  positive: "extensibility - trace",
  outOfPlane: true,
} as const satisfies PolymerModel;
