import { basename } from "node:path";
import { fitTable, listSteps, type FitTableOptions } from "../../files/rheometry/fit-table";
import { readDataFiles } from "../../files/rheometry/from-disk";
import { resultAsJson } from "../../files/summary";
import { InputError } from "../../solver/errors";
import { unitsOf } from "../../solver/units";
import { report, tableLines } from "../report";
import { EXIT, print, printJson, type ExitStatus } from "../terminal";

type Options = Omit<Partial<FitTableOptions>, "name"> & { json?: boolean; list?: boolean };

/** Rheometers write degrees Celsius. */
const UNITS = { units: "si", displayUnits: { temperature: "°C" } };

export default async function fit(paths: string[], { json, list, model, ...options }: Options): Promise<ExitStatus> {
  const files = await readDataFiles(paths);
  if (list) {
    const steps = listSteps(files, options);
    if (json) printJson(resultAsJson({ status: "converged", warnings: [], quantities: {}, tables: { steps } }));
    else print(tableLines("steps", steps, unitsOf(UNITS)).slice(1).join("\n"));
    return EXIT.answer;
  }
  if (model === undefined) throw new InputError("is required, as in --model carreau-yasuda.", "--model");

  const { result, ...fields } = fitTable(files, { ...options, model });
  const status = report(
    result,
    { name: paths.map((path) => basename(path)).join(", "), ...UNITS },
    { json, extra: fields },
  );
  if (json) return status;
  print(`\nFor a case with "units": "si":\n\n"fluid": ${JSON.stringify(fields.fluid, null, 2)}`);
  if (fields.thermal) print(`\nAnd within "thermal":\n\n${JSON.stringify(fields.thermal, null, 2)}`);
  return status;
}
