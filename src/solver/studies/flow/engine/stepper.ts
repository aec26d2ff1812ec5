import { addScaled, solveNewton } from "../../../fem/newton";
import { backwardDifference, extrapolate, type TimeLevel } from "../../../fem/time-levels";
import { FINAL_TOLERANCE } from "./continuation";
import type { FlowEquations } from "./equations";
import { finalStage, unitRate, type Stage } from "./stage";

export interface Attempt extends TimeLevel {
  /** The estimated error of this one step, once there are enough levels behind it. */
  error?: number;
  /** The first correction of the predicted state. */
  correction: number;
}

/** For equal steps the local error of BDF2 is 2/11 of the distance between a quadratic prediction and the solution. */
const ERROR_PER_DISTANCE = 2 / 11;
/** The way from a constant viscosity, for a step that starts too near rest for Newton's method. */
const THINNINGS = [0, 0.2, 0.4, 0.55, 0.7, 0.8, 0.9, 0.95, 1];

/** Takes implicit steps from rest, by the second-order backward difference formula. */
export class Stepper {
  private levels: TimeLevel[];
  private readonly stage: Stage;
  /** Levels before a jump in the boundary values, or the start, say nothing of what follows. */
  private smoothLevels = 0;

  constructor(private readonly equations: FlowEquations) {
    this.stage = finalStage(equations.problem);
    this.levels = [{ time: 0, state: new Float64Array(equations.space.size) }];
    equations.moveTo(this.stage, this.latest.state);
  }

  get latest(): TimeLevel {
    return this.levels[this.levels.length - 1];
  }

  /** The solution at a later time, if Newton's method finds it. */
  attempt(time: number): Attempt | undefined {
    const known = this.levels.slice(-Math.max(1, this.smoothLevels));
    const prediction = extrapolate(known, time);
    const state = prediction.slice();
    let correction = NaN;
    const solve = (stage: Stage, reuse: boolean): boolean => {
      this.aim(stage, state, time);
      const onCorrection = (size: number): number => (correction ||= size);
      return solveNewton(this.equations, state, { tolerance: FINAL_TOLERANCE / 10, reuse, onCorrection }).converged;
    };
    if (!solve(this.stage, true)) {
      if (this.stage.fluid.viscous.model.constantViscosity) return undefined;
      state.set(prediction);
      if (!THINNINGS.map((thinning) => solve({ ...this.stage, thinning }, false)).at(-1)) return undefined;
    }
    const distance = this.equations.norm(addScaled(prediction, state, -1, prediction));
    return { time, state, correction, error: known.length === 3 ? ERROR_PER_DISTANCE * distance : undefined };
  }

  accept(level: TimeLevel, { afterJump = false } = {}): void {
    this.levels = [...this.levels.slice(-2), level];
    this.smoothLevels = afterJump ? 1 : this.smoothLevels + 1;
  }

  private aim(stage: Stage, near: Float64Array, time: number): void {
    const { equations } = this;
    const { space, form, problem } = equations;
    equations.moveTo(stage, near, time);
    const { pace, past } = backwardDifference(this.levels.slice(this.smoothLevels > 1 ? -2 : -1), time);
    const unit = unitRate(problem);
    for (const suffix of ["", ...form.modes.keys()]) equations.parameters[`pace${suffix}`] = pace / unit;
    const scaled = past.map((value) => value / unit);
    for (const name of ["u", "v", ...form.modes.flat()]) space.extract(scaled, name, space.nodal(`past_${name}`));
  }
}
