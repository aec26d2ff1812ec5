/** In milliseconds: what the caller's first solve spends on loading the solver, which says nothing of the next. */
const LOADING = 400;
/** About the processor time that a new thread takes to load the solver and have it optimised. */
const WARM_UP = 1500;
/** A run that has lasted so long is likely to go on, though little of its work is known ahead. */
const LONG_RUN = 4000;

/** Says when worker threads would repay their start. That changes who solves what, and no result. */
export class Patience {
  private readonly start = performance.now();
  /** When the caller's present solve began, and how long its last took. */
  private since = this.start + LOADING;
  private pace = 0;

  /** The caller begins an errand. */
  began(): void {
    this.since = Math.max(this.since, performance.now());
  }

  /** The caller has finished a solve. */
  solved(): void {
    const now = performance.now();
    [this.pace, this.since] = [Math.max(0, now - this.since), now];
  }

  isSpent(waitingSolves: number): boolean {
    const now = performance.now();
    return now - this.start > LONG_RUN || waitingSolves * Math.max(this.pace, now - this.since) > WARM_UP;
  }
}
