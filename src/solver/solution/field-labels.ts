import type { Label } from "../result";

const LABELS = {
  speed: { title: "Speed", symbol: "|u|", unit: "m/s" },
  u: { title: "Velocity along x", symbol: "u", unit: "m/s" },
  v: { title: "Velocity along y", symbol: "v", unit: "m/s" },
  p: { title: "Pressure", symbol: "p", unit: "Pa" },
  streamFunction: { title: "Stream function", symbol: "ψ", unit: "m²/s" },
  vorticity: { title: "Vorticity", symbol: "ω", unit: "1/s" },
  zeta: { title: "Laplacian of the vorticity", symbol: "ζ", unit: "1/(m²·s)" },
  shearRate: { title: "Shear rate", symbol: "γ̇", unit: "1/s" },
  viscosity: { title: "Viscosity", symbol: "η", unit: "Pa·s" },
  temperature: { title: "Temperature", symbol: "T", unit: "K" },
  dissipation: { title: "Dissipation", symbol: "Φ", unit: "W/m³" },
  residenceTime: { title: "Residence time", symbol: "t_r", unit: "s" },
  extraStressXX: { title: "Extra stress, xx", symbol: "T_{xx}", unit: "Pa" },
  extraStressXY: { title: "Extra stress, xy", symbol: "T_{xy}", unit: "Pa" },
  extraStressYY: { title: "Extra stress, yy", symbol: "T_{yy}", unit: "Pa" },
  extraStressHoop: { title: "Extra stress, hoop", symbol: "T_{θθ}", unit: "Pa" },
  principalStressDifference: { title: "Principal stress difference", symbol: "Δσ", unit: "Pa" },
  flowType: { title: "Flow type", symbol: "ξ" },
  yieldRatio: { title: "Stress over the yield stress", symbol: "τ/τ_y" },
  stressXX: { title: "Polymer stress, xx", symbol: "τ_{xx}", unit: "Pa" },
  stressXY: { title: "Polymer stress, xy", symbol: "τ_{xy}", unit: "Pa" },
  stressYY: { title: "Polymer stress, yy", symbol: "τ_{yy}", unit: "Pa" },
  stressHoop: { title: "Polymer stress, hoop", symbol: "τ_{θθ}", unit: "Pa" },
  normalStressDifference: { title: "Normal stress difference", symbol: "τ_{xx} − τ_{yy}", unit: "Pa" },
} satisfies Record<string, Label>;

export type FieldName = keyof typeof LABELS;

export const FIELD_NAMES = Object.keys(LABELS) as [FieldName, ...FieldName[]];

export const POLYMER_FIELDS: readonly FieldName[] = FIELD_NAMES.slice(FIELD_NAMES.indexOf("stressXX"));

export const fieldLabel = (name: FieldName, axisymmetric: boolean): Label =>
  name === "streamFunction" && axisymmetric ? { ...LABELS[name], unit: "m³/s" } : LABELS[name];
