/** In milliseconds: what a new thread loses in loading and compiling the solver, as the caller's first solve did. */
const WARM_UP = 400;
/** A run that has lasted so long will hardly notice that. */
const LONG_RUN = 1500;

/** Says when worker threads would repay their start. That changes who solves what, and no result. */
export class Patience {
  private readonly start = performance.now();
  /** When the caller's present solve began, and how long its last took. */
  private since = this.start + WARM_UP;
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
