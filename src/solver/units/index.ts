// Numbers as people read and type them. Cases and results always hold SI, or units that Vena does not know.
import { InputError } from "../errors";
import { KIND_NAMES, kindNameOf, kindOf, KINDS, offeredUnits, type Kind, type KindName } from "./kinds";

/** The unit in which a project shows each kind of quantity. A kind that is left out is shown in SI. */
export type DisplayUnits = Partial<Record<KindName, string>>;

/** How numbers are shown: bare, each in the multiple of its SI unit that suits its size, or as the user chose. */
export type UnitSystem = "none" | "si" | DisplayUnits;

export interface DisplayUnit {
  /** Empty when there is none to show. */
  name: string;
  /** Its size in the SI unit. */
  factor: number;
  /** Where its zero lies in the SI unit, for °C and °F. */
  zero?: number;
}

export const BARE: DisplayUnit = { name: "", factor: 1 };

/** The units of a case, parsed or as it was written. */
export function unitsOf({ units, displayUnits }: { units?: unknown; displayUnits?: unknown }): UnitSystem {
  if (String(units).toLowerCase() !== "si") return "none";
  return typeof displayUnits === "object" && displayUnits ? displayUnits : "si";
}

/** What an SI unit measures, in words: all that can be said of a number in a case without units. */
export const unitKind = (unit?: string): string =>
  kindNameOf(unit) ? kindOf(unit!).title.toLowerCase() : (unit ?? "pure number");

/** The SI unit of a difference of two values, such as an error bar. Only that of a temperature is its own. */
export const differenceUnit = (unit?: string): string | undefined => (unit === "K" ? "ΔK" : unit);

const sizesOf = ({ usual, others, typed }: Kind): Record<string, number> => ({ ...usual, ...others, ...typed });

function unitNamed(kind: Kind, name: string): DisplayUnit {
  const zero = kind.zeros?.[name];
  return { name, factor: sizesOf(kind)[name], ...(zero && { zero }) };
}

/** The unit in which to show values. Their `magnitude` matters only where the user has chosen no units. */
export function displayUnit(unit: string | undefined, system: UnitSystem, magnitude = 0): DisplayUnit {
  if (!unit || system === "none") return BARE;
  const kind = kindOf(unit);
  const usual = Object.keys(kind.usual);
  const si = usual.find((name) => kind.usual[name] === 1)!;
  if (system !== "si")
    return unitNamed(kind, offeredUnits(kind).find((name) => name === system[kindNameOf(unit)!]) ?? si);
  if (!magnitude || !Number.isFinite(magnitude)) return unitNamed(kind, si);
  return unitNamed(kind, usual.findLast((name) => kind.usual[name] <= 1.000001 * Math.abs(magnitude)) ?? usual[0]);
}

/** Takes off the last bits, which a conversion leaves in doubt. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** An SI value as a number of the unit. */
export const inUnit = (value: number, { factor, zero }: DisplayUnit): number =>
  zero ? Number(((value - zero) / factor).toFixed(11)) : value / factor;

/** A number of the unit as an SI value. */
export const fromUnit = (number: number, { factor, zero = 0 }: DisplayUnit): number =>
  factor === 1 && !zero ? number : tidy(number * factor + zero);

/** A number to so many significant digits, without trailing zeros. Whole numbers below a billion stay whole. */
export function formatNumber(value: number, digits = 5): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || (Number.isInteger(value) && size < 1e9)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-4 || size >= 1e7 ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

export function formatValue(value: number, unit: string | undefined, system: UnitSystem, digits = 5): string {
  const shown = displayUnit(unit, system, value);
  return `${formatNumber(inUnit(value, shown), digits)}${shown.name === "°" ? "" : " "}${shown.name}`.trimEnd();
}

/** A number or a point for a warning or a definition: in SI, from which `inDisplayUnits` converts it when it is shown. */
export function inText(
  value: number | readonly number[],
  unit: string | undefined,
  system: UnitSystem,
  digits = 5,
): string {
  const numbers = [value].flat().map((number) => formatNumber(number, digits));
  const text = typeof value === "number" ? numbers[0] : `(${numbers.join(", ")})`;
  return unit && system !== "none" ? `${text} ${unit}` : text;
}

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const SI_UNITS = KIND_NAMES.map((name) => KINDS[name].si.replace(/[()]/g, "\\$&")).join("|");
/** What is in quotes was typed by the user, and is matched only to be passed over. */
const QUANTITY = new RegExp(
  String.raw`"[^"]*"|(?<![\w.])(?:(${NUMBER}) (${SI_UNITS})|\((${NUMBER}), (${NUMBER})\)(?: (${SI_UNITS}))?)(?![\p{L}\p{N}/·])`,
  "gu",
);

