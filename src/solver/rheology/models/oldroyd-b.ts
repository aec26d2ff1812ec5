import type { PolymerModel } from "../model";

export const oldroydB = {
  name: "oldroyd-b",
  title: "Oldroyd-B",
  summary: "Elastic at constant viscosity: Boger fluids. With no solvent it is the upper-convected Maxwell fluid.",
  equations: [String.raw`\boldsymbol\tau + \lambda\overset{\triangledown}{\boldsymbol\tau} = 2\eta_p\mathbf D`],
  reference: "J. G. Oldroyd, Proc. R. Soc. A 200 (1950) 523",
  parameters: {},
  strain: "c - 1",
  relaxation: "c - 1",
  constantViscosity: true,
} as const satisfies PolymerModel;
