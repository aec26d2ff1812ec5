import type { Fluid } from "./schema";

export interface LibraryFluid {
  name: string;
  description: string;
  /** Absent when the values are illustrative: typical of the kind, but of no measured sample. */
  source?: string;
  /** In SI units. */
  fluid: Fluid;
}

export const FLUID_LIBRARY: readonly LibraryFluid[] = [
  {
    name: "Water",
    description: "At 20 °C and atmospheric pressure.",
    source: "J. Kestin, M. Sokolov and W. A. Wakeham, J. Phys. Chem. Ref. Data 7 (1978) 941",
    fluid: { model: "newtonian", density: 998.2, viscosity: 1.002e-3 },
  },
  {
    name: "Glycerol",
    description: "Pure, at 20 °C.",
    source: "J. B. Segur and H. E. Oberstar, Ind. Eng. Chem. 43 (1951) 2117",
    fluid: { model: "newtonian", density: 1261, viscosity: 1.41 },
  },
  {
    name: "Blood",
    description: "Human, at 37 °C, with a typical density.",
    source: "Y. I. Cho and K. R. Kensey, Biorheology 28 (1991) 241",
    fluid: {
      model: "carreau-yasuda",
      density: 1060,
      zeroShearViscosity: 0.056,
      infiniteShearViscosity: 0.00345,
      timeConstant: 3.313,
      index: 0.3568,
      transition: 2,
    },
  },
  {
    name: "Yield-stress gel",
    description: "Like a Carbopol hair gel.",
    fluid: {
      model: "herschel-bulkley",
      density: 1000,
      yieldStress: 30,
      consistency: 10,
      index: 0.4,
      regularisation: 100,
    },
  },
  {
    name: "Boger fluid",
    description: "A trace of long chains in a thick solvent: elastic at constant viscosity.",
    fluid: {
      model: "fene-cr",
      density: 880,
      solventViscosity: 8,
      polymerViscosity: 5.5,
      relaxationTime: 0.8,
      extensibility: 150,
    },
  },
  {
    name: "Polymer solution",
    description: "Like a few parts per thousand of polyacrylamide in water.",
    fluid: {
      model: "giesekus",
      density: 1000,
      solventViscosity: 0.005,
      polymerViscosity: 0.25,
      relaxationTime: 0.2,
      mobility: 0.15,
    },
  },
  {
    name: "Polymer melt",
    description: "Like a low-density polyethylene at 190 °C, in four modes.",
    fluid: {
      model: "exponential-ptt",
      density: 760,
      solventViscosity: 30,
      epsilon: 0.1,
      modes: [
        { polymerViscosity: 250, relaxationTime: 0.005 },
        { polymerViscosity: 800, relaxationTime: 0.05 },
        { polymerViscosity: 1500, relaxationTime: 0.5 },
        { polymerViscosity: 1000, relaxationTime: 5 },
      ],
    },
  },
];
