import { ZERO_CELSIUS } from "../../solver/rheology/fit/master-curve";
import type { DecimalMark } from "../table/numbers";
import { readNumbers, type TextTable } from "../table/read-table";
import { unlessRefused } from "./column-values";
import { isCalled } from "./columns";
import { plainName, TEMPERATURE } from "./vocabulary";

/** Turns a temperature into kelvin. The degree sign comes in many code pages. */
function toKelvin(unit: string): ((value: number) => number) | undefined {
  const letter = /^(?:[^\w/]{0,3}|deg ?|grad ?)([CСKF])$/i
    .exec(unit.normalize("NFKC").replace(/^o/, ""))?.[1]
    .toUpperCase();
  if (letter === "K") return (value) => value;
  if (letter === "F") return (value) => ZERO_CELSIUS + (value - 32) / 1.8;
  return letter ? (value) => ZERO_CELSIUS + value : undefined;
}

/** Above zero, and far above any rheometer's oven. */
const plausible = (kelvin: number): number => (kelvin > 0 && kelvin < 5000 ? kelvin : NaN);

export interface Temperatures {
  /** In kelvin; NaN where a row has none. */
  values: number[];
  /** The file gives no unit, so they were read as °C. */
  assumed: boolean;
}

export function temperatureColumn(table: TextTable, decimal?: DecimalMark): Temperatures | undefined {
  const named = [...table.columns.entries()].filter(([, column]) => column.numeric && isCalled(TEMPERATURE, column));
  const found =
    named.find(([, { unit }]) => toKelvin(unit)) ??
    named.find(([, { name, unit }]) => !unit && (name === "T" || plainName(name).length > 1));
  if (!found) return undefined;
  const [column, { unit }] = found;
  const values = unlessRefused(() => readNumbers(table, column, decimal))?.map(
    toKelvin(unit) ?? ((value) => ZERO_CELSIUS + value),
  );
  return values && { values: values.map(plausible), assumed: !unit };
}

const NUMBER = String.raw`((?:(?<![\p{L}\d])-)?\d{1,4}(?:[.,]\d{1,6})?)`;
/** A bare K is more often a thousand, as in a molar mass, so it counts only after a space. */
const WITH_UNIT = new RegExp(
  String.raw`(?<!\d)${NUMBER}(?:\s?([°º\uFFFD]\s?[CF]|℃|deg\s?[CF]|C)|\s(K))(?![\p{L}\d/])`,
  "u",
);
const AFTER_NAME = new RegExp(
  String.raw`(?:\bT\s?=|\b[Tt]emp\p{L}*\s?(?:[[(](.{1,5})[\])])?\s?[=:]?)\s?${NUMBER}(K\b)?`,
  "u",
);

/** The temperature in a title such as "Flow sweep (25.0 °C)", "melt_190C" or "T=160". */
export function temperatureIn(text: string): Temperatures | undefined {
  const [stated, named] = [WITH_UNIT.exec(text), AFTER_NAME.exec(text)];
  const [number, unit] = stated ? [stated[1], stated[2] ?? stated[3]] : [named?.[2], named?.[1] ?? named?.[3]];
  const kelvin = plausible(toKelvin(unit ?? "C")?.(Number(number?.replace(",", "."))) ?? NaN);
  return kelvin ? { values: [kelvin], assumed: !unit } : undefined;
}
