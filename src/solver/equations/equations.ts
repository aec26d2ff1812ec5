import { isOpening, type Moment } from "../boundaries/condition";
import { patchesOf, type Patch } from "../boundaries/patch";
import { VelocityConstraints } from "../boundaries/velocity-constraints";
import type { BoundaryEdge } from "../fem/boundary";
import { Constraints } from "../fem/constraints";
import { addScaled, solveNewton, type NewtonOptions, type NewtonOutcome } from "../fem/newton";
import type { Stage } from "../fem/ramp";
import { lessTransposed, transpose } from "../linalg/transpose";
import { scaled, type BoundaryValues, type Regime } from "../physics/piece";
import { conditionOn, type FlowProblem } from "../problem/problem";
import { ConstrainedSystem } from "./constrained-system";
import type { FlowModel } from "./model";
import { imposeOdd } from "./parity";
import type { Workspace } from "./workspace";

/**
 * M dx/dt + R(x) = 0 on one mesh, at one stage and time, with its boundary conditions. An analysis needs no more of
 * the physics than this: the residual, its Jacobian, and through `setTimeDerivative` the mass.
 */
export class FlowEquations extends ConstrainedSystem {
  readonly problem: FlowProblem;
  readonly patches: readonly Patch[];
  /** Nothing sets the level of the pressure. */
  readonly isClosed: boolean;
  moment: Moment;
  /** The edges of mirror lines across which a disturbance is antisymmetric. Only the Jacobian then has a meaning. */
  oddEdges: ReadonlySet<BoundaryEdge> = new Set();
  private readonly boundaryValues: BoundaryValues[];

  constructor(
    workspace: Workspace,
    readonly model: FlowModel,
    private readonly regime: Regime = "steady",
  ) {
    super(workspace);
    const { space } = workspace;
    const { problem, finalStage: stage } = model;
    this.problem = problem;
    space.rescale(problem.units.length);
    for (const { name } of space.form.known) space.nodal(name).fill(0);
    this.patches = patchesOf(space.mesh, model.form.axisymmetric, (edge) => conditionOn(problem, space.mesh, edge));
    this.isClosed = !this.patches.some(({ condition }) => isOpening(condition));
    this.boundaryValues = model.pieces.flatMap((piece) => piece.boundaryValues?.(this.patches) ?? []);
    const on = (patch: Patch): Moment =>
      model.pieces.reduce(
        (moment, { patchFluid }) => (patchFluid ? { ...moment, fluid: patchFluid(patch, moment) } : moment),
        this.moment,
      );
    this.moment = { space, units: problem.units, stage, fluid: model.fluidAt(stage), time: 0, on };
  }

  get stage(): Stage {
    return this.moment.stage;
  }

  /** Sets the parameters and boundary values, with no time derivative. `near` is a state close to the solution. */
  moveTo(stage: Stage, near: Float64Array, time = 0): void {
    const { space, model } = this;
    const fluid = stage === this.stage ? this.moment.fluid : model.fluidAt(stage);
    this.moment = { ...this.moment, stage, fluid, time };
    this.parameters = model.parameters(stage, this.regime);
    this.constraints = new Constraints();
    space.read(near);
    if (space.offsetOf("u") >= 0) this.constrainFlow();
    for (const values of this.boundaryValues) values.impose(this.constraints, this.moment, this.regime);
  }

  /** Makes dx/dt = `pace` x + `past`, in the user's units of time. The Jacobian is then J + `pace` M. */
  setTimeDerivative(pace: number, past: Float64Array): void {
    const { space, problem } = this;
    const ownPast = scaled(past, 1 / problem.units.rate);
    for (const unknown of this.model.form.unknowns) {
      if (!unknown.pace) continue;
      this.parameters[unknown.pace] = pace / problem.units.rate;
      space.extract(ownPast, unknown.name, space.nodal(`past_${unknown.name}`));
    }
  }

  /** Until the next move, holds at 0 the unknowns that wait for a flow. False if there are none. */
  holdUntilFlowing(): boolean {
    const { firstUnknown } = this.space;
    const offsets = this.model.form.unknowns.flatMap(({ waitsForFlow }, offset) => (waitsForFlow ? [offset] : []));
    for (const offset of offsets)
      for (let node = 0; node + 1 < firstUnknown.length; node++)
        if (firstUnknown[node] + offset < firstUnknown[node + 1]) this.constraints.fix(firstUnknown[node] + offset, 0);
    return offsets.length > 0;
  }

  /** The step to the present time is final. */
  acceptStep(): void {
    for (const values of this.boundaryValues) values.accept?.(this.moment);
  }

  /** Solves from a guess, in place, by the iteration that suits the physics. */
  solve(state: Float64Array, options: NewtonOptions): NewtonOutcome {
    return (this.model.ruling("iterate") ?? solveNewton)(this, state, options);
  }

  /**
   * Of Q = g·x − w·R(x), with R the form's own residual: its gradient, and the weights z by which a small residual
   * changes it, as −z·R. They solve Jᵀ z = g where the unknowns are free, and equal w where they are held.
   */
  adjoint(
    state: Float64Array,
    g: Float64Array,
    w: Float64Array,
  ): Record<"gradient" | "weights", Float64Array> | undefined {
    const { system } = this.space;
    this.space.assemble(state, this.parameters, true);
    const gradient = lessTransposed(system.matrix, w, g);
    this.constraints.applyToMatrix(system.matrix);
    transpose(system.matrix);
    this.workspace.factored = false;
    const weights = new Float64Array(state.length);
    if (!system.factor() || !system.solve(gradient, weights, { tolerance: 1e-8 }).converged) return undefined;
    this.constraints.applyToWeights(weights);
    return { gradient, weights: addScaled(weights, weights, 1, w) };
  }

  private constrainFlow(): void {
    const { space, constraints, moment, oddEdges } = this;
    const velocities = new VelocityConstraints();
    for (const patch of this.patches)
      if (patch.edges.some((edge) => oddEdges.has(edge))) imposeOdd(patch, oddEdges, space, velocities, constraints);
      else patch.condition.impose(patch, velocities, moment.on(patch));
    velocities.applyTo(constraints, moment);
    if (this.isClosed && oddEdges.size === 0)
      constraints.fix(space.firstUnknown[space.mesh.vertexCount >> 1] + space.offsetOf("p"), 0);
  }
}
