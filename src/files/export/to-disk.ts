// An export to a path, for the command line and the library.
import { mkdir } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import type { ExportOptions } from "../../library/vena";
import { InputError } from "../../solver/errors";
import { checkWritable, writeAtomically } from "../disk";
import type { Project } from "../project/project";
import { exportProject } from ".";

export const FILE_FORMATS = ["svg", "png", "pdf", "gif", "csv", "vtu", "pvd", "dxf", "html"] as const;

/** The frames go in a folder beside the file that lists them. */
async function saveSeries(out: string, { run }: Project): Promise<void> {
  if (!run) throw new InputError("There is no result yet. Run the case first.");
  await checkWritable(out);
  const { dir, name } = parse(out);
  const { seriesFiles } = await import("./pvd");
  for (const [path, bytes] of seriesFiles(run.result, name)) {
    if (path.endsWith(".pvd")) return writeAtomically(out, bytes);
    // If the folder cannot be made, writing into it says why.
    await mkdir(dirname(join(dir, path))).catch(() => undefined);
    await writeAtomically(join(dir, path), bytes);
  }
}

export async function exportToDisk(
  project: Project,
  path: string,
  format: (typeof FILE_FORMATS)[number],
  { dpi, ...choices }: ExportOptions,
): Promise<void> {
  if (format === "pvd") await saveSeries(path, project);
  else await writeAtomically(path, await exportProject(project, { ...choices, format, resolution: dpi }));
}
