// A parameter takes its unit from the fields that it drives: in a length "12*gap + land", both names are lengths.
import type { z } from "zod";
import { InputError } from "../errors";
import { parseExpression, type Syntax } from "../expression/parse";
import { formulasOf } from "./fields";
import { isRecord, valueAtPath } from "./paths";

const PURE = "";
/** Operations whose operands have the unit of their result. */
const ALIKE = ["+", "-", "%", "negate", "abs", "min", "max", "hypot"];
const CIRCULAR = ["sin", "cos", "tan"];
/** Operations that say nothing of their operands' units. Any other takes and gives pure numbers. */
const SILENT = /^(pow|sqrt|cbrt|atan2|sign|\W+)$/;

type Known = Map<string, string>;

function unitOf(syntax: Syntax, known: Known): string | undefined {
  if (syntax.is !== "call") return syntax.is === "number" ? PURE : known.get(syntax.name);
  const units = syntax.operands.map((operand) => unitOf(operand, known));
  const [a, b] = units;
  if (ALIKE.includes(syntax.name)) return units.find(Boolean) ?? (units.includes(undefined) ? undefined : PURE);
  if (syntax.name === "*") return a === PURE ? b : b === PURE ? a : undefined;
  if (syntax.name === "/") return b === PURE ? a : a && a === b ? PURE : undefined;
  return SILENT.test(syntax.name) && !units.every((unit) => unit === PURE) ? undefined : PURE;
}

/** The name in `angle*pi/180`. */
function inDegrees(syntax: Syntax): string | undefined {
  if (syntax.is !== "call" || syntax.name !== "/") return undefined;
  const [product, divisor] = syntax.operands;
  if (product.is !== "call" || product.name !== "*" || divisor.is !== "number" || divisor.value !== 180) return;
  return product.operands.find((operand) => operand.is === "variable")?.name;
}

/** What an operation's operands must be, from its result and from what is known of the first two. */
function operandUnits(operation: string, result?: string, a?: string, b?: string): (string | undefined)[] {
  if (ALIKE.includes(operation)) return Array<string | undefined>(2).fill(result ?? (a || b || undefined));
  if (operation === "?") return [undefined, result, result];
  if (!SILENT.test(operation)) return [PURE];
  if (result === undefined) return [];
  const cofactor = (other?: string): string | undefined =>
    other === PURE ? result : other === result ? PURE : undefined;
  if (operation === "*") return [cofactor(b), cofactor(a)];
  if (operation !== "/") return [];
  return result === PURE ? [b, a] : [b === PURE ? result : undefined, a === result ? PURE : undefined];
}

/** Learns what follows for the names in a formula from its having this unit. The first finding for a name stands. */
function impose(syntax: Syntax, unit: string | undefined, known: Known): void {
  if (syntax.is === "variable" && unit !== undefined && !known.has(syntax.name)) known.set(syntax.name, unit);
  if (syntax.is !== "call") return;
  const { name, operands } = syntax;
  const [a, b] = operands.map((operand) => unitOf(operand, known));
  const angle = CIRCULAR.includes(name) && inDegrees(operands[0]);
  if (angle) return impose({ is: "variable", name: angle }, "°", known);
  const wanted = operandUnits(name, unit, a, b);
  operands.forEach((operand, k) => impose(operand, wanted[k], known));
}

const VARIABLE_UNITS: Record<string, string> = { x: "m", y: "m", t: "s" };

/** The SI unit of each parameter for which one follows. That of a pure number is empty. */
export function parameterUnits(schema: z.ZodType, raw: unknown): Map<string, string> {
  const given = valueAtPath(raw, ["parameters"]);
  const names = Object.keys(isRecord(given) ? given : {});
  if (names.length === 0) return new Map();
  const formulas = formulasOf(schema, raw).flatMap(({ path, given: text, unit = PURE, variables = [] }) => {
    try {
      const defines = path[0] === "parameters" ? String(path[1]) : undefined;
      return path[0] === "sweep" || path[0] === "design"
        ? []
        : [{ syntax: parseExpression(text, [...variables, ...names]), unit, defines }];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  // A name that stands alone in a field is the surest sign.
  formulas.sort((a, b) => Number(b.syntax.is === "variable") - Number(a.syntax.is === "variable"));

  const known: Known = new Map(Object.entries(VARIABLE_UNITS).filter(([name]) => !names.includes(name)));
  for (let size = -1; size < known.size;) {
    size = known.size;
    for (const { syntax, unit, defines } of formulas) impose(syntax, defines ? known.get(defines) : unit, known);
    if (size < known.size) continue;
    for (const { syntax, defines } of formulas) {
      const unit = defines && !known.has(defines) && unitOf(syntax, known);
      if (unit) known.set(defines, unit);
    }
  }
  return new Map([...known].filter(([name]) => names.includes(name)));
}
