import type { ViscousModel } from "../model";
import { viscosity } from "../parameters";

export const newtonian = {
  name: "newtonian",
  title: "Newtonian",
  summary: "Constant viscosity: water, oils, syrups.",
  equations: [String.raw`\boldsymbol\tau = 2\eta\,\mathbf D`],
  reference: "G. G. Stokes, Trans. Camb. Phil. Soc. 8 (1845) 287",
  parameters: { viscosity },
  viscosity: "viscosity",
  constantViscosity: true,
} as const satisfies ViscousModel;
