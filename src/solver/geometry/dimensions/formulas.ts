// Sums of formulas, with like terms gathered, so that any number of edits leaves a coordinate as a person would write it.
import { compileExpression } from "../../expression/compile";
import { replaceNames } from "../../expression/names";
import type { Formula } from "../outline";

/** The parameters of a case, evaluated. */
export type Values = Readonly<Record<string, number>>;

/** A coefficient, and the text that it multiplies. A constant has none. */
type Term = [coefficient: number, text: string];

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const TOKEN = new RegExp(String.raw`${NUMBER}|[\p{L}_][\p{L}\p{N}_]*|\S`, "giu");
const CONSTANT = new RegExp(`^${NUMBER}$`, "i");
const MULTIPLE = new RegExp(String.raw`^(${NUMBER})\s*\*(?!\*)\s*(.+)$`, "i");
const FRACTION = new RegExp(String.raw`^(.+?)\s*/\s*(${NUMBER})$`, "i");

/** Sums such as 0.1 + 0.2 leave a trace in the last digit, which would show in the case. */
export const tidy = (value: number): number => Number(value.toPrecision(14)) + 0;

export const evaluate = (formula: Formula, values: Values): number =>
  compileExpression(formula, Object.keys(values))(...Object.values(values));

export const mentions = (formula: Formula, name: string): boolean =>
  typeof formula === "string" && replaceNames(formula, [name], () => "") !== formula;

function termOf(coefficient: number, text: string): Term {
  if (CONSTANT.test(text)) return [coefficient * Number(text), ""];
  const [multiple, fraction] = [MULTIPLE.exec(text), FRACTION.exec(text)];
  if (multiple) return termOf(coefficient * Number(multiple[1]), multiple[2]);
  return fraction ? termOf(coefficient / Number(fraction[2]), fraction[1]) : [coefficient, text];
}

function termsOf(formula: Formula): Term[] {
  if (typeof formula === "number") return [[formula, ""]];
  const text = formula.replaceAll("−", "-").trim();
  const terms: Term[] = [];
  let [depth, start, sign, previous] = [0, 0, 1, ""];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (depth === 0 && /^[?<>=!&|%]$/.test(token)) return [[1, `(${text})`]];
    if (depth === 0 && /^[+-]$/.test(token) && !/^[-+*/^×·]$/.test(previous)) {
      if (previous) terms.push(termOf(sign, text.slice(start, index).trim()));
      [start, sign] = [index + 1, token === "-" ? -1 : 1];
    }
    previous = token;
  }
  return [...terms, termOf(sign, text.slice(start).trim())];
}

function termText([size, text]: Term): string {
  if (!text) return String(size);
  if (size === 1) return text;
  const divisor = Number((1 / size).toPrecision(12));
  return Number.isInteger(divisor) && divisor <= 100 ? `${text}/${divisor}` : `${size}*${text}`;
}

/** The sum of some formulas, each times a weight. It is a number if every name cancels. */
export function sumOf(...parts: [weight: number, formula: Formula][]): Formula {
  const totals = new Map<string, { total: number; size: number }>();
  for (const [weight, formula] of parts)
    for (const [coefficient, text] of termsOf(formula)) {
      const { total, size } = totals.get(text) ?? { total: 0, size: 0 };
      totals.set(text, { total: total + weight * coefficient, size: size + Math.abs(weight * coefficient) });
    }
  const terms = [...totals]
    .filter(([, { total, size }]) => Math.abs(total) > 1e-11 * size)
    .map(([text, { total }]): Term => [Number(total.toPrecision(13)), text]);
  if (terms.every(([, text]) => !text)) return terms[0]?.[0] ?? 0;
  const rank = ([coefficient, text]: Term): number => (coefficient < 0 ? 2 : 0) + (text ? 0 : 1);
  return terms
    .sort((a, b) => rank(a) - rank(b))
    .map(([coefficient, text]) => `${coefficient < 0 ? "-" : "+"} ${termText([Math.abs(coefficient), text])}`)
    .join(" ")
    .replace(/^\+ /, "")
    .replace(/^- /, "-");
}

/** The formula, with whatever constant makes it come to `value`. */
export function comingTo(formula: Formula | undefined, value: number, values: Values): Formula {
  if (typeof formula !== "string") return value;
  const now = evaluate(formula, values);
  const isSame = Math.abs(value - now) <= 1e-11 * Math.max(Math.abs(value), ...sizesOf(formula, values));
  return isSame ? formula : sumOf([1, formula], [1, value], [-1, now]);
}

const sizesOf = (formula: string, values: Values): number[] =>
  termsOf(formula).map(([coefficient, text]) => Math.abs(coefficient * evaluate(text || 1, values)));

/** As a factor of a product. */
export const bracketed = (formula: Formula): string =>
  /^[\p{L}\p{N}_.]+$/u.test(String(formula)) ? String(formula) : `(${formula})`;

/** The formula with a parameter's value in the place of its name. */
export function withoutName(formula: Formula, name: string, values: Values): Formula {
  if (!mentions(formula, name)) return formula;
  return sumOf(
    ...termsOf(formula).map(([coefficient, text]): [number, Formula] => {
      const rest = replaceNames(text, Object.keys(values), (one) => (one === name ? bracketed(values[name]) : one));
      return [coefficient, Object.keys(values).some((other) => mentions(rest, other)) ? rest : evaluate(rest || 1, {})];
    }),
  );
}
