// The work that is too heavy for the thread that answers the user. Jobs other than a run load their code when asked.
import { totalmem } from "node:os";
import type { ImportChoices } from "../../files/import/import-geometry";
import type { Project, RawCase } from "../../files/project/project";
import { runCase } from "../../solver/case/run";
import { InputError } from "../../solver/errors";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";
import { loadStudy, studyNames } from "../../solver/studies";
import type { Progress, RunContext } from "../../solver/study";
import type { ExportRequest, FileContent, Imported, Problem } from "../api";
import { slimmer, type SlimProgress } from "../partials";
import { startTeam } from "../threads/team";

export interface RunOptions {
  preview?: boolean;
  /** A window is drawing the run as it goes. */
  watched?: boolean;
  /** The result will be printed, and neither drawn nor stored. */
  numbersOnly?: boolean;
  /** Fixed by a solver's first run. */
  threads?: number;
  /** A run to start from, in place of this solver's last one. */
  previous?: { case: RawCase; result: Result };
  /** Milliseconds already spent on reading the case. */
  elapsed?: number;
}

export interface Jobs {
  /** Loads what a run of this study will need. */
  prepare(study: string): Promise<void>;
  run(problem: Problem, options: RunOptions): Promise<Result>;
  mesh(problem: Problem): Promise<Mesh>;
  render(project: Project, request: ExportRequest): Promise<Uint8Array>;
  importGeometry(file: FileContent, choices: ImportChoices): Promise<Imported>;
}

export interface JobEvents {
  progress(progress: SlimProgress): void;
}

const SHARE_OF_MEMORY = 0.8;

/** A container may allow less than the computer has. */
const memoryLimit = (): number => SHARE_OF_MEMORY * Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** A march may report millions of steps. After a first burst, only this many a second are passed on. */
const ITERATION_BURST = 200;
const ITERATIONS_PER_SECOND = 50;

function reporter({ progress: send }: JobEvents): (progress: Progress) => void {
  const slim = slimmer();
  const start = performance.now();
  let sent = 0;
  return (progress) => {
    if (progress.kind === "iteration") {
      if (sent > ITERATION_BURST + (ITERATIONS_PER_SECOND * (performance.now() - start)) / 1000) return;
      sent++;
    }
    send(slim(progress));
  };
}

export function createJobs(events: JobEvents): Jobs {
  let team: RunContext["team"];
  let last: RunOptions["previous"];

  async function run({ case: input, importedMesh }: Problem, options: RunOptions): Promise<Result> {
    const start = performance.now() - (options.elapsed ?? 0);
    const context: RunContext = {
      report: reporter(events),
      importedMesh,
      team: (team ??= startTeam(options.threads)),
      preview: options.preview,
      watched: options.watched,
      numbersOnly: options.numbersOnly,
      memoryLimit: memoryLimit(),
    };
    const from = options.previous ?? last;
    const previous = from?.case.study === input.study ? from?.result : undefined;
    const solve = (within: RunContext): Promise<Result> => runCase(input, within, start);
    const solveFrom = async (previous?: Result): Promise<Result> =>
      input.sweep || input.design
        ? (await import("../pool/pool")).withPool({ ...context, previous }, solve, { threads: options.threads })
        : solve({ ...context, previous });
    const result = await solveFrom(previous).catch((error: unknown) => {
      // A stored state comes from a file, so it may be unusable. That must cost time only.
      if (error instanceof InputError || !options.previous) throw error;
      return solveFrom();
    });
    last = { case: input, result: { ...result, series: undefined } };
    return result;
  }

  return {
    run,
    mesh: async (problem) => (await import("./meshing")).meshOf(problem),
    render: async (project, request) => (await import("./render")).render(project, request),
    async importGeometry({ name, bytes }, choices) {
      const { importGeometry } = await import("../../files/import/import-geometry");
      const { case: input, mesh, report, offer } = importGeometry(bytes, name, choices);
      return { fileName: name, case: input, importedMesh: mesh, warnings: report, offer: offer() };
    },
    async prepare(study) {
      if (studyNames.includes(study)) await loadStudy(study);
    },
  };
}
