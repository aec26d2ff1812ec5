import { cautions, loadFile, type Loaded } from "../../files/load";
import type { Run } from "../../files/project/project";
import { InputError } from "../../solver/errors";
import { report } from "../report";
import { printWarnings, type ExitStatus } from "../terminal";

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
