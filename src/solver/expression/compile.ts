import { parseExpression, type Syntax } from "./parse";
import { FUNCTIONS, OPERATORS } from "./vocabulary";

type Evaluator = (values: readonly number[]) => number;

function evaluator(syntax: Syntax, variables: readonly string[]): Evaluator {
  if (syntax.is === "number") return () => syntax.value;
  if (syntax.is === "variable") {
    const index = variables.indexOf(syntax.name);
    return (values) => values[index];
  }
  const [a, b, c] = syntax.operands.map((operand) => evaluator(operand, variables));
  if (syntax.name === "?") return (values) => (a(values) ? b(values) : c(values));
  const operation = OPERATORS[syntax.name] ?? FUNCTIONS[syntax.name];
  return b ? (values) => operation(a(values), b(values)) : (values) => operation(a(values), 0);
}

/** A function of the variables, in their order. A fault in the text is an `InputError` on `path`. */
export function compileExpression(
  source: string | number,
  variables: readonly string[],
  path?: string,
): (...values: number[]) => number {
  if (typeof source === "number") return () => source;
  const evaluate = evaluator(parseExpression(source, variables, path), variables);
  return (...values) => evaluate(values);
}
