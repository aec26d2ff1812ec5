import type { ExportFormat } from "../../host/api";
import { toast } from "../controls/toasts";
import { host } from "../state/host";
import { useResults } from "./store";

/** Writes the figure on show, its numbers, or the report. It says whether a file was written. */
export async function exportShown(format: ExportFormat): Promise<boolean> {
  const { project, shown, resolution: still, filmResolution } = useResults();
  const resolution = format === "gif" ? filmResolution : still;
  const name = await host.exportFile(project, format === "html" ? { format } : { format, figure: shown, resolution });
  if (name) toast(`Exported ${name}.`);
  return name !== undefined;
}

export async function copyShown(format: ExportFormat): Promise<void> {
  const { project, shown, resolution } = useResults();
  await host.copy(project, { format, figure: shown, resolution });
  toast(format === "csv" ? "Copied the numbers." : "Copied the figure.");
}
