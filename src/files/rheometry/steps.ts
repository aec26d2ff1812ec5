import { InputError } from "../../solver/errors";
import { quantile } from "../../solver/numerics/quantile";
import { extremes } from "../../solver/numerics/sequences";
import { ratesOf, type DataKind } from "../../solver/rheology/fit/data";
import type { TextTable } from "../table/read-table";
import { recogniseColumns } from "./columns";
import type { ReadingOptions } from "./measurements";
import { MAXIMUM_STEPS, splitTable } from "./split";
import { isCreep, isHeld, likeliestReading } from "./sweep";
import { temperatureColumn, temperatureIn } from "./temperature";
import { titlesOf } from "./titles";

const MAXIMUM_FILES = 50;

export function checkFileCount(count: number): void {
  if (count > MAXIMUM_FILES) throw new InputError(`A fit takes ${MAXIMUM_FILES} files at most.`);
}

export interface DataFile {
  name: string;
  tables: TextTable[];
}

/** One measurement of a rheometer's procedure. */
export interface Step {
  /** From 1, through all the files. */
  number: number;
  name: string;
  table: TextTable;
  /** Undefined if it has the columns of neither kind, or they cannot be read. */
  kind?: DataKind;
  /** It runs through a range of rates or frequencies. */
  isSweep: boolean;
  /** In words, such as "flow curve" or "one frequency". */
  holds: string;
  /** Of the shear rate, or of the frequency in rad/s. */
  range?: [number, number];
  temperature?: StepTemperature;
}

export interface StepTemperature {
  kelvin: number;
  /** From the coldest row to the hottest. */
  span: number;
  /** The file gives no unit, so it was read as °C. */
  assumed: boolean;
}

/** From its column, or else from the nearest of the texts that names one. */
function temperatureOf(table: TextTable, texts: string[], { decimal }: ReadingOptions): StepTemperature | undefined {
  const found = temperatureColumn(table, decimal) ?? texts.map(temperatureIn).find(Boolean);
  const values = found?.values.filter(Number.isFinite) ?? [];
  if (!found || values.length === 0) return undefined;
  const { minimum, maximum } = extremes(values);
  return { kelvin: quantile(values, 0.5), span: maximum - minimum, assumed: found.assumed };
}

function contentOf(table: TextTable, options: ReadingOptions): Pick<Step, "kind" | "isSweep" | "holds" | "range"> {
  const data = likeliestReading(table, options)?.data;
  if (!data)
    return {
      isSweep: false,
      holds: Object.keys(recogniseColumns(table)).length > 1 ? "unreadable data" : "other data",
    };
  const { minimum, maximum } = extremes(ratesOf(data));
  const [swept, held] =
    data.kind === "flow-curve" ? ["flow curve", "one shear rate"] : ["frequency sweep", "one frequency"];
  const holds = isHeld(data) ? held : isCreep(data) ? "one stress" : swept;
  return { kind: data.kind, isSweep: holds === swept, holds, range: [minimum, maximum] };
}

const baseName = (path: string): string => path.replace(/^.*[\\/]/, "");

/** The steps of one or more files, in the order in which they stand. */
export function findSteps(files: DataFile[], options: ReadingOptions = {}): Step[] {
  const steps: Step[] = [];
  for (const { name: path, tables } of files) {
    if (tables.length === 0) throw new InputError("has no rows with two or more numbers.", path);
    const titles = titlesOf(tables);
    tables.forEach((whole, k) => {
      const parts = splitTable(whole, options);
      if (steps.length + parts.length > MAXIMUM_STEPS)
        throw new InputError(`has more than ${MAXIMUM_STEPS} steps.`, path);
      const captions = whole.captions
        .slice(-6)
        .map((cells) => cells.join(" "))
        .reverse();
      for (const { table, labels } of parts) {
        const named = [files.length > 1 ? baseName(path) : "", titles[k], ...labels].filter(Boolean).join(", ");
        steps.push({
          number: steps.length + 1,
          name: named.replace(/\p{Cc}/gu, " ") || `From line ${table.lines[0] ?? "?"}`,
          table,
          ...contentOf(table, options),
          temperature: temperatureOf(table, [...labels, titles[k], ...captions, baseName(path)], options),
        });
      }
    });
  }
  return steps;
}
