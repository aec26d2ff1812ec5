import type { ViscousModel } from "../model";
import { relaxationTime, viscosity } from "../parameters";

/** Its viscous part is Newtonian. The term in λ is the business of the method that solves it. */
export const secondOrder = {
  name: "second-order",
  title: "Second order",
  summary: "The first effect of elasticity, in slow flow.",
  equations: [String.raw`\boldsymbol\tau = 2\eta\,\bigl(\mathbf D - \lambda\overset{\triangledown}{\mathbf D}\bigr)`],
  reference: "B. D. Coleman and W. Noll, Arch. Ration. Mech. Anal. 6 (1960) 355",
  parameters: { viscosity, relaxationTime },
  viscosity: "viscosity",
  constantViscosity: true,
} as const satisfies ViscousModel;
