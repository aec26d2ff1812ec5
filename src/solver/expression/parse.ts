import jsep from "jsep";
import { InputError } from "../errors";
import { suggest } from "../suggest";
import { spell } from "./names";
import { CONSTANTS, FUNCTIONS, OPERATORS } from "./vocabulary";

/** Operators are calls too: `+`, `negate`, `!` and `?` stand beside the named functions. */
export type Syntax =
  { is: "number"; value: number } | { is: "variable"; name: string } | { is: "call"; name: string; operands: Syntax[] };

export const MAXIMUM_EXPRESSION_LENGTH = 2000;
const MAXIMUM_NESTING = 100;

jsep.addBinaryOp("^", 11, true);
jsep.addBinaryOp("**", 11, true);

/** jsep drops parentheses and binds a sign tighter than a power, so `(-x)^2` and `-x^2` would look alike. */
const GROUP = "$group";
const markGroups = (text: string): string =>
  text.replace(/([\w.)]\s*)?\(/g, (all, before) => (before ? all : `${GROUP}(`));

/** Parses mathematics in the given variables. Nothing else of JavaScript is accepted, and nothing is run. */
export function parseExpression(text: string, variables: readonly string[], path?: string): Syntax {
  const refuse = (problem: string): never => {
    throw new InputError(`cannot read "${text.slice(0, 80)}": ${problem}`, path);
  };
  const call = (name: string, ...operands: Syntax[]): Syntax => ({ is: "call", name, operands });

  function name(typed: string): Syntax {
    const known = [...variables, ...Object.keys(CONSTANTS)];
    const found = spell(typed, known) ?? refuse(`unknown name "${typed}". ${suggest(typed, known)}`);
    return variables.includes(found) ? { is: "variable", name: found } : { is: "number", value: CONSTANTS[found] };
  }

  function application({ callee, arguments: given }: jsep.CallExpression): Syntax {
    if (callee.type !== "Identifier") refuse("only a function such as sin or sqrt can be called.");
    const typed = String(callee.name);
    if (typed === GROUP) return given.length === 1 ? convert(given[0]) : refuse("parentheses must hold one value.");
    const known = Object.keys(FUNCTIONS);
    const found = spell(typed, known) ?? refuse(`unknown function "${typed}". ${suggest(typed, known)}`);
    const wanted = FUNCTIONS[found].length;
    const folds = (found === "min" || found === "max") && given.length > wanted;
    if (folds) return given.map(convert).reduce((a, b) => call(found, a, b));
    if (given.length !== wanted) refuse(`${found} takes ${wanted === 1 ? "one value" : "two values"}.`);
    return call(found, ...given.map(convert));
  }

  function binary({ operator, left, right }: jsep.BinaryExpression): Syntax {
    const isPower = operator === "^" || operator === "**";
    if (isPower && left.type === "UnaryExpression") {
      const { argument } = left as jsep.UnaryExpression;
      return convert({ ...left, argument: { type: "BinaryExpression", operator, left: argument, right } });
    }
    if (!isPower && !Object.hasOwn(OPERATORS, operator)) refuse(`"${operator}" is not an operator.`);
    return call(isPower ? "pow" : operator, convert(left), convert(right));
  }

  function convert(expression: jsep.Expression): Syntax {
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case "Literal":
        return typeof node.value === "number" ? { is: "number", value: node.value } : refuse("expected a number.");
      case "Identifier":
        return name(node.name);
      case "CallExpression":
        return application(node);
      case "BinaryExpression":
        return binary(node);
      case "ConditionalExpression":
        return call("?", convert(node.test), convert(node.consequent), convert(node.alternate));
      case "UnaryExpression":
        if (node.operator === "~") refuse('"~" is not an operator.');
        if (node.operator === "+") return convert(node.argument);
        return call(node.operator === "-" ? "negate" : "!", convert(node.argument));
      default:
        if (/\d,\d/.test(text)) refuse("write decimals with a point, not a comma.");
        return refuse(text.trim() ? "expected one formula, with an operator between its values." : "it is empty.");
    }
  }

  if (text.length > MAXIMUM_EXPRESSION_LENGTH) refuse(`it is longer than ${MAXIMUM_EXPRESSION_LENGTH} characters.`);
  let depth = 0;
  for (const character of text) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth < 0) refuse("a parenthesis is closed that was never opened.");
    if (depth > MAXIMUM_NESTING) refuse(`parentheses are nested more than ${MAXIMUM_NESTING} deep.`);
  }
  if (depth > 0) refuse("a parenthesis is left open.");

  const plain = text.replaceAll("−", "-").replace(/[×·]/g, "*").replaceAll("π", "pi");
  let tree: jsep.Expression;
  try {
    tree = jsep(markGroups(plain));
  } catch (error) {
    const { description = "it is not a formula" } = error as { description?: string };
    return refuse(/start with a number/.test(description) ? "write a product with *, as in 2*x." : `${description}.`);
  }
  return convert(tree);
}
