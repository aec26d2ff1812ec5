import type { Axis, Range } from "../../solver/figures";
import type { Label } from "../../solver/result";
import { displayUnit, type UnitSystem } from "../../solver/units";
import { drawable, magnitude } from "../statistics";
import { literal } from "../text/markup";
import { linearTicks, logTicks, powerOfTen, type Ticks } from "./ticks";

/** How the numbers of a case appear on an axis. */
export interface Scale {
  /** Markup, without the unit. */
  name: string;
  unit: string;
  /** One shown unit, in the numbers of the case. */
  factor: number;
  /** Where the shown unit has its zero, as °C has. */
  zero?: number;
  log: boolean;
  /** Only whole numbers occur, as with iterations. */
  whole?: boolean;
  /** Labels have no sign, as suits a radius on both sides of its axis. */
  unsigned?: boolean;
}

export const shortName = ({ title, symbol }: Label): string => symbol ?? literal(title);

/** As in "Pressure p". What the symbol says is not said twice: "Velocity along x" becomes "Velocity u". */
export function fullName({ title, symbol }: Label): string {
  if (!symbol) return literal(title);
  if (/ [−+] /.test(symbol) && title.length > 20) return symbol;
  const words = ` ${title}`.endsWith(` ${symbol}`)
    ? title.slice(0, -symbol.length)
    : title.replace(/( along [xy]|, [xy]{2}|, hoop)$/, "");
  return `${literal(words.trim())} ${symbol}`.trim();
}

/** `range` is that of the values, and chooses between mm and m or the like. */
export function scaleOf(label: Label, axis: Axis | undefined, system: UnitSystem, range: Range): Scale {
  const log = axis?.log ?? false;
  if (axis?.scale) {
    const { by, symbol } = axis.scale;
    const divisor = /[ /·*+-]/.test(symbol) ? `(${symbol})` : symbol;
    return { name: axis.label || `${shortName(label)}/${divisor}`, unit: "", factor: by, log };
  }
  const { name: unit, factor, zero } = displayUnit(label.unit, system, log ? 1 : magnitude(range));
  const hasOwnUnit = axis?.label?.includes(`(${unit})`) ?? false;
  return { name: axis?.label || fullName(label), unit: hasOwnUnit ? "" : unit, factor, zero, log };
}

/** The coordinate of a value along its axis: the number shown, or its logarithm. */
export const toAxis = ({ factor, zero = 0, log }: Scale, value: number): number =>
  log ? Math.log10(value - zero) - Math.log10(factor) : (value - zero) / factor;

export const fromAxis = ({ factor, zero = 0, log }: Scale, coordinate: number): number =>
  zero + factor * (log ? 10 ** coordinate : coordinate);

/** A range that the user has set, in coordinates, unless the axis cannot show it. */
export function chosenRange(scale: Scale, range?: Range): Range | undefined {
  const ends = range?.map((value) => toAxis(scale, value)).sort((a, b) => a - b);
  return ends && Number.isFinite(ends[1] - ends[0]) ? drawable(ends as Range) : undefined;
}

export function ticksOf({ log, whole, unsigned }: Scale, range: Range, count: number): Ticks {
  const ticks = log ? logTicks(range, count) : linearTicks(range, count, whole && range[1] - range[0] >= 1 ? 1 : 0);
  return unsigned
    ? { ...ticks, major: ticks.major.map(({ at, label }) => ({ at, label: label.replace("−", "") })) }
    : ticks;
}

/** As in "p (kPa)", "p (10⁵ Pa)" or, without a unit, "p × 10⁻⁵". */
export function axisTitle({ name, unit }: Scale, exponent: number): string {
  if (unit) return `${name} (${exponent ? `${powerOfTen(exponent)} ` : ""}${literal(unit)})`;
  return exponent ? `${name} × ${powerOfTen(-exponent)}` : name;
}
