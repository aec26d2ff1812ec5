import { exportToDisk, FILE_FORMATS } from "../../files/export/to-disk";
import { cautions, loadFile } from "../../files/load";
import type { ExportOptions } from "../../library/vena";
import { outputFormat } from "../arguments";
import { EXIT, printNote, printWarnings, type ExitStatus } from "../terminal";

type Options = ExportOptions & { out: string };

export default async function exportFile(file: string, { out, ...choices }: Options): Promise<ExitStatus> {
  const format = outputFormat(out, FILE_FORMATS);
  const loaded = await loadFile(file);
  printWarnings(cautions(loaded));
  await exportToDisk(loaded.project, out, format, choices);
  printNote(`Wrote ${out}`);
  return EXIT.answer;
}
