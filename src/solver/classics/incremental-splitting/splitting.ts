import type { WeakForm } from "../../fem/forms/weak-form";
import { addScaled } from "../../fem/newton";
import { transfer } from "../../fem/transfer";
import { nodeCount, type Mesh } from "../../mesh/mesh";
import type { RunContext } from "../../study";
import { stateAtRest, type Tensor } from "../../physics/polymer/conformation";
import { FlowEquations } from "../../equations/equations";
import { flowState } from "../../equations/flow-state";
import type { FlowForm } from "../../equations/model";
import type { Snapshot } from "../../equations/restart";
import { workspaceOf } from "../../equations/workspace";
import type { Stage } from "../../fem/ramp";
import { scaled } from "../../physics/piece";
import { weissenbergRamp } from "../../physics/polymer";
import { gradientUnknowns } from "../../physics/polymer/terms";
import type { FlowState } from "../../solution/state";
import type { StressForm } from "./stress-forms";

/** The matrix of the stress changes slowly, and a stale one leaves the steady state as it is. */
const STEPS_PER_FACTOR = 10;

/** A linear combination of the components of G. */
type Weights = Record<string, number>;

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
  private readonly modes: string[][];
  private readonly atRest: Tensor;
  private readonly flow: Part;
  private readonly gradient: Part;
  private readonly stress: Part;
  /** Every unknown at the nodes. Arrays are replaced, never written to. */
  private fields: Record<string, Float64Array> = {};
  /** Since the start of this increment. */
  private steps = 0;

  /** @param timeStep in units of L/U. */
  constructor(
    private readonly mesh: Mesh,
    readonly form: StressForm,
    private readonly timeStep: number,
    context: RunContext,
  ) {
    const { model } = form;
    const { axisymmetric } = model.form;
    this.modes = form.modes;
    this.atRest = stateAtRest(form.representation);
    [this.flow, this.gradient, this.stress] = [["u", "v", "p"], gradientUnknowns(axisymmetric), this.modes.flat()].map(
      (names) => {
        const equations = new FlowEquations(
          workspaceOf(mesh, model, context, { form: restrictedTo(model.form, names) }),
          model,
        );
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
    this.steps = 0;
    const rest = (name: string): number =>
      this.atRest[this.modes.find((names) => names.includes(name))?.indexOf(name) ?? 1];
    this.adopt(
      Object.fromEntries(
        this.form.model.form.unknowns.map(({ name }) => [
          name,
          new Float64Array(nodeCount(this.mesh)).fill(rest(name)),
        ]),
      ),
    );
  }

  /** Takes up a solution at one stage as the start for another. Where it can, it keeps the stress (ηp/λ)(c − I), not c. */
  resume({ mesh, fields }: Snapshot, from: Stage, to: Stage): void {
    const names = this.form.model.form.unknowns.map(({ name }) => name);
    const carried = transfer(
      mesh,
      names.map((name) => fields[name]),
      this.mesh,
    );
    const start = Object.fromEntries(names.map((name, k) => [name, carried[k]]));
    this.modes.forEach((components, mode) => {
      const ratio =
        this.isLogarithm || this.form.model.problem.fluid.modes[mode].model.positive
          ? 1
          : to[weissenbergRamp(mode)] / from[weissenbergRamp(mode)];
      components.forEach(
        (name, k) => (start[name] = start[name].map((c) => this.atRest[k] + ratio * (c - this.atRest[k]))),
      );
    });
    this.adopt(start);
    this.steps = 0;
  }

  /** Takes one step, and returns the larger of the relative changes of velocity and stress. */
  step(stage: Stage): number {
    const before = this.fields;
    const isFresh = this.steps++ % STEPS_PER_FACTOR === 0;
    if (isFresh) for (const { equations, state } of this.parts) this.aim(equations, stage, state);
    this.advance(this.flow);
    this.advance(this.gradient);
    this.setElasticInertia(before);
    this.advance(this.stress, isFresh || this.steps <= STEPS_PER_FACTOR);
    const velocity = this.relativeChange(before, [
      ["u", 0],
      ["v", 0],
    ]);
    const stress = this.relativeChange(
      before,
      this.modes.flatMap((names) => names.map((name, k) => [name, this.atRest[k]] as const)),
    );
    return Math.max(velocity, stress);
  }

  flowState(stage: Stage): FlowState {
    const { equations, state } = this.flow;
    this.aim(equations, stage, state);
    equations.impose(state);
    return flowState(equations, state, (name) => this.fields[name]);
  }

  /** (30) |⟨R, S⟩|/⟨S, S⟩, with S the stress unknowns less their values at rest, and R λ times their steady residual. */
  stressResidual(stage: Stage): number {
    const { equations, state } = this.stress;
    const { space } = equations;
    this.aim(equations, stage, state);
    for (const name of this.modes.flat()) space.nodal(`past_${name}`).fill(0);
    const [stress, weighted] = [new Float64Array(state.length), new Float64Array(state.length)];
    this.modes.forEach((names, mode) =>
      names.forEach((name, k) => {
        const values = this.fields[name].map((value) => value - this.atRest[k]);
        space.insert(stress, name, values);
        space.insert(weighted, name, scaled(values, equations.parameters[`λ${mode}`]));
      }),
    );
    return Math.abs(equations.dot(equations.residual(state), weighted)) / equations.dot(stress, stress) || 0;
  }

  private get isLogarithm(): boolean {
    return this.form.representation === "logarithm";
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
    equations.parameters.α *= this.form.damping;
  }

  private advance({ equations, state }: Part, refactor = false): void {
    const { space } = equations;
    const correction = new Float64Array(state.length);
    if (!refactor) equations.chordCorrection(state, correction);
    else if (!equations.newtonCorrection(state, correction)) correction.fill(NaN);
    addScaled(state, state, -1, correction);
    this.adopt(Object.fromEntries(space.form.unknowns.map(({ name }) => [name, space.extract(state, name)])));
  }

  /**
   * Only the elastic part T = τ − 2 ηp sym G has a time derivative: (c − cOld − 2 λ (sym G − sym GOld)) / Δt.
   * A logarithm cannot be split so, and has its own.
   */
  private setElasticInertia(before: Record<string, Float64Array>): void {
    const { space, parameters } = this.stress.equations;
    const { axisymmetric } = space.form;
    const alongY: Weights = axisymmetric ? { Gyy: 1 } : { Gxx: -1 };
    const strainRates: Weights[] = [
      { Gxx: 1 },
      { Gxy: 0.5, Gyx: 0.5 },
      alongY,
      axisymmetric ? { Gxx: -1, Gyy: -1 } : {},
    ];
    const pace = 1 / this.timeStep;
    this.modes.forEach((names, mode) => {
      parameters[`pace${mode}`] = pace;
      names.forEach((name, k) => {
        const past = space.nodal(`past_${name}`).fill(0);
        addScaled(past, past, -pace, before[name]);
        if (this.isLogarithm) return;
        for (const [component, weight] of Object.entries(strainRates[k])) {
          const factor = 2 * parameters[`λ${mode}`] * weight * pace;
          addScaled(past, past, -factor, this.fields[component]);
          addScaled(past, past, factor, before[component]);
        }
      });
    });
  }

  private relativeChange(
    before: Record<string, Float64Array>,
    parts: readonly (readonly [name: string, rest: number])[],
  ): number {
    let [change, size] = [0, 0];
    for (const [name, rest] of parts) {
      const [old, now] = [before[name], this.fields[name]];
      for (let node = 0; node < now.length; node++) {
        change += (now[node] - old[node]) * (now[node] - old[node]);
        size += (now[node] - rest) * (now[node] - rest);
      }
    }
    return change === 0 ? 0 : Math.sqrt(change / size);
  }
}