/** A message of the solver, with its SI values in the units on show. A bare pair of numbers is a place. */
export function inDisplayUnits(text: string, system: UnitSystem): string {
  if (system === "none") return text;
  return text.replace(QUANTITY, (all, ...[single, unit, x, y, pairUnit = "m"]: (string | undefined)[]) => {
    if (single) return formatValue(Number(single), unit, system);
    if (!x) return all;
    const shown = displayUnit(pairUnit, system, Math.hypot(Number(x), Number(y)));
    return `(${[x, y].map((part) => formatNumber(inUnit(Number(part), shown), 6)).join(", ")}) ${shown.name}`;
  });
}

const BOUND = new RegExp(String.raw`"[^"]*"|(?<=(?:,| is| than| least| most| and) )(${NUMBER})(?=[.,](?: |$))`, "g");

/** A schema knows no units, so the bound that ends a clause, as in "must be less than 0.002.", is given its field's. */
export const withFieldUnit = (problem: string, unit: string): string =>
  problem.replace(BOUND, (all, bound?: string) => (Number(bound) ? `${bound} ${unit}` : all));

/** Spelling that a keyboard allows: `um`, `mPa s`, `kg/m^3`, `cc/min`, `kg/hr`, `degC`, `W/m/K`. */
const respell = (unit: string): string =>
  unit
    .normalize("NFKC")
    .replace(/[\s·.*^()]/g, "")
    .replace(/^u(?!s[a-z])/, "μ")
    .replace(/(?<=^|\/)cc(?=\/|$)/i, "cm3")
    .replace(/(?<=^|\/)(hr|hour)s?$/i, "h")
    .replace(/(?<=^|\/)sec$/i, "s")
    .replace(/deg(?!r)/i, "°")
    .replace(/[°o](?=[CF]$)/i, "")
    .replace(/(?<=\/.*)\//g, "");

/** The unit of this SI unit's kind that a text names. Letter case matters only where it tells two apart. */
export function findUnit(text: string, unit: string): DisplayUnit | undefined {
  const kind = kindOf(unit);
  const names = Object.keys(sizesOf(kind));
  const wanted = respell(text);
  const exact = names.filter((name) => respell(name) === wanted);
  const found = exact.length ? exact : names.filter((name) => respell(name).toLowerCase() === wanted.toLowerCase());
  return found.length === 1 ? unitNamed(kind, found[0]) : undefined;
}

/** Reads "0.4 mm" or "0,4" as a number in `unit`. A bare number is in the unit `bare`. */
export function parseValue(text: string, unit: string | undefined, bare = BARE): { value: number; hadUnit: boolean } {
  const match = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(1\/s|[^\d.,].*)?$/i.exec(
    text.trim().replaceAll("−", "-"),
  );
  const number = Number(match?.[1].replace(",", "."));
  if (!match || !Number.isFinite(number)) throw new InputError(`"${text}" is not a number.`);
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(match[1]))
    throw new InputError(`"${match[1]}" could be a decimal or thousands. Write it with a point, or without the comma.`);
  if (!match[2]) return { value: fromUnit(number, bare), hadUnit: false };
  if (!unit) throw new InputError(`This is a pure number, so "${match[2]}" does not apply.`);
  const found = findUnit(match[2], unit);
  if (found) return { value: fromUnit(number, found), hadUnit: true };
  throw new InputError(
    `"${match[2]}" is not a unit of ${unitKind(unit)}. Use ${offeredUnits(kindOf(unit)).join(", ")}.`,
  );
}

/** The SI value of a text that is a number and a unit of this kind, and nothing else. */
export function statedValue(text: string, unit: string): number | undefined {
  const [, number, name] = /^\s*([+-]?\d*\.?\d+(?:e[+-]?\d+)?)\s*([\p{L}°"].*)$/iu.exec(text) ?? [];
  const found = name && findUnit(name, unit);
  return found ? fromUnit(Number(number), found) : undefined;
}
