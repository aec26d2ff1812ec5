import { addScaled, solveNewton, type NewtonOutcome } from "../../fem/newton";
import { changeBetween, type Path } from "../../fem/ramp";
import { Corners } from "../../equations/corners";
import type { FlowEquations } from "../../equations/equations";
import { profiler } from "../../equations/profiler";
import { Headway } from "./headway";
import type { Monitor } from "./monitor";

/** A solution at a fraction of a path. */
export interface Waypoint {
  fraction: number;
  state: Float64Array;
}

/** On the largest correction of a watched unknown, in the flow's own units. */
export const FINAL_TOLERANCE = 1e-6;
const PASSING_TOLERANCE = 0.05;

/** Steps are measured by how much they change a ramp, relative to itself. */
const LEAST_CHANGE = 0.004;
const CHANGE_FOR_RESCUE = 0.15;
const MAXIMUM_STEPS = 300;

/** By the number of factorisations that a step took. */
const STEP_GROWTH = [2.5, 2, 2, 1.4, 1, 1, 0.7];

/** Walks along a path on one mesh, by tangent prediction and Newton correction. */
export class Continuation {
  private found?: { corners?: Corners };

  constructor(
    private readonly equations: FlowEquations,
    private readonly path: Path,
    private readonly monitor: Monitor,
    private readonly finalTolerance: number,
  ) {}

  /** They are set up when first needed, which after a small change to a solved case is never. */
  private get corners(): Corners | undefined {
    const { equations } = this;
    return (this.found ??= equations.model.ruling("solvesCornersApart") ? { corners: Corners.of(equations) } : {})
      .corners;
  }

  /** The solution at the start of a cold path, where the equations are all but linear. */
  fromRest(): Waypoint | undefined {
    const state = new Float64Array(this.equations.space.size);
    const correction = new Float64Array(state.length);
    this.equations.moveTo(this.path(0), state);
    const isHeld = this.equations.holdUntilFlowing();
    if (!this.equations.newtonCorrection(state, correction)) return undefined;
    this.monitor.record(this.equations.norm(correction), this.equations.stage, 0);
    const start = { fraction: 0, state: addScaled(state, state, -1, correction) };
    if (!isHeld) return start;
    if (!this.correct(start).converged) return undefined;
    // The first tangent is a difference of large terms, and needs the factors of this very state.
    if (this.change(0, 1) > 0) this.equations.newtonCorrection(state, correction);
    return start;
  }

  /** Corrects a guess, in place. With `insist`, a failure is followed by the physics' own rescue. */
  correct({ fraction, state }: Waypoint, { reuse = false, insist = false, distance = 0 } = {}): NewtonOutcome {
    const { equations } = this;
    equations.moveTo(this.path(fraction), state);
    const onCorrection = (size: number): void => this.monitor.record(size, equations.stage, fraction);
    const options = { tolerance: fraction === 1 ? this.finalTolerance : PASSING_TOLERANCE, onCorrection };
    const rescue = insist ? equations.model.ruling("rescue") : undefined;
    const guess = rescue && state.slice();
    const improve = (near: Float64Array, earlier: number): void =>
      this.corners?.solve(near, earlier === 0 ? rescue : undefined);
    const outcome = equations.solve(state, { ...options, reuse, distance, ...(fraction > 0 && { improve }) });
    if (outcome.converged || !rescue || !guess) return outcome;
    state.set(guess);
    const converged = rescue(equations, state, onCorrection) && solveNewton(equations, state, options).converged;
    return { converged, factorisations: 4 };
  }

  /** The waypoints from `start` on, as far as they can be found. `patience` limits the failures before a first success. */
  walk(start: Waypoint, patience = Infinity): Waypoint[] {
    const waypoints = [start];
    let step = this.firstStep(start.fraction);
    let tangent: Float64Array | undefined;
    const headway = new Headway();
    for (let attempt = 0, last = start; last.fraction < 1 && attempt < MAXIMUM_STEPS; attempt++) {
      const fraction = last.fraction + 1.25 * step >= 1 ? 1 : last.fraction + step;
      const change = this.change(last.fraction, fraction);
      tangent ??= this.tangent(last);
      const next = { fraction, state: this.predict(last, tangent, fraction) };
      const reuse = change < CHANGE_FOR_RESCUE;
      const manner = { reuse, insist: reuse && attempt < patience, distance: change / 2 };
      const { converged, factorisations } = this.correct(next, manner);
      step = (fraction - last.fraction) * (converged ? (STEP_GROWTH[factorisations] ?? 0.7) : 0.5);
      if (converged) this.monitor.passed(this.equations, next);
      if (converged) [last, tangent] = [waypoints[waypoints.push(next) - 1], undefined];
      else if (change < LEAST_CHANGE || (waypoints.length === 1 && attempt >= patience)) break;
      if (headway.isHopeless(profiler.calls("factorisation"), Math.log1p(this.change(last.fraction, 1)))) break;
    }
    if (waypoints.length > 1) this.finish(waypoints[waypoints.length - 1]);
    return waypoints;
  }

  /** A waypoint at which the walk had to end is solved as closely as the end of the path would have been. */
  private finish({ fraction, state }: Waypoint): void {
    if (fraction === 1) return;
    const closer = state.slice();
    this.equations.moveTo(this.path(fraction), state);
    if (this.equations.solve(closer, { tolerance: this.finalTolerance }).converged) state.set(closer);
  }

  private change(from: number, to: number): number {
    return changeBetween(this.equations.model.ramps, this.path(from), this.path(to));
  }

  private firstStep(from: number): number {
    let step = 1 - from;
    while (this.change(from, from + step) > 1) step *= 0.8;
    return step;
  }

  /** dx/dθ = −J⁻¹ ∂R/∂θ, with the latest factors. The difference of residuals takes in the inflow's values too. */
  private tangent({ fraction, state }: Waypoint): Float64Array {
    const { equations } = this;
    const tangent = new Float64Array(state.length);
    if (this.change(fraction, 1) === 0) return tangent;
    const nudge = 1e-5 * this.firstStep(fraction);
    equations.moveTo(this.path(fraction), state);
    if (!equations.factored && !equations.newtonCorrection(state, tangent)) return tangent.fill(0);
    const difference = equations.residual(state).slice();
    equations.moveTo(this.path(fraction + nudge), state);
    addScaled(difference, difference, -1, equations.residual(state));
    equations.substitute(addScaled(difference, tangent.fill(0), 1 / nudge, difference), tangent);
    return equations.norm(tangent) < Infinity ? tangent : tangent.fill(0);
  }

  /** Along the tangent, shortened where the physics knows that the solution bends. */
  private predict(last: Waypoint, tangent: Float64Array, fraction: number): Float64Array {
    const [from, to] = [last.fraction, fraction].map(this.path);
    const share = Math.min(1, ...this.equations.model.ramps.map(({ name, bend }) => bend?.(from[name], to[name]) ?? 1));
    const change = new Float64Array(tangent.length);
    addScaled(change, change, share * (fraction - last.fraction), tangent);
    return addScaled(change, last.state, 1, this.equations.temper(change));
  }
}
