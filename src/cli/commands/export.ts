import { exportProject } from "../../files/export";
import { loadFile } from "../../files/load";
import type { ExportRequest } from "../../host/api";
import { outputFormat } from "../arguments";
import { saveBytes } from "../save";
import { EXIT, printWarnings, type ExitStatus } from "../terminal";
import { cautions } from "./show";

type Options = Pick<ExportRequest, "figure" | "field" | "table" | "frame" | "width"> & { out: string; dpi?: number };

export default async function exportFile(file: string, { out, dpi, ...choices }: Options): Promise<ExitStatus> {
  const format = outputFormat(out, ["svg", "png", "pdf", "csv", "vtu", "html"]);
  const loaded = await loadFile(file);
  printWarnings(cautions(loaded));
  await saveBytes(out, await exportProject(loaded.project, { ...choices, format, resolution: dpi }));
  return EXIT.answer;
}
