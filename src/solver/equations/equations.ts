import { Constraints } from "../fem/constraints";
import { Discretisation } from "../fem/discretisation";
import type { WeakForm } from "../fem/forms/weak-form";
import type { NonlinearSystem } from "../fem/newton";
import { boundaryEdges } from "../fem/boundary";
import { nodeCount, type Mesh } from "../mesh/mesh";
import type { RunContext } from "../study";
import { isOpening } from "../boundaries/condition";
import type { FlowProblem } from "../problem/problem";
import { BoundaryValues } from "./boundary-values";
import type { FlowForm } from "./flow-form";
import { conditionOn } from "../boundaries/ports";
import { finalStage, parametersOf, type Stage } from "../problem/stage";
import { profiler } from "./profiler";

/** A discretisation, and whether it holds factors. It can serve one case after another. */
export interface Workspace {
  space: Discretisation;
  factored: boolean;
}

export function workspaceOf(
  mesh: Mesh,
  form: WeakForm,
  problem: FlowProblem,
  { memoryLimit, team }: RunContext,
): Workspace {
  const edges = boundaryEdges(mesh).filter((edge) => isOpening(conditionOn(mesh, problem, edge)));
  return {
    space: profiler.time("analysis", () => new Discretisation(mesh, form, { edges, memoryLimit, team })),
    factored: false,
  };
}

/** The flow form's `lag` at a distance of U or more from the solution. */
const GREATEST_LAG = 0.4;

/** The discrete equations of a flow on one mesh, at one stage and time, with their boundary conditions. */
export class FlowEquations implements NonlinearSystem {
  readonly space: Discretisation;
  readonly boundaries: BoundaryValues;
  stage: Stage;
  parameters: Record<string, number> = {};
  private constraints = new Constraints();
  /** 1 for the unknowns that decide convergence: velocities and polymer states. */
  private readonly weights: Float64Array;

  constructor(
    private readonly workspace: Workspace,
    readonly form: FlowForm,
    readonly problem: FlowProblem,
  ) {
    const { space } = workspace;
    this.space = space;
    space.rescale(problem.scales.length.value);
    for (const { name } of space.form.known) space.nodal(name).fill(0);
    this.boundaries = new BoundaryValues(space, form, problem);
    this.stage = finalStage(problem);
    this.weights = new Float64Array(space.size);
    const ones = new Float64Array(nodeCount(space.mesh)).fill(1);
    for (const name of ["u", "v", ...form.modes.flat()])
      if (space.offsetOf(name) >= 0) space.insert(this.weights, name, ones);
  }

  get factored(): boolean {
    return this.workspace.factored;
  }

  /** Sets the parameters and boundary values. `near` is a state close to the solution. */
  moveTo(stage: Stage, near: Float64Array, time = 0): void {
    this.stage = stage;
    this.parameters = parametersOf(this.problem, stage);
    this.constraints = this.boundaries.constraints(stage, time);
    this.space.read(near);
    this.boundaries.load(stage, time);
  }

  impose(state: Float64Array): void {
    this.constraints.impose(state);
  }

  /** The array is overwritten by the next call. */
  residual(state: Float64Array, withJacobian = false): Float64Array {
    const residual = profiler.time("assembly", () => this.space.assemble(state, this.parameters, withJacobian));
    this.constraints.applyToResidual(residual, state);
    if (withJacobian) this.constraints.applyToMatrix(this.space.system.matrix);
    return residual;
  }

  newtonCorrection(state: Float64Array, correction: Float64Array, distance = 0): boolean {
    const { system } = this.space;
    this.parameters.lag = GREATEST_LAG * Math.min(1, distance);
    const residual = this.residual(state, true);
    this.workspace.factored =
      Number.isFinite(this.dot(residual, residual)) && profiler.time("factorisation", () => system.factor());
    if (!this.workspace.factored) return false;
    if (system.statistics.error < 1e-3) this.substitute(residual, correction);
    else profiler.time("substitution", () => system.solve(residual, correction, { tolerance: 1e-3 }));
    return true;
  }

  chordCorrection(state: Float64Array, correction: Float64Array): void {
    this.substitute(this.residual(state), correction);
  }

  substitute(right: Float64Array, solution: Float64Array): void {
    profiler.time("substitution", () => this.space.system.substitute(right, solution));
  }

  dot(a: Float64Array, b: Float64Array): number {
    const { weights } = this;
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum += weights[i] * a[i] * b[i];
    return sum;
  }

  /** Shortens the large entries of a predicted change, as at a corner, to about their logarithm. */
  temper(change: Float64Array): Float64Array {
    const { weights } = this;
    for (let i = 0; i < weights.length; i++)
      if (weights[i] * Math.abs(change[i]) > 0.1) change[i] = Math.asinh(change[i]);
    return change;
  }

  norm(correction: Float64Array): number {
    const { weights } = this;
    let largest = 0;
    let poison = 0;
    for (let i = 0; i < weights.length; i++) {
      const size = Math.abs(weights[i] * correction[i]);
      if (size > largest) largest = size;
      poison += size;
    }
    return Number.isFinite(poison) ? largest : Infinity;
  }
}
