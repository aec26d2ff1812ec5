import { loadFile } from "../../files/load";
import { mergeParts, type PartFile } from "../../files/project/parts";
import { outputFormat } from "../arguments";
import { report } from "../report";
import { saveProject } from "../save";
import { printWarnings, type ExitStatus } from "../terminal";

export default async function merge(
  files: string[],
  { out, json }: { out: string; json?: boolean },
): Promise<ExitStatus> {
  outputFormat(out, ["vena"]);
  const parts: PartFile[] = [];
  for (const name of files) {
    const { project, warnings } = await loadFile(name);
    printWarnings(warnings.map((warning) => `${name}: ${warning}`));
    parts.push({ name, project });
  }
  const project = mergeParts(parts);
  await saveProject(out, project);
  return report(project.run.result, project.case, { json });
}
