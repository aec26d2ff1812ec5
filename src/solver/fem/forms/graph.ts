export type Operator = "add" | "subtract" | "multiply" | "divide" | "negate" | "sqrt" | "exp" | "expm1" | "log";

type Expression =
  | { op: "constant"; value: number }
  | { op: "parameter"; name: string }
  /** A nodal field at the quadrature points (`part` 0), or its ξ (1) or η (2) derivative. */
  | { op: "field"; name: string; part: number }
  /** What derivatives are taken by. It has the value of `a`; a test function has none. */
  | { op: "variable"; a?: Term }
  | { op: Operator; a: Term; b?: Term };

/** A node of an expression graph. Equal expressions are one node, so each is computed once. */
export type Term = Expression & {
  id: number;
  /** A bit for each variable on which it depends. */
  variables: bigint;
};

const valueOf = (term: Term): number | undefined => (term.op === "constant" ? term.value : undefined);

/** Builds terms, dropping zeros and ones, and differentiates them. */
export class Graph {
  size = 0;
  private nextVariable = 1n;
  private readonly leaves = new Map<string, Term>();
  /** By the id of the later operand, which is in few terms, unlike a parameter or a weight. */
  private readonly uses: (Term & { op: Operator })[][] = [];
  private readonly derivatives = new Map<Term, Map<Term, Term>>();
  private readonly values = new Map<Term, Term>();
  readonly zero = this.constant(0);
  readonly one = this.constant(1);

  constant(value: number): Term {
    return this.intern(`${value}`, { op: "constant", value });
  }

  parameter(name: string): Term {
    return this.intern(`parameter ${name}`, { op: "parameter", name });
  }

  field(name: string, part: number): Term {
    return this.intern(`field ${name} ${part}`, { op: "field", name, part });
  }

  variable(a?: Term): Term {
    this.nextVariable <<= 1n;
    return { op: "variable", a, id: this.size++, variables: this.nextVariable };
  }

  add(a: Term, b: Term): Term {
    if (a === this.zero) return b;
    if (b === this.zero) return a;
    if (b.op === "negate") return this.subtract(a, b.a);
    return this.folded(a, b, (x, y) => x + y) ?? this.commuting("add", a, b);
  }

  subtract(a: Term, b: Term): Term {
    if (b === this.zero) return a;
    if (a === this.zero) return this.negate(b);
    if (a === b) return this.zero;
    return this.folded(a, b, (x, y) => x - y) ?? this.apply("subtract", a, b);
  }

  multiply(a: Term, b: Term): Term {
    if (a === this.zero || b === this.zero) return this.zero;
    if (a === this.one) return b;
    if (b === this.one) return a;
    return this.folded(a, b, (x, y) => x * y) ?? this.commuting("multiply", a, b);
  }

  /** A product with the reciprocal, which the many derivatives of a quotient then share. */
  divide(a: Term, b: Term): Term {
    return this.multiply(a, this.folded(this.one, b, (x, y) => x / y) ?? this.apply("divide", this.one, b));
  }

  negate(a: Term): Term {
    if (a.op === "negate") return a.a;
    return a.op === "constant" ? this.constant(0 - a.value) : this.apply("negate", a);
  }

  power(base: Term, exponent: Term): Term {
    const whole = valueOf(exponent) ?? NaN;
    if (whole === 0) return this.one;
    if (Number.isInteger(whole) && whole > 0) return this.multiply(base, this.power(base, this.constant(whole - 1)));
    return this.apply("exp", this.multiply(exponent, this.apply("log", base)));
  }

  apply(op: Operator, a: Term, b?: Term): Term {
    const uses = (this.uses[b && b.id > a.id ? b.id : a.id] ??= []);
    for (let k = 0; k < uses.length; k++) if (uses[k].a === a && uses[k].b === b && uses[k].op === op) return uses[k];
    const term = { op, a, b, id: this.size++, variables: b ? a.variables | b.variables : a.variables };
    uses.push(term);
    return term;
  }

  /** ∂term/∂by, with all other variables held. */
  derivative(term: Term, by: Term): Term {
    if ((term.variables & by.variables) === 0n) return this.zero;
    let known = this.derivatives.get(by);
    if (!known) this.derivatives.set(by, (known = new Map([[by, this.one]])));
    let slope = known.get(term);
    if (!slope) known.set(term, (slope = this.chainRule(term, by)));
    return slope;
  }

  /** The term with each variable replaced by its value. What served only to bend a derivative then cancels. */
  value(term: Term): Term {
    if (term.op === "variable" && term.a) return this.value(term.a);
    if (term.variables === 0n || !("a" in term) || term.op === "variable") return term;
    let value = this.values.get(term);
    if (!value)
      this.values.set(term, (value = this.rebuilt(term.op, this.value(term.a), term.b && this.value(term.b))));
    return value;
  }

  private rebuilt(op: Operator, a: Term, b?: Term): Term {
    return b && (op === "add" || op === "subtract" || op === "multiply") ? this[op](a, b) : this.apply(op, a, b);
  }

  private chainRule(term: Term, by: Term): Term {
    if (term.op === "constant" || term.op === "parameter" || term.op === "field" || term.op === "variable")
      return this.zero;
    const { a, b = this.zero } = term;
    const da = this.derivative(a, by);
    const db = this.derivative(b, by);
    if (da === this.zero && db === this.zero) return this.zero;
    switch (term.op) {
      case "add":
        return this.add(da, db);
      case "subtract":
        return this.subtract(da, db);
      case "multiply":
        return a === b ? this.multiply(this.add(a, a), da) : this.add(this.multiply(da, b), this.multiply(a, db));
      case "divide":
        return this.multiply(this.negate(this.multiply(term, term)), db);
      case "negate":
        return this.negate(da);
      case "sqrt":
        return this.multiply(this.divide(this.constant(0.5), term), da);
      case "exp":
        return this.multiply(term, da);
      case "expm1":
        return this.multiply(this.add(term, this.one), da);
      case "log":
        return this.divide(da, a);
    }
  }

  private folded(a: Term, b: Term, operation: (x: number, y: number) => number): Term | undefined {
    return a.op === "constant" && b.op === "constant" ? this.constant(operation(a.value, b.value)) : undefined;
  }

  private commuting(op: Operator, a: Term, b: Term): Term {
    return a.id < b.id ? this.apply(op, a, b) : this.apply(op, b, a);
  }

  private intern(key: string, leaf: Expression): Term {
    const term = this.leaves.get(key) ?? { ...leaf, id: this.size++, variables: 0n };
    this.leaves.set(key, term);
    return term;
  }
}
