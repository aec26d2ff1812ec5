import type { Run } from "../../files/project/project";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Problem, RunOutcome } from "../api";
import type { Jobs } from "./jobs";
import type { Launcher } from "./launch";
import { NewestOnly } from "./newest-only";
import { Runner } from "./runner";
import { Solver } from "./solver";

/** Behind one window, runs, runs aside, previews, meshes and files each have a solver, so that none waits for another. */
export class Solvers {
  readonly runner: Runner;
  private readonly each: Record<"runs" | "asides" | "previews" | "meshes" | "files", Solver>;
  private readonly previews: NewestOnly;
  private readonly meshes: NewestOnly;
  private disposed = false;

  constructor(launch: Launcher) {
    // A call that was under way when the window closed must not leave a process behind.
    const solver = (): Solver =>
      new Solver(() => {
        if (this.disposed) throw new Error("The window has closed.");
        return launch();
      });
    this.each = { runs: solver(), asides: solver(), previews: solver(), meshes: solver(), files: solver() };
    this.runner = new Runner(this.each.runs, this.each.asides);
    this.previews = new NewestOnly(this.each.previews);
    this.meshes = new NewestOnly(this.each.meshes);
  }

  get files(): Pick<Jobs, "render" | "importGeometry"> {
    return this.each.files.jobs;
  }

  /** A project has been opened, so a run or a drag may follow at once. */
  expect(storedRun?: Run): void {
    this.runner.startFrom(storedRun);
    this.each.runs.prepare();
    this.each.previews.prepare();
  }

  async preview(problem: Problem): Promise<RunOutcome> {
    const outcome = await this.previews.submit((solver) => solver.run(problem, { preview: true, threads: 1 }));
    return outcome ?? { is: "stopped" };
  }

  mesh(problem: Problem): Promise<Mesh | undefined> {
    return this.meshes.submit(async (solver) => solver.jobs.mesh(problem));
  }

  dispose(): void {
    this.disposed = true;
    for (const solver of Object.values(this.each)) solver.stop();
  }
}
