import { dirname, relative, sep } from "node:path";
import { writeCaseFile } from "../../files/case-file";
import { readBytes } from "../../files/disk";
import { importGeometry, type ImportChoices } from "../../files/import/import-geometry";
import { newProject } from "../../files/project/project";
import { outputFormat } from "../arguments";
import { saveBytes, saveProject } from "../save";
import { EXIT, print, type ExitStatus } from "../terminal";

interface Options extends Pick<ImportChoices, "at" | "unit"> {
  out: string;
  layer?: string[];
  region?: string[];
}

export default async function importFile(file: string, { out, at, unit, layer, region }: Options): Promise<ExitStatus> {
  const isCase = outputFormat(out, ["json", "vena"]) === "json";
  const meshFile = isCase ? relative(dirname(out), file).replaceAll(sep, "/") : undefined;
  const imported = importGeometry(await readBytes(file), file, { meshFile, at, unit, layers: layer, regions: region });
  imported.report.forEach(print);
  if (isCase) await saveBytes(out, writeCaseFile(imported.case));
  else await saveProject(out, { ...newProject(imported.case), importedMesh: imported.mesh });
  return EXIT.answer;
}
