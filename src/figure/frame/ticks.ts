import type { Range } from "../../solver/figures";
import { magnitude } from "../statistics";

export interface Ticks {
  major: { at: number; label: string }[];
  minor: number[];
  /** The labels are in units of this power of ten. */
  exponent: number;
}

const minus = (text: string): string => text.replace("-", "−");

export const powerOfTen = (exponent: number): string => `10^{${minus(String(exponent))}}`;

/** A number in markup, to so many significant digits. */
export function numberLabel(value: number, digits = 3): string {
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (!(exponent < -3 || exponent > 4)) return minus(String(Number(value.toPrecision(digits))));
  return mantissa === 1 ? powerOfTen(exponent) : `${minus(String(mantissa))}×${powerOfTen(exponent)}`;
}

/** The least step of 1, 2 or 5 times a power of ten that is not below `rough`. */
export function roundStep(rough: number, choices = [1, 2, 5, 10]): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * (choices.find((choice) => choice * power >= rough * (1 - 1e-9)) ?? 10);
}

export function multiples([low, high]: Range, step: number): number[] {
  const [first, last] = [Math.ceil(low / step - 1e-6), Math.floor(high / step + 1e-6)];
  return Array.from({ length: last - first + 1 }, (_, k) => Number(((first + k) * step).toPrecision(14)));
}

/** Labels with a common number of decimals, and a common power of ten if they would be long without. */
export function labelled(values: number[], range: Range): Ticks {
  const order = Math.floor(Math.log10(magnitude(range)) + 1e-9);
  const exponent = order < -3 || order > 4 ? order : 0;
  const scaled = values.map((value) => value / 10 ** exponent);
  const tolerance = (1e-6 * (range[1] - range[0])) / 10 ** exponent;
  let decimals = 0;
  while (decimals < 12 && scaled.some((value) => Math.abs(Number(value.toFixed(decimals)) - value) > tolerance))
    decimals++;
  const major = values.map((at, k) => ({ at, label: at === 0 ? "0" : minus(scaled[k].toFixed(decimals)) }));
  return { major, minor: [], exponent };
}

/** At most about `count` steps, but never fewer than two ticks. */
export function linearTicks(range: Range, count: number, least = 0): Ticks {
  let step = Math.max(least, roundStep((range[1] - range[0]) / Math.max(count, 1)));
  while (step > least && multiples(range, step).length < 2) step = roundStep(step / 2.6);
  return labelled(multiples(range, step), range);
}

/** `range` and the places of the ticks are decimal logarithms. */
export function logTicks(range: Range, count: number): Ticks {
  const decades = range[1] - range[0];
  const within = (leading: number[]): number[] =>
    multiples([range[0] - 1, range[1]], 1)
      .flatMap((power) => leading.map((digit) => power + Math.log10(digit)))
      .filter((at) => at >= range[0] - 1e-9 && at <= range[1] + 1e-9);
  if (decades < 0.8) {
    const ticks = linearTicks([10 ** range[0], 10 ** range[1]], count * 0.7);
    return { ...ticks, major: ticks.major.map(({ at, label }) => ({ at: Math.log10(at), label })) };
  }
  const minor = decades > 3 * count ? [] : within(decades > 1.4 * count ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9]);
  const powers = multiples(range, Math.max(1, roundStep(decades / (1.3 * count), [1, 2, 3, 4, 5, 10])));
  const major =
    powers.length >= 2
      ? powers.map((at) => ({ at, label: powerOfTen(at) }))
      : within([1, 2, 5]).map((at) => ({ at, label: numberLabel(10 ** at) }));
  return { major, minor, exponent: 0 };
}
