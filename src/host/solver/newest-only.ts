import { Stopped, type Solver } from "./solver";

/** Milliseconds after which a job is abandoned for a newer one, although its solver must then start afresh. */
const PATIENCE = 2000;

/** Runs one job at a time and keeps only the newest waiting. A job that is passed over yields undefined. */
export class NewestOnly {
  private waiting?: { start(): void; skip(): void };
  private startedAt?: number;
  private deadline?: ReturnType<typeof setTimeout>;

  constructor(private readonly solver: Solver) {}

  submit<Value>(job: (solver: Solver) => Promise<Value>): Promise<Value | undefined> {
    return new Promise((resolve, reject) => {
      const skip = (): void => resolve(undefined);
      const start = (): void =>
        void job(this.solver)
          .then(resolve, (error: unknown) => (error instanceof Stopped ? skip() : reject(error)))
          .finally(() => this.next());
      this.waiting?.skip();
      this.waiting = { start, skip };
      if (this.startedAt === undefined) this.next();
      else
        this.deadline ??= setTimeout(
          () => this.solver.stop(),
          Math.max(0, this.startedAt + PATIENCE - performance.now()),
        );
    });
  }

  private next(): void {
    const { waiting } = this;
    clearTimeout(this.deadline);
    this.waiting = this.deadline = undefined;
    this.startedAt = waiting && performance.now();
    waiting?.start();
  }
}
