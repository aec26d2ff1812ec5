// The library. vena.d.ts declares it, and holds each function here to its type. Writers and fits load when called.
import { formatOf, writeAtomically } from "../files/disk";
import { cautions } from "../files/load";
import { resultAsJson } from "../files/summary";
import { InputError } from "../solver/errors";
import { checkOptions, checkPath, NUMBER, TEXT, wholeNumber } from "./options";
import { carrying, load, shownResult } from "./sources";
import type * as Vena from "./vena";

export { run } from "./run";
export { InputError };

export const readProject: typeof Vena.readProject = async (path) => {
  checkPath(path);
  const loaded = await load(path);
  const { project } = loaded;
  const warnings = cautions(loaded);
  const result = project.run && shownResult(project, warnings);
  return carrying({ case: structuredClone(project.case), result, warnings }, project);
};

export const writeProject: typeof Vena.writeProject = async (source, path) => {
  checkPath(path);
  formatOf(path, ["vena"], "path");
  const { project } = await load(source);
  await writeAtomically(path, (await import("../files/project/write")).writeProject(project));
};

export const exportFile: typeof Vena.exportFile = async (source, path, options = {}) => {
  checkPath(path);
  const dpi = wholeNumber(30, 2400);
  checkOptions(options, { figure: TEXT, field: TEXT, table: TEXT, frame: NUMBER, width: NUMBER, dpi });
  const loaded = await load(source);
  const { exportToDisk, FILE_FORMATS } = await import("../files/export/to-disk");
  await exportToDisk(loaded.project, path, formatOf(path, FILE_FORMATS, "path"), options);
  return cautions(loaded);
};

export const fit: typeof Vena.fit = async (paths, options) => {
  if (options?.model === undefined) throw new InputError('is required, as in { model: "carreau-yasuda" }.', "model");
  checkOptions(options, {
    model: TEXT,
    modes: NUMBER,
    density: NUMBER,
    step: [Array.isArray, "a list"],
    masterCurve: [(value) => typeof value === "boolean", "true or false"],
    reference: TEXT,
    shift: TEXT,
    frequencyUnit: TEXT,
    columns: TEXT,
    decimal: TEXT,
  });
  const names = [paths].flat();
  if (names.length === 0) throw new InputError("must name at least one file.", "paths");
  names.forEach(checkPath);
  const { readDataFiles } = await import("../files/rheometry/from-disk");
  const { fitTable } = await import("../files/rheometry/fit-table");
  const { result, ...fields } = fitTable(await readDataFiles(names), { ...options, step: options.step?.map(String) });
  return { ...resultAsJson(result), ...fields };
};
