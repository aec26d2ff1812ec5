import { checkWritable } from "../../files/disk";
import { loadFile } from "../../files/load";
import { withoutFrames, type Part, type Project } from "../../files/project/project";
import type { RunOutcome } from "../../host/api";
import { InputError } from "../../solver/errors";
import { outputFormat } from "../arguments";
import { withOverrides } from "../overrides";
import { report } from "../report";
import { saveProject } from "../save";
import { solve } from "../solve";
import { EXIT, printError, printJson, printNote, printWarnings, type ExitStatus } from "../terminal";

interface Options {
  json?: boolean;
  out?: string;
  threads?: number;
  part?: Part;
  set?: string[];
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
  const start = performance.now();
  const { project: stored, warnings } = await loadFile(file);
  const project = { ...stored, case: await withOverrides(stored.case, options.set ?? []) };
  const elapsed = performance.now() - start;
  const input = part ? await (await import("../../files/project/parts")).caseOfPart(project.case, part) : project.case;
  if (!input) return saveEmptyPart(project, options);

  const problem = { case: input, importedMesh: project.importedMesh };
  const previous = project.run && withoutFrames(project.run);
  const outcome = await solve(problem, { threads, elapsed, previous, numbersOnly: !out });
  if (!outcome.run) printWarnings(warnings);
  const status = statusOf(outcome, outcome.run ? report(outcome.run.result, input, { json, warnings }) : EXIT.noAnswer);
  if (outcome.run && out) await saveProject(out, { ...project, run: outcome.run, part });
  return status;
}
