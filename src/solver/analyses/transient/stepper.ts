import type { FlowEquations } from "../../equations/equations";
import { addScaled } from "../../fem/newton";
import { backwardDifference, extrapolate, type TimeLevel } from "../../fem/time-levels";
import { FINAL_TOLERANCE } from "../steady/continuation";

export interface Attempt extends TimeLevel {
  /** The estimated error of this one step, once there are enough levels behind it. */
  error?: number;
  /** The first correction of the predicted state. */
  correction: number;
}

export const HIGHEST_ORDER = 5;
/** New factors cost about so many corrections, and leave about so many to a step. */
const CORRECTIONS = { perFactorisation: 14, perStep: 2 };

/** Takes implicit steps from rest or a given state, by backward difference formulas with unequal steps. */
export class Stepper {
  private levels: TimeLevel[];
  /** Levels before a jump in the boundary values, or the start, say nothing of what follows. */
  private smoothLevels = 0;
  /** Corrections that fresh factors would have spared. */
  private wasted = 0;

  /** @param leftOver the root mean square of the error that Newton's method may leave in a step. */
  constructor(
    private readonly equations: FlowEquations,
    private readonly leftOver: number,
    start: Float64Array = new Float64Array(equations.space.size),
  ) {
    this.levels = [{ time: 0, state: start }];
    equations.moveTo(equations.stage, this.latest.state);
  }

  get latest(): TimeLevel {
    return this.levels[this.levels.length - 1];
  }

  /** The solution at a later time, if Newton's method finds it. The order is lower while there are too few levels. */
  attempt(time: number, order: number): Attempt | undefined {
    const { equations } = this;
    const known = this.smooth(order + 1);
    const prediction = extrapolate(known, time);
    const state = prediction.slice();
    equations.moveTo(equations.stage, state, time);
    const { pace, past } = backwardDifference(this.smooth(order), time);
    equations.setTimeDerivative(pace, past);

    const sizes: number[] = [];
    const { converged, factorisations } = equations.solve(state, {
      tolerance: Math.min(FINAL_TOLERANCE, this.leftOver || Infinity),
      leftOver: this.leftOver * Math.sqrt(state.length),
      reuse: this.wasted < CORRECTIONS.perFactorisation,
      onCorrection: (size) => sizes.push(size),
    });
    this.wasted = factorisations > 0 ? 0 : this.wasted + Math.max(0, sizes.length + 1 - CORRECTIONS.perStep);
    if (!converged) return undefined;
    const error = known.length > order ? this.errorFrom(known, { time, state }, prediction) : undefined;
    return { time, state, correction: sizes[0] ?? NaN, error };
  }

  /** @param level the latest attempt. */
  accept(level: TimeLevel, { afterJump = false } = {}): void {
    this.equations.acceptStep();
    this.levels = [...this.levels.slice(-HIGHEST_ORDER - 1), level];
    this.smoothLevels = afterJump ? 1 : this.smoothLevels + 1;
  }

  /** The error that the latest step would have had at another order. None if there are too few levels to tell. */
  errorAt(order: number): number | undefined {
    const known = this.smooth(order + 2).slice(0, -1);
    return known.length > order ? this.errorFrom(known, this.latest, extrapolate(known, this.latest.time)) : undefined;
  }

  /** The latest levels, up to so many. */
  private smooth(count: number): TimeLevel[] {
    return this.levels.slice(-Math.max(1, Math.min(count, this.smoothLevels)));
  }

  /** With equal steps, a formula of order k adds 1/(k + 1) of the distance from the polynomial through k + 1 levels. */
  private errorFrom(known: readonly TimeLevel[], { time, state }: TimeLevel, prediction: Float64Array): number {
    const share = (time - known[known.length - 1].time) / (time - known[0].time);
    return share * this.equations.spread(addScaled(prediction, state, -1, prediction), state);
  }
}
