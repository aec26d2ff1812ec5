import { FlowEquations } from "../../equations/equations";
import { FlowModel } from "../../equations/model";
import { drawnMesh, stateFrom, warmStart } from "../../equations/restart";
import { keptWorkspace, type Workspace } from "../../equations/workspace";
import type { Constraints } from "../../fem/constraints";
import type { Mesh } from "../../mesh/mesh";
import type { Complex } from "../../numerics/eigenvalues";
import type { FlowProblem } from "../../problem/problem";
import { isAnswer, type Result } from "../../result";
import type { RunContext } from "../../study";
import { FINAL_TOLERANCE } from "../steady/continuation";
import type { Operator } from "./arnoldi";
import { mirrorLines, type MirrorLine, type Parity } from "./mirrors";
import { Pencil } from "./pencil";

/** The ways by which the steady parameters are taken to those of a disturbed flow: at once, or else in steps. */
const APPROACHES = [[1], [0.02, 0.06, 0.15, 0.35, 0.65, 1]];

/** A steady flow as the equations in time have it, ready to be disturbed. */
export class BaseFlow {
  readonly equations: FlowEquations;
  readonly lines: MirrorLine[];
  readonly state: Float64Array;
  private readonly workspace: Workspace;
  private readonly constraints = new Map<string, Constraints>();
  private assembled?: Pencil;

  private constructor(
    model: FlowModel,
    readonly mesh: Mesh,
    private readonly context: RunContext,
  ) {
    this.workspace = keptWorkspace(mesh, model, context);
    this.equations = new FlowEquations(this.workspace, model, "disturbed");
    this.lines = mirrorLines(model.problem, mesh);
    this.state = new Float64Array(this.equations.space.size);
  }

  /** None if the result is no answer, or if the equations in time have no steady state near it. */
  static of(problem: FlowProblem, result: Result, context: RunContext): BaseFlow | undefined {
    const model = new FlowModel(problem);
    const mesh = drawnMesh(result);
    const start = mesh && isAnswer(result.status) && warmStart(result, model, mesh);
    if (!start) return undefined;
    const flow = new BaseFlow(model, mesh, context);
    const steady = stateFrom(start.snapshot, flow.equations);
    return APPROACHES.some((shares) => flow.settle(steady, shares)) ? flow : undefined;
  }

  get problem(): FlowProblem {
    return this.equations.problem;
  }

  hasMass(parity: Parity): boolean {
    return this.pencil.hasMass(this.constraintsOf(parity));
  }

  /** M x, for a symmetric disturbance. */
  timesMass(x: Float64Array): Float64Array {
    return this.pencil.timesMass(x, this.constraintsOf(this.lines.map(() => false))).slice();
  }

  /** T = (J + shift M)⁻¹ M for the disturbances of one parity. It lasts until the next. None if that is singular. */
  inverse(shift: Complex, parity: Parity): Operator | undefined {
    this.workspace.factored = false;
    return this.pencil.inverse(shift, this.constraintsOf(parity));
  }

  private get pencil(): Pencil {
    const { memoryLimit, team } = this.context;
    return (this.assembled ??= new Pencil(this.equations, this.state, { memoryLimit, team }));
  }

  private constraintsOf(parity: Parity): Constraints {
    const { equations, lines } = this;
    const known = this.constraints.get(parity.join());
    if (known) return known;
    equations.oddEdges = new Set(lines.flatMap(({ edges }, k) => (parity[k] ? edges : [])));
    equations.moveTo(equations.stage, this.state);
    equations.oddEdges = new Set();
    this.constraints.set(parity.join(), equations.constraints);
    return equations.constraints;
  }

  private settle(steady: Float64Array, shares: readonly number[]): boolean {
    const { equations, state } = this;
    const { model, stage } = equations;
    const [from, to] = [model.parameters(stage, "steady"), model.parameters(stage, "disturbed")];
    const changed = Object.keys(to).filter((name) => to[name] !== from[name]);
    state.set(steady);
    if (changed.length === 0) return true;
    return shares.every((share) => {
      equations.moveTo(stage, state);
      for (const name of changed) equations.parameters[name] = from[name] + share * (to[name] - from[name]);
      return equations.solve(state, { tolerance: share < 1 ? 1e-2 : FINAL_TOLERANCE, reuse: true }).converged;
    });
  }
}
