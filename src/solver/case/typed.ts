// Between what a person types for a number, such as "9.55/2", "3/8 in" or "gap + 2", and the SI that a case holds.
import { InputError } from "../errors";
import { namesIn, namesWithin, spell } from "../expression/names";
import { MAXIMUM_EXPRESSION_LENGTH, parseExpression } from "../expression/parse";
import { mapConstantTerms, type Names } from "../expression/terms";
import { findUnit, formatNumber, fromUnit, inUnit, parseValue, type DisplayUnit } from "../units";
import { evaluateFormula, type Parameters } from "./parameters";

/** Where a text is typed. */
export interface Place {
  /** The SI unit. */
  unit?: string;
  /** The unit of a bare number. Where it has no name, the case has no units and none may be typed. */
  shown: DisplayUnit;
  parameters: Parameters;
  /** The SI unit of each parameter for which it is known. */
  parameterUnits: ReadonlyMap<string, string>;
  /** Those of a field that is a function. */
  variables?: readonly string[];
}

/** A number, a formula of parameters with its value, or a function of variables. All are SI. */
export interface Typed {
  value?: number;
  formula?: string;
}

const SHOWN_DIGITS = 10;
const NUMBER = String.raw`(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?`;
const NUMBER_AND_WORD = new RegExp(String.raw`^[+-]?${NUMBER}(?![\d.,]|[eE][+-]?\d)\s*(?:$|1/s$|([\p{L}°"]+))`, "u");
const INNER_QUANTITY = new RegExp(String.raw`(?<![\p{L}\p{N}_.])${NUMBER}\s*(?![eE][+-]?\d)[\p{L}°"]+`, "gu");
/** A unit follows a digit, a parenthesis or a space, and does not begin with an operator. */
const UNIT_START = /(?<=[\d.)]|\w\s)(?=\s*[\p{L}°"]|\s+1\/s$)/gu;

const namesOf = ({ parameters, parameterUnits, unit = "" }: Place): Names => ({
  known: Object.keys(parameters),
  isAlike: (name) => (parameterUnits.has(name) ? parameterUnits.get(name) === unit : undefined),
});

/** The value of arithmetic on numbers alone. */
export function constantOf(text: string): number | undefined {
  try {
    return evaluateFormula(text, {});
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const isFunction = (text: string, { variables = [], parameters }: Place): boolean =>
  namesWithin(text, [...variables, ...Object.keys(parameters)]).some((name) => variables.includes(name));

function requireUnits({ shown, unit }: Place): void {
  if (unit && !shown.name) throw new InputError("This case has no units. Set its units to SI first.");
}

/** What is added to a temperature is a difference, which has no zero of its own. */
const asTerm = (unit: DisplayUnit, alone: boolean): DisplayUnit => (alone ? unit : { ...unit, zero: 0 });

/** A term's SI value, if it is arithmetic in the unit on show or in one that follows it. */
function termValue(term: string, alone: boolean, place: Place): number | undefined {
  const hasNames = (text: string): boolean => namesWithin(text, Object.keys(place.parameters)).length > 0;
  for (const { index } of term.matchAll(UNIT_START)) {
    const stated = place.unit && findUnit(term.slice(index), place.unit);
    const number = stated && !hasNames(term.slice(0, index)) ? constantOf(term.slice(0, index)) : undefined;
    if (!stated || number === undefined) continue;
    requireUnits(place);
    return fromUnit(number, asTerm(stated, alone));
  }
  const number = hasNames(term) ? undefined : constantOf(term);
  return number === undefined ? undefined : fromUnit(number, asTerm(place.shown, alone));
}

/** A number with or without a unit. Undefined if the text may be more than that. */
function plainValue(text: string, place: Place): number | undefined {
  const match = NUMBER_AND_WORD.exec(text);
  if (!match) return undefined;
  const names = [...Object.keys(place.parameters), ...(place.variables ?? []), "pi"];
  try {
    const { value, hadUnit } = parseValue(text, place.unit, place.shown);
    if (hadUnit) requireUnits(place);
    return value;
  } catch (error) {
    const goesOn = /[+*(-]|\/\s*\d/.test(text.slice(match[0].length));
    if (goesOn || spell(match[1] ?? "", names)) return undefined;
    throw error;
  }
}

/** Without a function that takes several values, a comma between digits can only be a decimal one. */
function withDecimalPoints(text: string): string {
  if (/(min|max|pow|hypot|atan2)\s*\(/i.test(text)) return text;
  return text.replace(/(?<![\p{L}\p{N}_.])\d+,\d+/gu, (number) => String(parseValue(number, undefined).value));
}

function inSI(text: string, place: Place): string {
  const converted = mapConstantTerms(withDecimalPoints(text), namesOf(place), (term, alone) => {
    const value = termValue(term, alone, place);
    return value === undefined ? undefined : String(value);
  });
  return converted.replace(INNER_QUANTITY, (quantity) => String(plainValue(quantity, place) ?? quantity));
}

/** Reads what was typed. A fault in it is an `InputError`. */
export function readTyped(typed: string, place: Place): Typed {
  const text = typed.trim().replaceAll("−", "-");
  const names = Object.keys(place.parameters);
  const plain = plainValue(text, place);
  if (plain !== undefined) return { value: plain };
  // A function of place or time is SI throughout, as its variables are.
  if (isFunction(text, place) || text.length > MAXIMUM_EXPRESSION_LENGTH) {
    parseExpression(text, [...(place.variables ?? []), ...names]);
    return { formula: text };
  }
  const level = termValue(withDecimalPoints(text), true, { ...place, unit: undefined });
  if (level !== undefined) return { value: level };

  const formula = inSI(text, place);
  const isConstant = namesIn(parseExpression(formula, [...(place.variables ?? []), ...names])).length === 0;
  const value = evaluateFormula(formula, place.parameters);
  return isConstant ? { value: Number(value.toPrecision(15)) } : { value, formula };
}

/** A formula as it is shown, and could be typed again: its constant terms are in the unit on show. */
export function shownFormula(formula: string, place: Place): string {
  const { shown, parameters } = place;
  if (isFunction(formula, place) || (shown.factor === 1 && !shown.zero)) return formula;
  return mapConstantTerms(formula, namesOf(place), (term, alone) => {
    const value = namesWithin(term, Object.keys(parameters)).length > 0 ? undefined : constantOf(term);
    if (value === undefined) return undefined;
    return `${formatNumber(inUnit(value, asTerm(shown, alone)), SHOWN_DIGITS)} ${shown.name}`;
  });
}
