import type { WeakForm } from "../../fem/forms/weak-form";
import { addScaled } from "../../fem/newton";
import { transfer } from "../../fem/transfer";
import { nodeCount, type Mesh } from "../../mesh/mesh";
import type { RunContext } from "../../study";
import { stateAtRest } from "../../physics/polymer/conformation";
import { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import type { FlowForm, FlowModel } from "../../equations/model";
import type { Snapshot } from "../../equations/restart";
import { workspaceOf } from "../../equations/workspace";
import type { Stage } from "../../fem/ramp";
import { weissenbergRamp } from "../../physics/polymer";
import { gradientUnknowns, modeUnknowns } from "../../physics/polymer/terms";
import type { FlowState } from "../../solution/state";

/** The viscosity moved to the left side, in units of the polymer's. With the paper's 1 the sphere fails at Wi = 1.4. */
const DAMPING = 5;
const AT_REST = stateAtRest("conformation");

/** One of the three linear problems: the engine's equations for some unknowns, with the others held. */
interface Part {
  equations: FlowEquations;
  state: Float64Array;
}

const restrictedTo = (form: FlowForm, names: readonly string[]): WeakForm => ({
  ...form,
  unknowns: form.unknowns.filter(({ name }) => names.includes(name)),
  known: [...form.unknowns.filter(({ name }) => !names.includes(name)), ...form.known],
});

/** Luo's time step. Each solve is for a correction, with the full residual of the steady equations on the right. */
export class Splitting {
  private readonly form: FlowForm;
  /** The unknowns of each mode. */
  private readonly modes: string[][];
  private readonly flow: Part;
  private readonly gradient: Part;
  private readonly stress: Part;
  /** Every unknown at the nodes. Arrays are replaced, never written to. */
  private fields: Record<string, Float64Array> = {};

  /** @param timeStep in units of L/U. */
  constructor(
    private readonly mesh: Mesh,
    private readonly model: FlowModel,
    private readonly timeStep: number,
    context: RunContext,
  ) {
    const {
      form,
      problem: { fluid },
    } = model;
    const { axisymmetric } = form;
    this.form = form;
    this.modes = modeUnknowns(
      { model: fluid.modes[0].model, representation: "conformation", axisymmetric },
      fluid.modes.length,
    );
    [this.flow, this.gradient, this.stress] = [["u", "v", "p"], gradientUnknowns(axisymmetric), this.modes.flat()].map(
      (names) => {
        const equations = new FlowEquations(workspaceOf(mesh, model, context, restrictedTo(form, names)), model);
        return { equations, state: new Float64Array(equations.space.size) };
      },
    );
    this.comeToRest();
    // These two matrices never change. The flow's has the pseudo-density η/(U L) in place of the fluid's inertia.
    for (const { equations, state } of [this.flow, this.gradient]) {
      this.aim(equations, equations.stage, state);
      Object.assign(equations.parameters, { ρ: 1, pace: 1 / timeStep });
      equations.newtonCorrection(state, state.slice());
    }
  }

  get size(): number {
    return this.parts.reduce((sum, { state }) => sum + state.length, 0);
  }

  get snapshot(): Snapshot {
    return { mesh: this.mesh, fields: this.fields };
  }

  comeToRest(): void {
    const rest = (name: string): number =>
      AT_REST[this.modes.find((names) => names.includes(name))?.indexOf(name) ?? 1];
    this.adopt(
      Object.fromEntries(
        this.form.unknowns.map(({ name }) => [name, new Float64Array(nodeCount(this.mesh)).fill(rest(name))]),
      ),
    );
  }

  /** Takes up a solution at one stage as the start for another. It keeps the stress, (ηp/λ)(c − I), rather than c. */
  resume({ mesh, fields }: Snapshot, from: Stage, to: Stage): void {
    const names = this.form.unknowns.map(({ name }) => name);
    const carried = transfer(
      mesh,
      names.map((name) => fields[name]),
      this.mesh,
    );
    const start = Object.fromEntries(names.map((name, k) => [name, carried[k]]));
    this.modes.forEach((components, mode) => {
      const ratio = this.model.problem.fluid.modes[mode].model.positive
        ? 1
        : to[weissenbergRamp(mode)] / from[weissenbergRamp(mode)];
      components.forEach((name, k) => (start[name] = start[name].map((c) => AT_REST[k] + ratio * (c - AT_REST[k]))));
    });
    this.adopt(start);
  }

  /** Takes one step, and returns the larger of the relative changes of velocity and stress. */
  step(stage: Stage): number {
    const before = this.fields;
    this.advance(this.flow, stage);
    this.advance(this.gradient, stage);
    this.advance(this.stress, stage, () => this.setElasticInertia(before));
    const velocity = this.relativeChange(before, [
      ["u", 0],
      ["v", 0],
    ]);
    const stress = this.relativeChange(
      before,
      this.modes.flatMap((names) => names.map((name, k) => [name, AT_REST[k]] as const)),
    );
    return Math.max(velocity, stress);
  }

  flowState(stage: Stage): FlowState {
    const { equations, state } = this.flow;
    this.aim(equations, stage, state);
    equations.impose(state);
    return flowState(equations, state, (name) => this.fields[name]);
  }

  private get parts(): Part[] {
    return [this.flow, this.gradient, this.stress];
  }

  private adopt(fields: Record<string, Float64Array>): void {
    this.fields = { ...this.fields, ...fields };
    for (const { equations, state } of this.parts)
      for (const [name, values] of Object.entries(fields)) {
        if (equations.space.offsetOf(name) >= 0) equations.space.insert(state, name, values);
        else equations.space.nodal(name).set(values);
      }
  }

  private aim(equations: FlowEquations, stage: Stage, state: Float64Array): void {
    equations.moveTo(stage, state);
    equations.parameters.α *= DAMPING;
  }

  private advance({ equations, state }: Part, stage: Stage, changeMatrix?: () => void): void {
    const { space } = equations;
    const correction = new Float64Array(state.length);
    this.aim(equations, stage, state);
    changeMatrix?.();
    if (!changeMatrix) equations.chordCorrection(state, correction);
    else if (!equations.newtonCorrection(state, correction)) correction.fill(NaN);
    addScaled(state, state, -1, correction);
    this.adopt(Object.fromEntries(space.form.unknowns.map(({ name }) => [name, space.extract(state, name)])));
  }

  /** Only the elastic part T = τ − 2 ηp sym G has a time derivative: (c − cOld − 2 λ (sym G − sym GOld)) / Δt. */
  private setElasticInertia(before: Record<string, Float64Array>): void {
    const { space, parameters } = this.stress.equations;
    const change = (name: string, node: number): number => this.fields[name][node] - before[name][node];
    const alongY = (node: number): number => (this.form.axisymmetric ? change("Gyy", node) : -change("Gxx", node));
    const strainRates = [
      (node: number) => change("Gxx", node),
      (node: number) => (change("Gxy", node) + change("Gyx", node)) / 2,
      alongY,
      (node: number) => -change("Gxx", node) - alongY(node),
    ];
    this.modes.forEach((names, mode) => {
      parameters[`pace${mode}`] = 1 / this.timeStep;
      names.forEach((name, k) => {
        const past = before[name].map(
          (c, node) => -(c + 2 * parameters[`λ${mode}`] * strainRates[k](node)) / this.timeStep,
        );
        space.nodal(`past_${name}`).set(past);
      });
    });
  }

  private relativeChange(
    before: Record<string, Float64Array>,
    parts: readonly (readonly [name: string, rest: number])[],
  ): number {
    let [change, size] = [0, 0];
    for (const [name, rest] of parts)
      this.fields[name].forEach((value, node) => {
        change += (value - before[name][node]) ** 2;
        size += (value - rest) ** 2;
      });
    return change === 0 ? 0 : Math.sqrt(change / size);
  }
}
