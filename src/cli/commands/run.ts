import { checkWritable } from "../../files/disk";
import { loadFile } from "../../files/load";
import type { Part, Project, RawCase } from "../../files/project/project";
import type { RunOutcome } from "../../host/api";
import type { RunOptions } from "../../host/solver/jobs";
import { launchThread } from "../../host/solver/launch";
import { Solver } from "../../host/solver/solver";
import { InputError } from "../../solver/errors";
import { outputFormat } from "../arguments";
import { report } from "../report";
import { saveProject } from "../save";
import { EXIT, printError, printJson, printNote, printWarnings, progressLine, type ExitStatus } from "../terminal";

interface Options {
  json?: boolean;
  out?: string;
  threads?: number;
  part?: Part;
}

/** Ctrl-C, and what a job scheduler sends at its time limit. */
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function solve(solver: Solver, project: Project, input: RawCase, options: RunOptions): Promise<RunOutcome> {
  const line = progressLine();
  // The listeners stay, since npm passes on a second copy of Ctrl-C, which must not cut the saving short.
  for (const signal of STOP_SIGNALS) process.on(signal, () => solver.stop());
  const previous = project.run && { ...project.run, result: { ...project.run.result, series: undefined } };
  const outcome = await solver.run(
    { case: input, importedMesh: project.importedMesh },
    { ...options, previous },
    line.report,
  );
  line.clear();
  return outcome;
}

function statusOf(outcome: RunOutcome, printed: ExitStatus): ExitStatus {
  if (outcome.is === "finished") return printed;
  if (outcome.is === "refused") return printError(outcome.message, EXIT.badInput);
  if (outcome.is === "crashed") return printError(outcome.message, EXIT.noAnswer);
  if (!outcome.run) printNote("Stopped before there was a result.");
  return EXIT.interrupted;
}

/** A job array may have more tasks than the sweep has values. The spare ones still leave a part to merge. */
async function saveEmptyPart(project: Project, { json, out, part }: Options): Promise<ExitStatus> {
  const warnings = [`Part ${part!.number} of ${part!.count} has no values: the sweep has fewer values than parts.`];
  if (json) printJson({ status: "empty", warnings, quantities: {}, tables: {} });
  printWarnings(warnings);
  await saveProject(out!, { ...project, run: undefined, part });
  return EXIT.answer;
}

export default async function run(file: string, options: Options): Promise<ExitStatus> {
  const { json, out, part, threads } = options;
  if (part && !out) throw new InputError("needs --out, for the file that vena merge will read.", "--part");
  if (out !== undefined) {
    outputFormat(out, ["vena"]);
    await checkWritable(out);
  }
  const solver = new Solver(launchThread);
  const launched = solver.jobs;
  const start = performance.now();
  const { project, warnings } = await loadFile(file);
  const elapsed = performance.now() - start;
  const input = part ? await (await import("../../files/project/parts")).caseOfPart(project.case, part) : project.case;
  if (!input) return saveEmptyPart(project, options);

  await launched.prepare(String(input.study));
  const outcome = await solve(solver, project, input, { threads, elapsed });
  if (!outcome.run) printWarnings(warnings);
  const status = statusOf(outcome, outcome.run ? report(outcome.run.result, input, { json, warnings }) : EXIT.noAnswer);
  if (outcome.run && out) await saveProject(out, { ...project, run: outcome.run, part });
  return status;
}
