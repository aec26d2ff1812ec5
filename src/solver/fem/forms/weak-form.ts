import type { Element } from "../../mesh/elements";
import { Graph, type Term } from "./graph";
import { Scope } from "./scope";

export interface FieldSpace {
  name: string;
  basis: "linear" | "quadratic";
  /** This unknown is added to the y of the mesh, on which every derivative and integral is then taken. */
  isLift?: boolean;
  /**
   * Linear unknowns with the same name here, up to four, can be factored by themselves. Their equations may involve
   * no later satellite, and their only constraint is to be fixed.
   */
  satellite?: string;
  /** Its corrections decide whether the iteration has converged. */
  isWatched?: boolean;
}

/**
 * An integrand is a formula, linear in the test functions. Its scope has, for each field f, the value `f` and the
 * derivatives `f_x` and `f_y`, and for each unknown the test function `δf`, `δf_x` and `δf_y`. It also has the position
 * `x`, `y`, and `x_a`, `y_a`, `x_b`, `y_b`: the map from the unit square or the equilateral triangle of side 1.
 */
export interface WeakForm {
  /** Quadratic fields come first. */
  unknowns: readonly FieldSpace[];
  known: readonly FieldSpace[];
  /** Integrals carry the weight y. */
  axisymmetric: boolean;
  cell(scope: Scope): Term;
  /**
   * By name, each on edges of its own. The scope adds the outward normal `nx`, `ny`, the edge's length `measure`, the
   * `depth` of the cell, and `δf_s`, a test function's derivative along the tangent (−ny, nx).
   */
  edges?: Readonly<Record<string, (scope: Scope) => Term>>;
}

/** What multiplies a basis function (index 0) and its ξ and η derivatives (1 and 2). */
export type Factors = Term[];

/** An integrand on the reference cell, measure included, and its exact derivative. */
export interface Linearisation {
  graph: Graph;
  /** By unknown. */
  residual: Factors[];
  /** For an equation and an unknown: the factors of the trial function in each factor of the test function. */
  jacobian(equation: number, unknown: number): Factors[];
}

export const liftOf = <Field extends FieldSpace>({ unknowns }: { unknowns: readonly Field[] }): Field | undefined =>
  unknowns.find(({ isLift }) => isLift);

/** @param lifts what is added to y and to its ξ and η derivatives. */
function geometry(graph: Graph, element: Element, onEdge: boolean, lifts: readonly Term[]): Scope {
  const scope = new Scope(graph);
  ["", "_ξ", "_η"].forEach((suffix, part) =>
    scope.bind({
      [`x${suffix}`]: graph.field("x", part),
      [`y${suffix}`]: graph.add(graph.field("y", part), lifts[part]),
    }),
  );
  scope.define(`
    jacobian = x_ξ * y_η - x_η * y_ξ
    ξ_x = y_η / jacobian;  ξ_y = -x_η / jacobian;  η_x = -y_ξ / jacobian;  η_y = x_ξ / jacobian
    x_a = x_ξ;  y_a = y_ξ;  x_b = x_η;  y_b = y_η
    measure = jacobian`);
  if (element.shape === "triangles")
    scope.define(`x_b = (2 * x_η - x_ξ) / ${Math.sqrt(3)};  y_b = (2 * y_η - y_ξ) / ${Math.sqrt(3)}`);
  // An edge is the side η = 0 of its cell.
  if (onEdge)
    scope.define(
      "measure = sqrt(x_ξ^2 + y_ξ^2);  nx = y_ξ / measure;  ny = -x_ξ / measure;  depth = jacobian / measure",
    );
  return scope;
}

/** The cell integral of a form, or its edge integral of that name. */
export function linearise(form: WeakForm, element: Element, edge?: string): Linearisation {
  const graph = new Graph();
  const lift = liftOf(form);
  const lifts = [0, 1, 2].map((part) => (lift ? graph.variable(graph.field(lift.name, part)) : graph.zero));
  const scope = geometry(graph, element, edge !== undefined, lifts);
  const measure = scope.term(form.axisymmetric ? "measure * y" : "measure");
  const [xiX, xiY, etaX, etaY] = ["ξ_x", "ξ_y", "η_x", "η_y"].map((name) => scope.term(name));
  const combine = (a: Term, x: Term, b: Term, y: Term): Term => graph.add(graph.multiply(a, x), graph.multiply(b, y));

  function declare(name: string, values: (Term | undefined)[]): Term[] {
    const [value, byX, byY] = values.map((term) => graph.variable(term));
    scope.bind({ [name]: value, [`${name}_x`]: byX, [`${name}_y`]: byY });
    return [value, byX, byY];
  }
  const fields = [...form.unknowns, ...form.known].map(({ name }) => {
    const [value, byXi, byEta] = [0, 1, 2].map((part) => graph.field(name, part));
    return declare(name, [value, combine(xiX, byXi, etaX, byEta), combine(xiY, byXi, etaY, byEta)]);
  });
  // A known field's test function is zero, so that a form can be solved for some of its unknowns only.
  for (const { name } of form.known) scope.define(`δ${name} = 0;  δ${name}_x = 0;  δ${name}_y = 0`);
  const tests = form.unknowns.map(({ name }) => declare(`δ${name}`, [undefined, undefined, undefined]));
  const testsAlong = form.unknowns.map(() => graph.variable());
  if (edge !== undefined) form.unknowns.forEach(({ name }, k) => scope.bind({ [`δ${name}_s`]: testsAlong[k] }));

  /** Differentiates by a function's value and x and y derivatives, and turns those into ξ and η derivatives. */
  function factors(term: Term, variables: Term[]): Factors {
    const [value, byX, byY] = variables.map((variable) => graph.derivative(term, variable));
    return [value, combine(xiX, byX, xiY, byY), combine(etaX, byX, etaY, byY)];
  }

  /** The lift also changes the cell, and through it the x and y derivatives of every field. */
  function throughCell(term: Term, by: Term): Term {
    return fields
      .flatMap(([, ...slopes]) => slopes)
      .reduce(
        (sum, slope) => {
          const change = graph.derivative((slope as { a: Term }).a, by);
          return graph.add(sum, graph.multiply(graph.derivative(term, slope), change));
        },
        graph.derivative(term, by),
      );
  }
  function column(term: Term, unknown: number): Factors {
    const own = factors(term, fields[unknown]);
    if (form.unknowns[unknown] !== lift) return own;
    return own.map((factor, part) => graph.add(factor, throughCell(term, lifts[part])));
  }

  const integrand = graph.multiply(
    measure,
    edge !== undefined && form.edges ? form.edges[edge](scope) : form.cell(scope),
  );
  const residual = tests.map((test, k) => {
    const [value, byXi, byEta] = factors(integrand, test);
    const along = graph.divide(graph.derivative(integrand, testsAlong[k]), scope.term("measure"));
    return [value, graph.add(byXi, along), byEta];
  });
  return {
    graph,
    residual,
    jacobian: (equation, unknown) => residual[equation].map((term) => column(term, unknown)),
  };
}
