import { writeCaseFile } from "../../files/case-file";
import { exportProject } from "../../files/export";
import { writeGmsh } from "../../files/gmsh/write";
import type { Project } from "../../files/project/project";
import type { ExportRequest } from "../api";

/** The bytes of an export. The case and its mesh are those that stand now; all else comes from the last run. */
export async function render(project: Project, request: ExportRequest): Promise<Uint8Array> {
  if (request.format === "json") return writeCaseFile(project.case);
  if (request.format !== "msh") return exportProject(project, request);
  const { meshOf } = await import("./meshing");
  return Buffer.from(writeGmsh(await meshOf(project)));
}
