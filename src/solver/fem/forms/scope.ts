import { parseExpression, type Syntax } from "../../expression/parse";
import type { Graph, Term } from "./graph";

/** Each mode, and each integral, reads the same formulas again. */
const parsed = new Map<string, Syntax>();

/** Names for terms, so that physics can be written as equations. */
export class Scope {
  constructor(
    readonly graph: Graph,
    private readonly names = new Map<string, Term>(),
  ) {}

  /** A scope with further names, which this one does not see. */
  with(bindings: Record<string, Term> = {}): Scope {
    return new Scope(this.graph, new Map(this.names)).bind(bindings);
  }

  bind(bindings: Record<string, Term>): this {
    for (const [name, term] of Object.entries(bindings)) this.names.set(name, term);
    return this;
  }

  /** Names numbers that are given at each assembly, under their names with the suffix. */
  parameters(names: readonly string[], suffix = ""): this {
    return this.bind(Object.fromEntries(names.map((name) => [name, this.graph.parameter(name + suffix)])));
  }

  /** Gives a field, its derivatives and its test function a second name. */
  alias(name: string, field: string): void {
    for (const prefix of ["", "δ"])
      for (const suffix of ["", "_x", "_y"]) this.names.set(prefix + name + suffix, this.term(prefix + field + suffix));
  }

  /** Adds equations `name = formula`, one to a line or separated by semicolons. Each may use those before it. */
  define(equations: string): this {
    for (const equation of equations.split(/[\n;]/).filter((line) => line.trim())) {
      const [name, formula] = equation.split("=");
      this.names.set(name.trim(), this.term(formula));
    }
    return this;
  }

  term(formula: string): Term {
    const syntax = parsed.get(formula) ?? parseExpression(formula, [...this.names.keys()]);
    parsed.set(formula, syntax);
    return this.build(syntax);
  }

  private build(syntax: Syntax): Term {
    const { graph } = this;
    if (syntax.is === "number") return graph.constant(syntax.value);
    if (syntax.is === "variable") {
      const term = this.names.get(syntax.name);
      if (!term) throw new Error(`A weak form has no "${syntax.name}" here.`);
      return term;
    }
    const [a, b] = syntax.operands.map((operand) => this.build(operand));
    switch (syntax.name) {
      case "+":
        return graph.add(a, b);
      case "-":
        return graph.subtract(a, b);
      case "*":
        return graph.multiply(a, b);
      case "/":
        return graph.divide(a, b);
      case "negate":
        return graph.negate(a);
      case "pow":
        return graph.power(a, b);
      case "sqrt":
      case "exp":
      case "expm1":
      case "log":
        return graph.apply(syntax.name, a);
      default:
        throw new Error(`A weak form cannot use "${syntax.name}".`);
    }
  }
}
