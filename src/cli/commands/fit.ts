import { basename } from "node:path";
import { readBytes } from "../../files/disk";
import { fitTable, type FitTableOptions } from "../../files/rheometry/fit-table";
import { report } from "../report";
import { print, type ExitStatus } from "../terminal";

type Options = Omit<FitTableOptions, "name"> & { json?: boolean };

export default async function fit(file: string, { json, ...options }: Options): Promise<ExitStatus> {
  const { result, fluid } = fitTable(await readBytes(file), { ...options, name: file });
  const status = report(result, { name: basename(file), units: "si" }, { json, extra: { fluid } });
  if (!json) print(`\nFor a case with "units": "si":\n\n"fluid": ${JSON.stringify(fluid, null, 2)}`);
  return status;
}
