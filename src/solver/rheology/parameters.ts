import { z } from "zod";

/** The parameters that several models share. */

export const density = z.number().nonnegative().meta({
  title: "Density",
  description: "Zero is creeping flow.",
  symbol: "ρ",
  unit: "kg/m³",
});

export const viscosity = z.number().positive().meta({
  title: "Viscosity",
  description: "Shear stress over shear rate.",
  symbol: "η",
  unit: "Pa·s",
});

export const consistency = z.number().positive().meta({
  title: "Consistency",
  description: "The power law's viscosity at a shear rate of 1.",
  symbol: "K",
  unit: "Pa·sⁿ",
});

export const FLOW_INDEX = {
  title: "Flow index",
  description: "Below 1 the fluid thins with shear, and above 1 it thickens.",
  symbol: "n",
  slider: [0.1, 2],
  examples: [0.5],
} as const;

export const flowIndex = z.number().positive().max(10);

export const zeroShearViscosity = z.number().positive().meta({
  title: "Zero-shear limit",
  description: "The plateau of the viscosity at low shear rates.",
  symbol: "η_0",
  unit: "Pa·s",
});

export const infiniteShearViscosity = z.number().nonnegative().default(0).meta({
  title: "High-shear limit",
  description: "The plateau of the viscosity at high shear rates.",
  symbol: "η_∞",
  unit: "Pa·s",
});

export const timeConstant = z.number().nonnegative().meta({
  title: "Time constant",
  description: "Thinning sets in at the reciprocal of this time.",
  symbol: "k",
  unit: "s",
});

export const yieldStress = z.number().nonnegative().meta({
  title: "Yield stress",
  description: "The shear stress at which the fluid starts to flow.",
  symbol: "τ_y",
  unit: "Pa",
});

export const regularisation = z.number().positive().meta({
  title: "Regularisation",
  description: "Below the shear rate 1/m the fluid creeps. Take 100 or more over the flow's typical shear rate.",
  symbol: "m",
  unit: "s",
});

export const solventViscosity = z.number().nonnegative().meta({
  title: "Solvent viscosity",
  description: "The Newtonian part of the viscosity.",
  symbol: "η_s",
  unit: "Pa·s",
});

export const polymerViscosity = z.number().nonnegative().meta({
  title: "Polymer viscosity",
  description: "What the polymer adds to the viscosity in slow flow.",
  symbol: "η_p",
  unit: "Pa·s",
});

export const relaxationTime = z.number().nonnegative().meta({
  title: "Relaxation time",
  description: "How long the fluid remembers a deformation. Zero is a Newtonian fluid.",
  symbol: "λ",
  unit: "s",
});

export const epsilon = z
  .number()
  .nonnegative()
  .max(10)
  .meta({
    title: "Extension parameter",
    description: "Larger values thin the fluid sooner and lower its extensional viscosity. Zero is Oldroyd-B.",
    symbol: "ε",
    slider: [0, 1],
    examples: [0.1],
  });

export const nonAffine = z
  .number()
  .nonnegative()
  .lt(1)
  .meta({
    title: "Non-affine slip",
    description: "How far the network lags behind the strain. It gives a second normal stress of −ξ/2 times the first.",
    symbol: "ξ",
    slider: [0, 0.5],
    default: 0,
  });

export const extensibility = z
  .number()
  .gt(3)
  .meta({
    title: "Extensibility",
    description: "The largest trace of the conformation tensor, which is 3 at rest.",
    symbol: "L^2",
    slider: [10, 1000],
    examples: [100],
  });
