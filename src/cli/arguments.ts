import { InvalidArgumentError } from "commander";
import { formatOf } from "../files/disk";
import { MAXIMUM_PARTS } from "../files/limits";
import type { Part } from "../files/project/project";
import { lengthUnitNamed, USUAL_UNITS, type LengthUnit } from "../solver/geometry/file-units";
import type { Point } from "../solver/geometry/vector";

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };

export function decimalNumber(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number, written with a decimal point and without a unit.");
}

export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** Adds a point to those of the option's earlier uses. */
export function parsePoints(text: string, earlier: Point[] = []): Point[] {
  const numbers = text.replace(/^\s*\(|\)\s*$/g, "").split(",");
  if (numbers.length !== 2) throw new InvalidArgumentError("Write it as x,y with decimal points, such as 20,1.5.");
  return [...earlier, numbers.map((number) => decimalNumber(number.trim())) as Point];
}

export function parseLengthUnit(text: string): LengthUnit {
  const unit = lengthUnitNamed(text);
  if (unit) return unit;
  throw new InvalidArgumentError(`It must be a unit of length, such as ${USUAL_UNITS.join(", ")}.`);
}

export function parsePart(text: string): Part {
  const [number, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= count && count <= MAXIMUM_PARTS) return { number, count };
  throw new InvalidArgumentError(`Write it as 2/8. Parts count from 1, and there may be ${MAXIMUM_PARTS} at most.`);
}

/** The format that `--out` asks for by its extension. Being strict also saves a case from being written over. */
export const outputFormat = <Format extends string>(path: string, formats: readonly Format[]): Format =>
  formatOf(path, formats, "--out");
