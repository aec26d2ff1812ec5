import type { Heading } from "../table/headings";
import {
  FREQUENCY,
  LOSS,
  NOT_SHEAR_MODULUS,
  NOT_STEADY_SHEAR,
  plainName,
  RATE,
  STORAGE,
  STRESS,
  VISCOSITY,
} from "./vocabulary";

export type Role = "rate" | "viscosity" | "stress" | "frequency" | "storage" | "loss";

interface RoleDefinition {
  title: string;
  names: RegExp;
  /** What rules a heading out, though it has one of the names. */
  unless?: RegExp;
  /** The size of each unit in the first, which is the SI one. */
  units: Readonly<Record<string, number>>;
}

const STRESS_UNITS = { Pa: 1, mPa: 1e-3, kPa: 1e3, MPa: 1e6, GPa: 1e9, "dyn/cm²": 0.1, bar: 1e5, psi: 6894.757 };

export const ROLES: Readonly<Record<Role, RoleDefinition>> = {
  rate: { title: "Shear rate", names: RATE, unless: NOT_STEADY_SHEAR, units: { "1/s": 1, "1/min": 1 / 60 } },
  viscosity: {
    title: "Viscosity",
    names: VISCOSITY,
    unless: NOT_STEADY_SHEAR,
    units: { "Pa·s": 1, "mPa·s": 1e-3, "kPa·s": 1e3, "MPa·s": 1e6, cP: 1e-3, P: 0.1, "dPa·s": 0.1 },
  },
  stress: { title: "Shear stress", names: STRESS, unless: NOT_STEADY_SHEAR, units: STRESS_UNITS },
  frequency: {
    title: "Frequency",
    names: FREQUENCY,
    units: { "rad/s": 1, Hz: 2 * Math.PI, mHz: 2e-3 * Math.PI, kHz: 2e3 * Math.PI },
  },
  storage: { title: "Storage modulus G′", names: STORAGE, unless: NOT_SHEAR_MODULUS, units: STRESS_UNITS },
  loss: { title: "Loss modulus G″", names: LOSS, unless: NOT_SHEAR_MODULUS, units: STRESS_UNITS },
};

export const inWords = (role: Role): string => ROLES[role].title.replace(/^./, (letter) => letter.toLowerCase());

const CYRILLIC: Record<string, string> = { Па: "Pa", Гц: "Hz", рад: "rad", с: "s", м: "m", к: "k", М: "M" };

/** One spelling for "Pa s", "Pa.s" and "Pa-s", and for "s⁻¹" and "1/sec". */
const plainUnit = (unit: string): string =>
  unit
    .replace(/Па|Гц|рад|[смкМ]/g, (letters) => CYRILLIC[letters])
    .replace(/(Pa)[^ -~]+(s)$/i, "$1$2") // a dot in any code page
    .normalize("NFKC")
    .replace(/se[ckg]/i, "s")
    .replace(/[\s·.*]*s\^?\(?[-−]1\)?$/i, "/s")
    .replace(/^\/s$/i, "1/s")
    .replace(/^rad_s$/i, "rad/s")
    .replace(/[\s·⋅∙•.*^_-]/g, "");

const SYNONYMS = new Map(
  Object.entries({
    "n/m2": "Pa",
    "ns/m2": "Pa·s",
    poise: "P",
    cps: "cP",
    "dyne/cm2": "dyn/cm²",
    "dynes/cm2": "dyn/cm²",
  }),
);

export const isPerSecond = (unit: string): boolean => plainUnit(unit).toLowerCase() === "1/s";

/** The role's own name for a unit as written. Undefined if it has no such unit, or if "mpa" could be either. */
export function findUnit(role: Role, written: string): string | undefined {
  const known = Object.keys(ROLES[role].units);
  const wanted = plainUnit(SYNONYMS.get(plainUnit(written).toLowerCase()) ?? written);
  if (role === "frequency" && isPerSecond(written)) return "rad/s";
  const exact = known.find((unit) => plainUnit(unit) === wanted);
  const loose = known.filter((unit) => plainUnit(unit).toLowerCase() === wanted.toLowerCase());
  // No rheometer reports a viscosity in MPa·s without minding its capitals.
  return exact ?? (loose.length === 1 || role === "viscosity" ? loose[0] : undefined);
}

export function isNamed(role: Role, { name }: Heading): boolean {
  const [{ names, unless }, plain] = [ROLES[role], plainName(name)];
  return (names.test(plain) || names.test(plain.replace(/[[(].*/, ""))) && !unless?.test(plain);
}
