import { loadFile } from "../../files/load";
import { meshOf } from "../../host/solver/meshing";
import type { Mesh } from "../../solver/mesh/mesh";
import { meshQuantities } from "../../solver/mesh/quality";
import { outputFormat } from "../arguments";
import { report } from "../report";
import { saveBytes } from "../save";
import type { ExitStatus } from "../terminal";

const WRITERS = {
  msh: async (mesh: Mesh) => Buffer.from((await import("../../files/gmsh/write")).writeGmsh(mesh)),
  vtu: async (mesh: Mesh) => (await import("../../files/export/vtu")).meshToVtu(mesh),
};

export default async function meshCase(
  file: string,
  { json, out }: { json?: boolean; out?: string },
): Promise<ExitStatus> {
  const writer = out === undefined ? undefined : WRITERS[outputFormat(out, ["msh", "vtu"])];
  const { project, warnings } = await loadFile(file);
  const mesh = await meshOf(project);
  if (out && writer) await saveBytes(out, await writer(mesh));
  const quantities = meshQuantities(mesh);
  const invalid = quantities.invalidCells.value;
  if (invalid > 0) warnings.push(`${invalid} of the cells are folded or flat.`);
  return report({ status: "converged", warnings, quantities, tables: {} }, project.case, { json });
}
