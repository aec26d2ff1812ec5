import { InputError } from "../../solver/errors";
import type { Result, Table } from "../../solver/result";
import { fittedModel } from "../../solver/rheology/fit/fit";
import { fitResult } from "../../solver/rheology/fit/result";
import type { ModelName } from "../../solver/rheology/models";
import type { Fluid } from "../../solver/rheology/schema";
import { SHIFT_MODELS, type ShiftName, type TemperatureDependence } from "../../solver/rheology/shift";
import { suggest } from "../../solver/suggest";
import { readTables } from "../table/read-table";
import { quoted } from "../text/limit";
import { namedSteps } from "./choice";
import { parseColumnChoices } from "./columns";
import { fitSteps, ownSteps, type FitRequest } from "./fit-steps";
import type { ReadingOptions } from "./measurements";
import { choiceWarnings, columnTable, stepTable } from "./report";
import { findSteps, type DataFile } from "./steps";
import { temperatureIn } from "./temperature";

/** As the user typed them. */
export interface FitTableOptions {
  /** The file's name, for messages. */
  name?: string;
  model: string;
  modes?: number;
  frequencyUnit?: string;
  /** Such as "frequency=1:Hz,storage=3:kPa,loss=4". */
  columns?: string;
  /** "point" or "comma" */
  decimal?: string;
  density?: number;
  /** Each is a number, a list such as "1,3-5", or the name of a step or a sheet. */
  step?: string[];
  masterCurve?: boolean;
  /** The temperature of a master curve, such as "190C" or "463.15K". */
  reference?: string;
  shift?: string;
}

export interface FittedTable {
  result: Result;
  fluid: Fluid;
  /** Of a master curve. */
  thermal?: TemperatureDependence;
}

function readingOptions({ columns, frequencyUnit, decimal }: Partial<FitTableOptions>): ReadingOptions {
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new InputError('must be "point" or "comma".', "decimal");
  return { columns: columns ? parseColumnChoices(columns) : undefined, frequencyUnit, decimal };
}

function parseReference(text: string): number {
  const found =
    /^-?[\d.,]+\s*°?[CKF]$/i.test(text.trim()) &&
    temperatureIn(
      text
        .toUpperCase()
        .replace(/\s*°?K/, " K")
        .replace(/\s*°?F/, "°F"),
    );
  if (!found)
    throw new InputError(`${quoted(text)} should be a temperature with its unit, as in 190C or 463.15K.`, "reference");
  return Number(found.values[0].toPrecision(12));
}

function parseShift(text: string): ShiftName {
  const names = Object.keys(SHIFT_MODELS) as ShiftName[];
  const name = names.find((known) => known === text.toLowerCase());
  if (!name) throw new InputError(`${quoted(text)} is not a temperature shift. ${suggest(text, names)}`, "shift");
  return name;
}

export const listSteps = (files: DataFile[], options: Partial<FitTableOptions>): Table =>
  stepTable(findSteps(files, readingOptions(options)));

/** Fits a fluid to a rheometer's text file, or to the tables of several files. */
export function fitTable(source: Uint8Array | string | DataFile[], options: FitTableOptions): FittedTable {
  const { name = "table", modes, density, reference, shift } = options;
  const request: FitRequest = {
    model: fittedModel(options.model).name as ModelName,
    ...readingOptions(options),
    modes,
    density,
    masterCurve: options.masterCurve || reference !== undefined || shift !== undefined,
    referenceTemperature: reference === undefined ? undefined : parseReference(reference),
    shift: shift === undefined ? undefined : parseShift(shift),
  };
  const steps = findSteps(Array.isArray(source) ? source : [{ name, tables: readTables(source, name) }], request);
  const named = options.step?.flatMap((text) => namedSteps(steps, text, (several) => ownSteps(several, request)));
  const outcome = fitSteps(steps, { ...request, steps: named?.map(({ number }) => number) });
  const { data, fit, master, used } = outcome;

  const isUsersChoice = options.step?.every((text) => /^[\d\s,-]+$/.test(text));
  const warnings = [...(isUsersChoice ? [] : choiceWarnings(steps, outcome)), ...outcome.warnings];
  if (density === undefined) warnings.push("The data hold no density. It is set to 0, which is creeping flow.");
  const result = fitResult(data, fit, master);
  const tables = {
    ...result.tables,
    steps: { ...stepTable(used.map(({ step }) => step)), title: "Steps taken" },
    columns: columnTable(outcome),
  };
  const thermal = master && { referenceTemperature: master.referenceTemperature, shift: master.shift };
  return { result: { ...result, warnings, tables }, fluid: fit.fluid, thermal };
}
