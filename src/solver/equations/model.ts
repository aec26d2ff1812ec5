import type { EdgeIntegral } from "../boundaries/condition";
import type { Scope } from "../fem/forms/scope";
import { liftOf, type WeakForm } from "../fem/forms/weak-form";
import { coldPath, type Ramp, type Stage } from "../fem/ramp";
import { PHYSICS } from "../physics";
import {
  quadratic,
  type EdgeTerm,
  type Physics,
  type Piece,
  type Regime,
  type Terms,
  type Unknown,
} from "../physics/piece";
import { conditionsIn, type FlowProblem } from "../problem/problem";
import type { Constitution } from "../rheology/constitution";

/** The weak form of a flow, in units of its own length, velocity and viscosity. */
export interface FlowForm extends WeakForm {
  unknowns: readonly Unknown[];
  key: string;
}

const onItsBoundaries = (integral: EdgeIntegral): EdgeTerm => ({
  ...integral,
  appliesTo: (condition) => condition.integral?.name === integral.name,
});

/** Where nodes rise at `meshVelocity`, ∂f/∂t at a fixed place is the rate at the node less `meshVelocity` ∂f/∂y. */
function followMesh(scope: Scope, unknowns: readonly Unknown[]): void {
  const lift = liftOf({ unknowns });
  if (!lift?.pace) return;
  scope.parameters([lift.pace]).define(`meshVelocity = ${lift.pace} * ${lift.name} + past_${lift.name}`);
  for (const { name, pace } of unknowns)
    if (pace && name !== lift.name) scope.define(`past_${name} = past_${name} - meshVelocity * ${name}_y`);
}

function sumOf(terms: readonly Terms[], edges: readonly EdgeIntegral[], axisymmetric: boolean, key: string): FlowForm {
  const unknowns = terms.flatMap((own) => own.unknowns);
  const past = unknowns.filter(({ pace }) => pace).map(({ name }) => `past_${name}`);
  function defined(scope: Scope): Scope {
    followMesh(scope, unknowns);
    for (const own of terms) own.define?.(scope);
    return scope;
  }
  return {
    key,
    axisymmetric,
    unknowns: unknowns.toSorted((a, b) => Number(a.basis === "linear") - Number(b.basis === "linear")),
    known: [...new Set([...terms, ...edges].flatMap(({ known = [] }) => known)), ...past].map(quadratic),
    cell(scope) {
      defined(scope);
      return terms.map((own) => own.cell(scope)).reduce((a, b) => scope.graph.add(a, b));
    },
    edges: Object.fromEntries(edges.map(({ name, integrand }) => [name, (scope: Scope) => integrand(defined(scope))])),
  };
}

/** A form is compiled once, so the latest are kept. */
const forms = new Map<string, FlowForm>();
const FORMS_KEPT = 16;

/** The physics and boundaries of a problem, added up: one form, and what its pieces say of solving it. */
export class FlowModel {
  readonly pieces: readonly Piece[];
  readonly edges: readonly EdgeTerm[];
  readonly form: FlowForm;
  readonly ramps: readonly Ramp[];
  /** That of the case itself. */
  readonly finalStage: Stage;

  constructor(
    readonly problem: FlowProblem,
    physics: readonly Physics[] = PHYSICS,
  ) {
    const conditions = conditionsIn(problem);
    this.pieces = physics.flatMap(({ piece }) => piece(problem) ?? []);
    this.ramps = [...this.pieces, ...conditions].flatMap(({ ramps = [] }) => ramps);
    this.finalStage = coldPath(this.ramps)(1);

    const terms = this.pieces.map((piece) => piece.terms);
    const integrals = new Map(conditions.flatMap(({ integral }) => (integral ? [[integral.name, integral]] : [])));
    this.edges = [...[...integrals.values()].map(onItsBoundaries), ...terms.flatMap(({ edges = [] }) => edges)];
    const { axisymmetric } = problem.input;
    const key = JSON.stringify([axisymmetric, terms.map((own) => own.key), this.edges.map(({ name }) => name).sort()]);
    this.form = forms.get(key) ?? sumOf(terms, this.edges, axisymmetric, key);
    if (forms.set(key, this.form).size > FORMS_KEPT) forms.delete([...forms.keys()][0]);
  }

  /** What the last piece that has one gives. */
  ruling<Key extends keyof Piece>(key: Key): Piece[Key] | undefined {
    return this.pieces.findLast((piece) => piece[key] !== undefined)?.[key];
  }

  /** With no time derivative, and with the exact Jacobian. */
  parameters(stage: Stage, regime: Regime): Record<string, number> {
    const { problem } = this;
    return Object.assign(
      { distance: 0 },
      ...this.form.unknowns.map(({ pace }) => pace && { [pace]: 0 }),
      ...this.pieces.map((piece) => piece.parameters(stage, regime)),
      ...conditionsIn(problem).map((condition) => condition.parameters?.(stage, problem.units)),
    );
  }

  fluidAt(stage: Stage): Constitution {
    return this.pieces.reduce((fluid, piece) => piece.stageFluid?.(fluid, stage) ?? fluid, this.problem.fluid);
  }
}
