import type { Fluid } from "./schema";
import type { Shift } from "./shift";

export interface LibraryFluid {
  name: string;
  description: string;
  /** Absent when the values are illustrative: typical of the kind, but of no measured sample. */
  source?: string;
  /** In SI units. */
  fluid: Fluid;
  /** The fields of a case's `thermal`, with the temperature in kelvin. */
  thermal?: { conductivity: number; heatCapacity: number; referenceTemperature: number; shift: Shift };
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
    thermal: {
      conductivity: 0.24,
      heatCapacity: 2500,
      referenceTemperature: 463.15,
      shift: { model: "arrhenius", activationEnergy: 55_000 },
    },
  },
  {
    name: "HDPE melt",
    description: "Like a high-density polyethylene for blow moulding at 190 °C, in four modes.",
    fluid: {
      model: "giesekus",
      density: 765,
      solventViscosity: 60,
      mobility: 0.3,
      modes: [
        { polymerViscosity: 700, relaxationTime: 0.008 },
        { polymerViscosity: 2800, relaxationTime: 0.08 },
        { polymerViscosity: 7000, relaxationTime: 0.8 },
        { polymerViscosity: 12_000, relaxationTime: 8 },
      ],
    },
    thermal: {
      conductivity: 0.26,
      heatCapacity: 2600,
      referenceTemperature: 463.15,
      shift: { model: "arrhenius", activationEnergy: 27_000 },
    },
  },
  {
    name: "Polypropylene melt",
    description: "Like a grade for extrusion at 230 °C, without its elasticity.",
    fluid: {
      model: "cross",
      density: 740,
      zeroShearViscosity: 3500,
      infiniteShearViscosity: 0,
      timeConstant: 0.14,
      index: 0.3,
    },
    thermal: {
      conductivity: 0.16,
      heatCapacity: 2800,
      referenceTemperature: 503.15,
      shift: { model: "arrhenius", activationEnergy: 40_000 },
    },
  },
  {
    name: "Polystyrene melt",
    description: "Like a general-purpose grade at 200 °C, without its elasticity.",
    fluid: {
      model: "cross",
      density: 970,
      zeroShearViscosity: 7000,
      infiniteShearViscosity: 0,
      timeConstant: 0.3,
      index: 0.25,
    },
    thermal: {
      conductivity: 0.16,
      heatCapacity: 2050,
      referenceTemperature: 473.15,
      shift: { model: "wlf", c1: 4.5, c2: 150 },
    },
  },
];
