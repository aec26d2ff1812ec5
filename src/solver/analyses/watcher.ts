import { InputError } from "../errors";
import type { FlowProblem } from "../problem/problem";
import { describeFlow } from "../results/describe";
import type { FlowOutcome } from "../results/outcome";
import type { RunContext } from "../study";

/** In milliseconds. A run that ends sooner than this shows only its result. */
const LEAST_INTERVAL = 200;
/** The part of a run's time that may go into showing it. */
const SHARE_OF_TIME = 0.08;

/** Shows the states on the way to a result, if someone is watching. The last of them is what Stop keeps. */
export class Watcher {
  private readonly start = performance.now();
  private shownAt = this.start;
  private spent = 0;

  constructor(
    private readonly problem: FlowProblem,
    private readonly context: RunContext,
  ) {}

  /** `outcome` is worked out only if it is to be shown. Its `reached` must say how far the run has come. */
  offer(outcome: () => Omit<FlowOutcome, "status">): void {
    const now = performance.now();
    const isDue = now - this.shownAt >= LEAST_INTERVAL && this.spent <= SHARE_OF_TIME * (now - this.start);
    if (!this.context.watched || !isDue) return;
    try {
      const result = describeFlow(this.problem, { ...outcome(), status: "not-converged" });
      this.context.report({ kind: "partial", result: { ...result, warnings: [] } });
    } catch (error) {
      // A measure may miss a coarse mesh. That costs the picture, and not the run.
      if (!(error instanceof InputError)) throw error;
    }
    this.shownAt = performance.now();
    this.spent += this.shownAt - now;
  }
}
