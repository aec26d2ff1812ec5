import { loadFile } from "../../files/load";
import { meshOf } from "../../host/solver/meshing";
import { meshQuantities } from "../../solver/mesh/quality";
import type { Result } from "../../solver/result";
import { report } from "../report";
import type { ExitStatus } from "../terminal";

export default async function mesh(file: string, { json }: { json?: boolean; out?: string }): Promise<ExitStatus> {
  const { project, warnings } = await loadFile(file);
  const mesh = await meshOf(project);
  const quantities = meshQuantities(mesh);
  const result: Result = { status: "converged", warnings: [], quantities, tables: {} };
  if (quantities.invalidCells.value > 0)
    result.warnings.push(`${quantities.invalidCells.value} cells are folded or flat.`);
  return report(result, project.case, { json, warnings });
}
