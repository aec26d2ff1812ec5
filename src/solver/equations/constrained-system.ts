import { Constraints } from "../fem/constraints";
import type { Discretisation } from "../fem/discretisation";
import { nodeCount } from "../mesh/mesh";
import type { FormSystem } from "../physics/piece";
import { profiler } from "./profiler";
import type { Workspace } from "./workspace";

/** A form with its parameters and constraints, as Newton's method sees it. */
export class ConstrainedSystem implements FormSystem {
  readonly space: Discretisation;
  parameters: Record<string, number> = {};
  constraints = new Constraints();
  /** 1 for the unknowns that decide convergence. */
  private readonly weights: Float64Array;

  constructor(protected readonly workspace: Workspace) {
    const space = (this.space = workspace.space);
    this.weights = new Float64Array(space.size);
    const ones = new Float64Array(nodeCount(space.mesh)).fill(1);
    for (const { name, isWatched } of space.form.unknowns) if (isWatched) space.insert(this.weights, name, ones);
  }

  get factored(): boolean {
    return this.workspace.factored;
  }

  impose(state: Float64Array): void {
    this.constraints.impose(state);
  }

  /** The array is overwritten by the next call. */
  residual(state: Float64Array, withJacobian = false): Float64Array {
    const residual = profiler.time("assembly", () => this.space.assemble(state, this.parameters, withJacobian));
    this.constraints.applyToResidual(residual, state);
    if (withJacobian) this.space.constrain(this.constraints);
    return residual;
  }

  newtonCorrection(state: Float64Array, correction: Float64Array, distance = 0): boolean {
    this.space.joinIfFaster();
    const { split } = this.space;
    const system = split?.system ?? this.space.system;
    this.parameters.distance = Math.min(1, distance);
    const residual = this.residual(state, true);
    this.workspace.factored =
      Number.isFinite(this.dot(residual, residual)) && profiler.time("factorisation", () => system.factor());
    if (!this.workspace.factored) return false;
    if (split || this.space.system.statistics.error < 1e-3) this.substitute(residual, correction);
    else profiler.time("substitution", () => this.space.system.solve(residual, correction, { tolerance: 1e-3 }));
    return true;
  }

  chordCorrection(state: Float64Array, correction: Float64Array): void {
    this.substitute(this.residual(state), correction);
  }

  substitute(right: Float64Array, solution: Float64Array): void {
    profiler.time("substitution", () => (this.space.split ?? this.space.system).substitute(right, solution));
  }

  dot(a: Float64Array, b: Float64Array): number {
    const { weights } = this;
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum += weights[i] * a[i] * b[i];
    return sum;
  }

  /** The root mean square of a change in the watched unknowns, each over √(1 + value²). */
  spread(change: Float64Array, state: Float64Array): number {
    const { weights } = this;
    let [sum, count] = [0, 0];
    for (let i = 0; i < weights.length; i++) {
      sum += (weights[i] * change[i] * change[i]) / (1 + state[i] * state[i]);
      count += weights[i];
    }
    return Math.sqrt(sum / count);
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
