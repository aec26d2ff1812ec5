// Each kind of quantity, with the size of its units in the SI one.

type Sizes = Readonly<Record<string, number>>;

export interface Kind {
  title: string;
  /** The unit in which cases and results hold it. */
  si: string;
  /** Those that Vena chooses among by a value's size, smallest first. */
  usual: Sizes;
  /** Further ones that the user may choose. */
  others?: Sizes;
  /** Spellings and rare units that are read but not offered. */
  typed?: Sizes;
  /** Where a unit's zero lies, in the SI unit. */
  zeros?: Sizes;
}

const [MINUTE, HOUR] = [60, 3600];
const [INCH, FOOT] = [0.0254, 0.3048];
const [LITRE, US_GALLON] = [1e-3, 231 * INCH ** 3];
const [POUND, GRAVITY] = [0.45359237, 9.80665];
const POUND_FORCE = POUND * GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;
const RANKINE = 5 / 9;
/** The International Table's British thermal unit, in joules. */
const BTU = 1055.05585262;

// prettier-ignore
const TABLE = {
  length: {
    title: "Length", si: "m",
    usual: { µm: 1e-6, mm: 1e-3, m: 1 },
    others: { nm: 1e-9, cm: 1e-2, mil: INCH / 1e3, in: INCH, ft: FOOT },
    typed: { km: 1e3, '"': INCH, inch: INCH, inches: INCH, thou: INCH / 1e3, micron: 1e-6, microns: 1e-6 },
  },
  area: {
    title: "Area", si: "m²",
    usual: { "µm²": 1e-12, "mm²": 1e-6, "m²": 1 },
    others: { "cm²": 1e-4, "in²": INCH ** 2, "ft²": FOOT ** 2 },
  },
  volume: {
    title: "Volume", si: "m³",
    usual: { nL: 1e-12, µL: 1e-9, mL: 1e-6, L: LITRE, "m³": 1 },
    others: { "mm³": 1e-9, "cm³": 1e-6, "in³": INCH ** 3 },
  },
  angle: { title: "Angle", si: "°", usual: { "°": 1 }, others: { rad: 180 / Math.PI }, typed: { degrees: 1 } },
  time: { title: "Time", si: "s", usual: { µs: 1e-6, ms: 1e-3, s: 1 }, others: { min: MINUTE, h: HOUR } },
  rate: { title: "Rate", si: "1/s", usual: { "1/s": 1 }, typed: { "s-1": 1, "s⁻¹": 1 } },
  frequency: {
    title: "Frequency", si: "Hz",
    usual: { Hz: 1 },
    others: { mHz: 1e-3, kHz: 1e3, rpm: 1 / MINUTE },
    typed: { MHz: 1e6, "1/s": 1, "rad/s": 0.5 / Math.PI },
  },
  velocity: {
    title: "Velocity", si: "m/s",
    usual: { "µm/s": 1e-6, "mm/s": 1e-3, "m/s": 1 },
    others: {
      "cm/s": 1e-2, "mm/min": 1e-3 / MINUTE, "m/min": 1 / MINUTE,
      "in/s": INCH, "in/min": INCH / MINUTE, "ft/s": FOOT, "ft/min": FOOT / MINUTE,
    },
    typed: { "cm/min": 1e-2 / MINUTE, "m/h": 1 / HOUR, "km/h": 1e3 / HOUR },
  },
  acceleration: {
    title: "Acceleration", si: "m/s²",
    usual: { "m/s²": 1 },
    others: { "mm/s²": 1e-3, "cm/s²": 1e-2, "ft/s²": FOOT, g: GRAVITY },
  },
  flowRate: {
    title: "Flow rate", si: "m³/s",
    usual: { "µL/min": 1e-9 / MINUTE, "mL/min": 1e-6 / MINUTE, "L/min": LITRE / MINUTE, "m³/s": 1 },
    others: {
      "nL/min": 1e-12 / MINUTE, "µL/h": 1e-9 / HOUR, "µL/s": 1e-9, "mL/h": 1e-6 / HOUR, "mL/s": 1e-6,
      "mm³/s": 1e-9, "cm³/min": 1e-6 / MINUTE, "cm³/s": 1e-6, "L/h": LITRE / HOUR, "L/s": LITRE, "m³/h": 1 / HOUR,
      "in³/s": INCH ** 3, "in³/min": INCH ** 3 / MINUTE, "US gal/min": US_GALLON / MINUTE,
    },
    typed: { "mm³/min": 1e-9 / MINUTE, "cm³/h": 1e-6 / HOUR, "m³/min": 1 / MINUTE, gpm: US_GALLON / MINUTE },
  },
  massFlowRate: {
    title: "Mass flow rate", si: "kg/s",
    usual: { "g/h": 1e-3 / HOUR, "kg/h": 1 / HOUR, "kg/s": 1 },
    others: { "g/min": 1e-3 / MINUTE, "g/s": 1e-3, "kg/min": 1 / MINUTE, "t/h": 1e3 / HOUR, "lb/h": POUND / HOUR },
    typed: { "mg/min": 1e-6 / MINUTE, "mg/s": 1e-6, "lb/min": POUND / MINUTE, "lb/s": POUND },
  },
  areaPerTime: {
    title: "Area per time", si: "m²/s",
    usual: { "mm²/s": 1e-6, "m²/s": 1 },
    others: { "µm²/s": 1e-12, "cm²/s": 1e-4, "in²/s": INCH ** 2 },
    typed: { cSt: 1e-6, St: 1e-4 },
  },
  stress: {
    title: "Stress and pressure", si: "Pa",
    usual: { mPa: 1e-3, Pa: 1, kPa: 1e3, MPa: 1e6 },
    others: { mbar: 100, bar: 1e5, psi: PSI, mmHg: 133.322387415 },
    typed: { hPa: 100, GPa: 1e9, atm: 101_325, ksi: 1e3 * PSI, "N/m²": 1, "N/mm²": 1e6, "dyn/cm²": 0.1 },
  },
  viscosity: {
    title: "Viscosity", si: "Pa·s",
    usual: { "mPa·s": 1e-3, "Pa·s": 1, "kPa·s": 1e3 },
    others: { cP: 1e-3, P: 0.1 },
    typed: { cps: 1e-3, poise: 0.1 },
  },
  density: {
    title: "Density", si: "kg/m³",
    usual: { "kg/m³": 1 },
    others: { "g/cm³": 1e3, "lb/ft³": POUND / FOOT ** 3, "lb/in³": POUND / INCH ** 3 },
    typed: { "g/mL": 1e3, "kg/L": 1e3, "g/L": 1 },
  },
  force: {
    title: "Force", si: "N",
    usual: { nN: 1e-9, µN: 1e-6, mN: 1e-3, N: 1, kN: 1e3 },
    others: { lbf: POUND_FORCE },
    typed: { MN: 1e6, cN: 1e-2, dyn: 1e-5 },
  },
  forcePerLength: {
    title: "Force per length", si: "N/m",
    usual: { "µN/m": 1e-6, "mN/m": 1e-3, "N/m": 1, "kN/m": 1e3 },
    others: { "dyn/cm": 1e-3, "N/mm": 1e3, "lbf/in": POUND_FORCE / INCH },
    typed: { "MN/m": 1e6, "mJ/m²": 1e-3 },
  },
  torque: {
    title: "Torque", si: "N·m",
    usual: { "nN·m": 1e-9, "µN·m": 1e-6, "mN·m": 1e-3, "N·m": 1, "kN·m": 1e3 },
    others: { "lbf·in": POUND_FORCE * INCH, "lbf·ft": POUND_FORCE * FOOT },
    typed: { "N·mm": 1e-3, "N·cm": 1e-2, "MN·m": 1e6 },
  },
  temperature: {
    title: "Temperature", si: "K",
    usual: { K: 1 },
    others: { "°C": 1, "°F": RANKINE },
    zeros: { "°C": 273.15, "°F": 459.67 * RANKINE },
  },
  temperatureDifference: {
    title: "Temperature difference", si: "ΔK",
    usual: { K: 1 },
    others: { "°C": 1, "°F": RANKINE },
    typed: { ΔK: 1 },
  },
  power: {
    title: "Power", si: "W",
    usual: { µW: 1e-6, mW: 1e-3, W: 1, kW: 1e3 },
    others: { hp: 550 * POUND_FORCE * FOOT, "Btu/h": BTU / HOUR },
    typed: { MW: 1e6 },
  },
  heatFlux: {
    title: "Heat flux", si: "W/m²",
    usual: { "W/m²": 1, "kW/m²": 1e3 },
    others: { "W/cm²": 1e4, "W/in²": INCH ** -2, "Btu/(h·ft²)": BTU / HOUR / FOOT ** 2 },
  },
  conductivity: {
    title: "Thermal conductivity", si: "W/(m·K)",
    usual: { "W/(m·K)": 1 },
    others: { "mW/(m·K)": 1e-3, "Btu/(h·ft·°F)": BTU / HOUR / FOOT / RANKINE },
    typed: { "W/(m·°C)": 1 },
  },
  heatTransfer: {
    title: "Heat transfer coefficient", si: "W/(m²·K)",
    usual: { "W/(m²·K)": 1 },
    others: { "kW/(m²·K)": 1e3, "Btu/(h·ft²·°F)": BTU / HOUR / FOOT ** 2 / RANKINE },
    typed: { "W/(m²·°C)": 1 },
  },
  heatCapacity: {
    title: "Heat capacity", si: "J/(kg·K)",
    usual: { "J/(kg·K)": 1 },
    others: { "kJ/(kg·K)": 1e3, "Btu/(lb·°F)": BTU / POUND / RANKINE },
    typed: { "J/(g·K)": 1e3, "J/(kg·°C)": 1, "kJ/(kg·°C)": 1e3, "J/(g·°C)": 1e3 },
  },
  molarEnergy: {
    title: "Molar energy", si: "J/mol",
    usual: { "J/mol": 1, "kJ/mol": 1e3 },
    others: { "kcal/mol": 4184 },
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof TABLE;
export const KINDS: Readonly<Record<KindName, Kind>> = TABLE;
export const KIND_NAMES = Object.keys(KINDS) as KindName[];

const BY_SI_UNIT = new Map(KIND_NAMES.map((name) => [KINDS[name].si, name]));

export const kindNameOf = (unit?: string): KindName | undefined => BY_SI_UNIT.get(unit ?? "");

/** An SI unit that the table lacks is a kind with that one unit. */
export function kindOf(unit: string): Kind {
  const name = kindNameOf(unit);
  return name ? KINDS[name] : { title: unit, si: unit, usual: { [unit]: 1 } };
}

/** The units that may be chosen for display. */
export const offeredUnits = ({ usual, others }: Kind): string[] => Object.keys({ ...usual, ...others });
