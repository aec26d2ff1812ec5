import { addScaled } from "../../fem/newton";
import { backwardDifference, extrapolate, type TimeLevel } from "../../fem/time-levels";
import type { FlowEquations } from "../../equations/equations";
import { FINAL_TOLERANCE } from "../steady/continuation";

export interface Attempt extends TimeLevel {
  /** The estimated error of this one step, once there are enough levels behind it. */
  error?: number;
  /** The first correction of the predicted state. */
  correction: number;
}

/** For equal steps the local error of BDF2 is 2/11 of the distance between a quadratic prediction and the solution. */
const ERROR_PER_DISTANCE = 2 / 11;

/** Takes implicit steps from rest or a given state, by the second-order backward difference formula. */
export class Stepper {
  private levels: TimeLevel[];
  /** Levels before a jump in the boundary values, or the start, say nothing of what follows. */
  private smoothLevels = 0;

  constructor(
    private readonly equations: FlowEquations,
    start: Float64Array = new Float64Array(equations.space.size),
  ) {
    this.levels = [{ time: 0, state: start }];
    equations.moveTo(equations.stage, this.latest.state);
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
    const onCorrection = (size: number): number => (correction ||= size);
    this.aim(state, time);
    if (!this.equations.solve(state, { tolerance: FINAL_TOLERANCE, reuse: true, onCorrection }).converged)
      return undefined;
    const distance = this.equations.norm(addScaled(prediction, state, -1, prediction));
    return { time, state, correction, error: known.length === 3 ? ERROR_PER_DISTANCE * distance : undefined };
  }

  /** @param level the latest attempt. */
  accept(level: TimeLevel, { afterJump = false } = {}): void {
    this.equations.acceptStep();
    this.levels = [...this.levels.slice(-2), level];
    this.smoothLevels = afterJump ? 1 : this.smoothLevels + 1;
  }

  private aim(near: Float64Array, time: number): void {
    const { equations } = this;
    equations.moveTo(equations.stage, near, time);
    const { pace, past } = backwardDifference(this.levels.slice(this.smoothLevels > 1 ? -2 : -1), time);
    equations.setTimeDerivative(pace, past);
  }
}
