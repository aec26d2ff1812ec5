import { InputError } from "./errors";

/** Whether a case's numbers are SI, or in consistent units that Vena does not know. */
export type UnitSystem = "none" | "si";

export interface DisplayUnit {
  /** Empty when there is none to show. */
  name: string;
  /** Its size in the SI unit. */
  factor: number;
}

interface Family {
  kind: string;
  /** Those that Vena chooses among, smallest first. */
  shown: Record<string, number>;
  /** Further ones that may be typed. */
  typed?: Record<string, number>;
}

const MILLILITRE_PER_MINUTE = 1e-6 / 60;

const FAMILIES: Record<string, Family> = {
  m: { kind: "length", shown: { µm: 1e-6, mm: 1e-3, m: 1 }, typed: { nm: 1e-9, cm: 1e-2, km: 1e3, in: 0.0254 } },
  "m²": { kind: "area", shown: { "µm²": 1e-12, "mm²": 1e-6, "m²": 1 }, typed: { "cm²": 1e-4 } },
  s: { kind: "time", shown: { µs: 1e-6, ms: 1e-3, s: 1 }, typed: { min: 60, h: 3600 } },
  "1/s": { kind: "rate", shown: { "1/s": 1 } },
  "m/s": {
    kind: "velocity",
    shown: { "µm/s": 1e-6, "mm/s": 1e-3, "m/s": 1 },
    typed: { "cm/s": 1e-2, "mm/min": 1e-3 / 60, "m/min": 1 / 60 },
  },
  Pa: {
    kind: "stress",
    shown: { mPa: 1e-3, Pa: 1, kPa: 1e3, MPa: 1e6 },
    typed: { mbar: 100, bar: 1e5, psi: 6894.757 },
  },
  "Pa·s": { kind: "viscosity", shown: { "mPa·s": 1e-3, "Pa·s": 1, "kPa·s": 1e3 }, typed: { cP: 1e-3, P: 0.1 } },
  "kg/m³": { kind: "density", shown: { "kg/m³": 1 }, typed: { "g/cm³": 1e3, "g/mL": 1e3, "kg/L": 1e3 } },
  "m²/s": { kind: "area per time", shown: { "mm²/s": 1e-6, "m²/s": 1 }, typed: { "cm²/s": 1e-4 } },
  "m³/s": {
    kind: "volume per time",
    shown: { "µL/min": MILLILITRE_PER_MINUTE / 1e3, "mL/min": MILLILITRE_PER_MINUTE, "L/min": 1e-3 / 60, "m³/s": 1 },
    typed: { "µL/s": 1e-9, "mL/s": 1e-6, "L/s": 1e-3, "mL/h": 1e-6 / 3600, "m³/h": 1 / 3600, "mm³/s": 1e-9 },
  },
  N: { kind: "force", shown: { nN: 1e-9, µN: 1e-6, mN: 1e-3, N: 1, kN: 1e3 } },
  "N/m": { kind: "force per depth", shown: { "µN/m": 1e-6, "mN/m": 1e-3, "N/m": 1, "kN/m": 1e3 } },
};

const familyOf = (unit: string): Family =>
  Object.hasOwn(FAMILIES, unit) ? FAMILIES[unit] : { kind: unit, shown: { [unit]: 1 } };

/** What an SI unit measures, in words: all that can be said of a number in a case without units. */
export const unitKind = (unit?: string): string => (unit ? familyOf(unit).kind : "pure number");

/** The unit in which values of about this magnitude read best. */
export function displayUnit(unit: string | undefined, system: UnitSystem, magnitude: number): DisplayUnit {
  if (!unit || system === "none") return { name: "", factor: 1 };
  if (!magnitude || !Number.isFinite(magnitude)) return { name: unit, factor: 1 };
  const choices = Object.entries(familyOf(unit).shown);
  const [name, factor] = choices.findLast(([, size]) => size <= 1.000001 * Math.abs(magnitude)) ?? choices[0];
  return { name, factor };
}

/** A number to so many significant digits, without trailing zeros. Whole numbers below a billion stay whole. */
export function formatNumber(value: number, digits = 5): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || (Number.isInteger(value) && size < 1e9)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-4 || size >= 1e7 ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

export function formatValue(value: number, unit: string | undefined, system: UnitSystem, digits = 5): string {
  const { name, factor } = displayUnit(unit, system, value);
  return `${formatNumber(value / factor, digits)} ${name}`.trimEnd();
}

/** Spelling that a keyboard allows: `um`, `mPa s`, `kg/m^3`. */
const respell = (unit: string): string =>
  unit
    .replace(/[\s·.*^]/g, "")
    .replace(/^[uμ]/, "µ")
    .replace("²", "2")
    .replace("³", "3");

/** Reads "0.4 mm" or "0,4" as a number in `unit`. A bare number is multiplied by `bareFactor`. */
export function parseValue(
  text: string,
  unit: string | undefined,
  bareFactor = 1,
): { value: number; hadUnit: boolean } {
  const match = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(1\/s|[^\d.,].*)?$/i.exec(
    text.trim().replaceAll("−", "-"),
  );
  const number = Number(match?.[1].replace(",", "."));
  if (!match || !Number.isFinite(number)) throw new InputError(`"${text}" is not a number.`);
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(match[1]))
    throw new InputError(`"${match[1]}" could be a decimal or thousands. Write it with a point, or without the comma.`);
  const scaled = (factor: number): number => (factor === 1 ? number : Number((number * factor).toPrecision(15)));
  if (!match[2]) return { value: scaled(bareFactor), hadUnit: false };
  if (!unit) throw new InputError(`This is a pure number, so "${match[2]}" does not apply.`);

  const { kind, shown, typed } = familyOf(unit);
  const known = Object.entries({ ...shown, ...typed });
  const wanted = respell(match[2]);
  const exact = known.filter(([name]) => respell(name) === wanted);
  const found = exact.length ? exact : known.filter(([name]) => respell(name).toLowerCase() === wanted.toLowerCase());
  if (found.length !== 1)
    throw new InputError(`"${match[2]}" is not a unit of ${kind}. Use ${known.map(([name]) => name).join(", ")}.`);
  return { value: scaled(found[0][1]), hadUnit: true };
}
