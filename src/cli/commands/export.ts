import { mkdir } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { checkWritable, writeAtomically } from "../../files/disk";
import { exportProject } from "../../files/export";
import { loadFile } from "../../files/load";
import type { Project } from "../../files/project/project";
import type { ExportRequest } from "../../host/api";
import { InputError } from "../../solver/errors";
import { outputFormat } from "../arguments";
import { saveBytes } from "../save";
import { EXIT, printWarnings, type ExitStatus } from "../terminal";
import { cautions } from "./show";

type Options = Pick<ExportRequest, "figure" | "field" | "table" | "frame" | "width"> & { out: string; dpi?: number };

/** The frames go in a folder beside the file that lists them. */
async function saveSeries(out: string, { run }: Project): Promise<void> {
  if (!run) throw new InputError("There is no result yet. Run the case first.");
  await checkWritable(out);
  const { dir, name } = parse(out);
  const { seriesFiles } = await import("../../files/export/pvd");
  for (const [path, bytes] of seriesFiles(run.result, name)) {
    if (path.endsWith(".pvd")) return saveBytes(out, bytes);
    // If the folder cannot be made, writing into it says why.
    await mkdir(dirname(join(dir, path))).catch(() => undefined);
    await writeAtomically(join(dir, path), bytes);
  }
}

export default async function exportFile(file: string, { out, dpi, ...choices }: Options): Promise<ExitStatus> {
  const format = outputFormat(out, ["svg", "png", "pdf", "gif", "csv", "vtu", "pvd", "dxf", "html"]);
  const loaded = await loadFile(file);
  printWarnings(cautions(loaded));
  if (format === "pvd") await saveSeries(out, loaded.project);
  else await saveBytes(out, await exportProject(loaded.project, { ...choices, format, resolution: dpi }));
  return EXIT.answer;
}
