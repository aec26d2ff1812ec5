import { withoutFrames, type Run } from "../../files/project/project";
import type { Progress } from "../../solver/study";
import type { Problem, RunOutcome } from "../api";
import type { Solver } from "./solver";

/** The window's Run and Stop. It remembers the last result, so that even a new solver starts warm. */
export class Runner {
  private last?: Run;
  private solverHasLast = false;
  private current?: Promise<RunOutcome>;
  private aside?: Promise<RunOutcome>;

  constructor(
    private readonly solver: Solver,
    private readonly asideSolver: Solver,
  ) {}

  startFrom(run?: Run): void {
    this.stopAside();
    this.last = run && withoutFrames(run);
    this.solverHasLast = false;
  }

  async run(problem: Problem, report: (progress: Progress) => void): Promise<RunOutcome> {
    this.stop();
    const previous = this.solverHasLast ? undefined : this.last;
    const pending = this.solver.run(problem, { previous, watched: true }, report);
    this.current = pending;
    const outcome = await pending;
    if (this.current !== pending) return outcome;
    this.current = undefined;
    if (outcome.run) this.startFrom(outcome.run);
    this.solverHasLast = outcome.is === "finished";
    // After a fault of its own, the solver's state is not to be trusted.
    if (outcome.is === "crashed") this.solver.stop();
    return outcome;
  }

  /** It has one thread, and leaves what the next run starts from as it is. */
  async runAside(problem: Problem): Promise<RunOutcome> {
    this.stopAside();
    const pending = (this.aside = this.asideSolver.run(problem, { previous: this.last, threads: 1 }));
    const outcome = await pending;
    if (this.aside !== pending) return outcome;
    this.aside = undefined;
    if (outcome.is === "crashed") this.asideSolver.stop();
    return outcome;
  }

  stop(): void {
    this.stopAside();
    if (!this.current) return;
    this.solver.stop();
    this.solverHasLast = false;
    this.solver.prepare();
  }

  private stopAside(): void {
    if (this.aside) this.asideSolver.stop();
    this.aside = undefined;
  }
}
