import { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import type { Solved } from "../../equations/solved";
import { FlowModel } from "../../equations/model";
import { addScaled } from "../../fem/newton";
import type { Mesh } from "../../mesh/mesh";
import type { FlowProblem } from "../../problem/problem";
import type { Quantity } from "../../result";
import { physicalQuantities } from "../../results/describe";
import { FlowFields } from "../../solution/fields";

export type Quantities = Record<string, Quantity>;

/** A step to a neighbour must leave less than this part of itself, or than rounding, still to go. */
const LEFT_OVER = { part: 0.01, rounding: 1e-9 };
const LIMITS = { tolerance: 1e-6, maximumIterations: 40 };

/** A solved flow with its Jacobian factored. One step of Newton's method from it solves any case very near it. */
export class Linearised {
  private constructor(
    private readonly equations: FlowEquations,
    private readonly state: Float64Array,
  ) {}

  /** None if the Jacobian is singular. */
  static of({ equations, state }: Solved): Linearised | undefined {
    const correction = new Float64Array(state.length);
    if (!equations.newtonCorrection(state, correction)) return undefined;
    return new Linearised(equations, addScaled(correction, state, -1, correction));
  }

  /** The quantities at x − J⁻¹ R(x), with R the neighbour's. None if that does not solve its equations. */
  quantitiesOf(neighbour: FlowProblem, mesh: Mesh): Quantities | undefined {
    const { space, model: own } = this.equations;
    const model = new FlowModel(neighbour);
    if (model.form.key !== own.form.key) return undefined;
    const equations = new FlowEquations({ space: space.movedTo(mesh), factored: true }, model);
    const [state, step] = [this.state.slice(), new Float64Array(space.size)];
    equations.moveTo(model.finalStage, state);
    if (!space.system.solve(equations.residual(state), step, LIMITS).converged) return undefined;
    addScaled(state, state, -1, step);

    const allowed = LEFT_OVER.part * equations.norm(step) + LEFT_OVER.rounding;
    equations.chordCorrection(state, step);
    if (!(equations.norm(step) <= allowed)) return undefined;
    equations.impose(addScaled(state, state, -1, step));
    return physicalQuantities(new FlowFields(neighbour, flowState(equations, state)));
  }
}
