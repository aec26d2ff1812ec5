import { InputError } from "../../solver/errors";
import type { Result } from "../../solver/result";
import { dataKindOf, fitFluid, fittedModel } from "../../solver/rheology/fit/fit";
import { fitResult } from "../../solver/rheology/fit/result";
import type { Fluid } from "../../solver/rheology/schema";
import { readTable } from "../table/read-table";
import { parseColumnChoices } from "./columns";
import { readMeasurements } from "./measurements";

/** As the user typed them. */
export interface FitTableOptions {
  /** The file's name, for messages. */
  name: string;
  model: string;
  modes?: number;
  frequencyUnit?: string;
  /** Such as "frequency=1:Hz,storage=3:kPa,loss=4". */
  columns?: string;
  /** "point" or "comma" */
  decimal?: string;
  density?: number;
}

/** Fits a fluid to a rheometer's table. */
export function fitTable(source: Uint8Array | string, options: FitTableOptions): { result: Result; fluid: Fluid } {
  const { name, modes, frequencyUnit, decimal, density } = options;
  const model = fittedModel(options.model);
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new InputError('must be "point" or "comma".', "decimal");
  const columns = options.columns ? parseColumnChoices(options.columns) : undefined;
  const reading = readMeasurements(readTable(source, name), dataKindOf(model), { columns, frequencyUnit, decimal });
  const fit = fitFluid(reading.data, model, { modes, density });
  const warnings = [...reading.warnings, ...fit.warnings];
  if (density === undefined) warnings.push("The data hold no density. It is set to 0, which is creeping flow.");
  return { result: { ...fitResult(reading.data, fit), warnings }, fluid: fit.fluid };
}
