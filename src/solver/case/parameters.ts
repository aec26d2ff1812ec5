// Named numbers. They are worked out once, before the schema sees the case, so that no study meets a formula of them.
import type { z } from "zod";
import { InputError } from "../errors";
import { compileExpression } from "../expression/compile";
import { namesIn, replaceNames } from "../expression/names";
import { parseExpression } from "../expression/parse";
import { MAXIMUM_PARAMETERS } from "../study";
import { statedValue } from "../units";
import { mapFormulas, type FormulaField } from "./fields";
import type { Fault } from "./messages";
import { isRecord, valueAtPath, type Path } from "./paths";

export type Parameters = Readonly<Record<string, number>>;

const LONGEST_NAME = 60;
/** A formula for a whole number may miss one by rounding, as 0.1*30 does. */
const ROUNDING = 1e-9;

/** Why a parameter cannot have this name, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || name.length > LONGEST_NAME)
    return `a name starts with a letter, and has up to ${LONGEST_NAME} letters, digits and underscores.`;
  const isTaken = /^(pi|true|false|null|this)$|π/.test(name) || name in Object.prototype;
  return isTaken ? "this name has a meaning of its own. Choose another." : undefined;
}

/** The value of a formula of parameters. A fault in it is an `InputError`. */
export function evaluateFormula(text: string, parameters: Parameters, names = Object.keys(parameters)): number {
  const used = [...new Set(namesIn(parseExpression(text, names)))];
  const value = compileExpression(text, used)(...used.map((name) => parameters[name]));
  if (Number.isFinite(value)) return value;
  const where = used.map((name) => `${name} = ${parameters[name]}`).join(", ");
  throw new InputError(`"${text.slice(0, 80)}" has no finite value${where && ` with ${where}`}.`);
}

function attempt<Value>(faults: Fault[], path: Path, compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.push({ path, problem: error.problem });
    return undefined;
  }
}

/** The value of each parameter that has one. A fault is reported where it lies, and not again in what depends on it. */
export function evaluateParameters(given: Record<string, unknown>): { values: Parameters; faults: Fault[] } {
  const names = Object.keys(given);
  if (names.length > MAXIMUM_PARAMETERS)
    return { values: {}, faults: [{ path: ["parameters"], problem: `may hold ${MAXIMUM_PARAMETERS} at most.` }] };
  const values: Record<string, number> = {};
  const faults: Fault[] = [];
  const seen = new Set<string>();

  function define(name: string, waiting: readonly string[]): void {
    const source = given[name];
    const problem = nameProblem(name);
    if (problem) throw new InputError(problem);
    if (typeof source === "number") return void (values[name] = source);
    if (typeof source !== "string") throw new InputError("must be a number or a formula.");
    const used = namesIn(parseExpression(source, names));
    const loop = waiting.findIndex((other) => used.includes(other));
    if (loop >= 0) throw new InputError(`is defined by itself: ${[name, ...waiting.slice(loop)].join(" → ")}.`);
    for (const other of used) visit(other, waiting);
    if (used.every((other) => Object.hasOwn(values, other))) values[name] = evaluateFormula(source, values, names);
  }

  function visit(name: string, waiting: readonly string[]): void {
    if (seen.has(name)) return;
    seen.add(name);
    attempt(faults, ["parameters", name], () => define(name, [...waiting, name]));
  }

  for (const name of names) visit(name, []);
  const defined = names.filter((name) => Object.hasOwn(values, name));
  return { values: Object.fromEntries(defined.map((name) => [name, values[name]])), faults };
}

/** "0.5 mm" is typed in the window, but a case holds the number alone. */
function refuseQuantity({ given, unit }: FormulaField): void {
  const stated = unit && statedValue(given, unit);
  if (typeof stated === "number")
    throw new InputError(`"${given}" has a unit, but a case holds SI numbers. Write ${stated}.`);
}

/** A field's number or, if it is a function of its variables, its text with the parameters' values written in. */
function resolveField(field: FormulaField, parameters: Parameters, names: string[]): unknown {
  refuseQuantity(field);
  const { given: text, variables, takes } = field;
  if (variables) {
    const known = [...variables, ...names];
    const used = namesIn(parseExpression(text, known));
    const both = used.find((name) => variables.includes(name) && names.includes(name));
    if (both) throw new InputError(`"${both}" is both a parameter and a variable here. Rename the parameter.`);
    const isConstant = takes.numbers && used.length > 0 && used.every((name) => names.includes(name));
    if (!isConstant)
      return replaceNames(text, known, (name) => (names.includes(name) ? `(${parameters[name]})` : undefined));
  }
  const value = evaluateFormula(text, parameters, names);
  return takes.onlyWhole && Math.abs(value - Math.round(value)) < ROUNDING ? Math.round(value) : value;
}

/** The case with a number in place of each parameter and each formula of them, unless there are faults. */
export function resolveParameters(schema: z.ZodType, raw: unknown): { resolved: unknown; faults: Fault[] } {
  const given = valueAtPath(raw, ["parameters"]);
  const { values, faults } = evaluateParameters(isRecord(given) ? given : {});
  if (faults.length > 0) return { resolved: raw, faults };
  const names = Object.keys(values);
  const evaluated = isRecord(given) ? { ...(raw as object), parameters: values } : raw;
  const resolved = mapFormulas(
    schema,
    evaluated,
    (field) => attempt(faults, field.path, () => resolveField(field, values, names)) ?? field.given,
  );
  return { resolved, faults };
}
