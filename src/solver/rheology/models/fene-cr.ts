import type { PolymerModel } from "../model";
import { extensibility } from "../parameters";

const springForce = "(c - 1) / (1 - trace / extensibility)";

export const feneCr = {
  name: "fene-cr",
  title: "FENE-CR",
  summary: "Chains of finite length, at constant viscosity: Boger fluids.",
  equations: [
    String.raw`\boldsymbol\tau = \frac{\eta_p}{\lambda}\,f\,(\mathbf c - \mathbf I) = -\eta_p\overset{\triangledown}{\mathbf c}`,
    String.raw`f = \frac{L^2}{L^2 - \operatorname{tr}\mathbf c}`,
  ],
  reference: "M. D. Chilcott and J. M. Rallison, J. Non-Newtonian Fluid Mech. 29 (1988) 381",
  parameters: { extensibility },
  strain: springForce,
  relaxation: springForce,
  positive: "extensibility - trace",
  constantViscosity: true,
} as const satisfies PolymerModel;
