import { loadFile, type Loaded } from "../../files/load";
import { isStale, type Run } from "../../files/project/project";
import { InputError } from "../../solver/errors";
import { report } from "../report";
import { printWarnings, type ExitStatus } from "../terminal";

/** What to say of a stored result before it is used. */
export function cautions({ project, warnings }: Loaded): string[] {
  const { part } = project;
  if (part) return [...warnings, `This is part ${part.number} of ${part.count} of a sweep.`];
  return isStale(project)
    ? [...warnings, "The result is stale: it is not that of the case as it now stands."]
    : warnings;
}

function storedRun({ project, warnings }: Loaded, file: string): Run {
  if (project.run) return project.run;
  printWarnings(warnings);
  throw new InputError("holds no result. Solve it with vena run, and keep the result with --out.", file);
}

export default async function show(file: string, { json }: { json?: boolean }): Promise<ExitStatus> {
  const loaded = await loadFile(file);
  const run = storedRun(loaded, file);
  return report(run.result, run.case, { json, warnings: cautions(loaded) });
}
